package io.hypertour.localsearch.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.hypertour.algorithm.Problems;
import io.hypertour.operator.internal.LinkedTour;
import io.hypertour.problem.Permutations;
import io.hypertour.problem.Tsp;
import io.hypertour.problem.internal.CandidateLists;
import io.hypertour.problem.internal.GreedyEdge;
import io.hypertour.problem.internal.NearCandidates;
import io.hypertour.problem.internal.SymmetricGraph;
import io.hypertour.problem.internal.WorkerPool;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ChainedLocalSearchTest {

    @Test
    void twoThreadsRepeatExactlyAndDescendAsFarAsOne() {
        SymmetricGraph graph = new SymmetricGraph(Problems.uniform(6_000, 3));
        LinkedTour parallel = descended(graph, 2);
        LinkedTour serial = descended(graph, 1);
        assertThat(parallel.nodes()).isEqualTo(descended(graph, 2).nodes()).isNotEqualTo(serial.nodes());
        assertThat((double) parallel.length()).isLessThan(1.005 * serial.length());
    }

    private static LinkedTour descended(SymmetricGraph graph, int threads) {
        WorkerPool workers = new WorkerPool(threads);
        CandidateLists near =
                NearCandidates.complete(graph, workers, () -> false).orElseThrow();
        assertThat(near.nodes).isEqualTo(NearCandidates.of(graph, () -> false).nodes);
        ChainedLocalSearch chain = ChainedLocalSearch.of(graph, near, Neighbourhood.LIN_KERNIGHAN);
        chain.loadNodes(GreedyEdge.tour(graph, near, () -> false));
        chain.wakeAll();
        chain.descend(workers, () -> false);
        return new LinkedTour(graph, chain.nodes());
    }

    @ParameterizedTest
    @EnumSource
    void savedLengthsEqualRecomputedOnes(Neighbourhood neighbourhood) {
        SplittableRandom random = new SplittableRandom(1);
        List<Tsp> problems = new ArrayList<>(List.of(Problems.uniform(3_500, 1)));
        List.of(4, 5, 11, 70).forEach(size -> problems.addAll(Problems.everyKind(size)));
        for (Tsp tsp : problems) {
            int[] start = tsp.conform(Permutations.random(tsp.size(), random));
            ChainedLocalSearch chain = ChainedLocalSearch.of(new SymmetricGraph(tsp), neighbourhood, () -> false);
            chain.load(start);
            chain.wakeAll();
            long length = tsp.length(start);
            for (int round = 0; round < 6; round++) {
                long saved =
                        round == 0 ? chain.descend(() -> false) : chain.kick(tsp.size() / 8 + 5, random, () -> false);
                length -= saved;
                int[] order = new int[tsp.size()];
                chain.store(start, order);
                tsp.check(order);
                assertThat(saved).isNotNegative();
                assertThat(tsp.length(order)).as("%s", tsp).isEqualTo(length);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 5, 8, 50, 3_200})
    void kicksKeepATourAndUndoRestoresIt(int size) {
        SplittableRandom random = new SplittableRandom(size);
        SymmetricGraph graph = new SymmetricGraph(Problems.uniform(size, 2));
        CandidateLists lists = NearCandidates.of(graph, () -> false);
        WorkingTour tour = new WorkingTour(graph, lists, 4);
        DoubleBridge bridge = new DoubleBridge(tour, lists, new ActiveQueue(size));
        tour.load(Permutations.random(size, random), lists);
        for (int round = 0; round < 60; round++) {
            tour.checkpoint();
            int[] before = tour.links.clone();
            long length = measure(tour, graph);
            long gain = bridge.kick(KickType.ANY, random)
                    + bridge.kick(KickType.values()[random.nextInt(KickType.values().length)], random);
            assertThat(measure(tour, graph)).isEqualTo(length - gain);
            if (random.nextBoolean()) {
                tour.undo();
                assertThat(tour.links).isEqualTo(before);
                assertThat(measure(tour, graph)).isEqualTo(length);
            }
        }
    }

    /** Returns the length of the order, after checking that the links and their costs say the same. */
    private static long measure(WorkingTour tour, SymmetricGraph graph) {
        int[] order = new int[graph.size()];
        tour.order.store(order);
        Permutations.check(order, order.length);
        boolean linked = true;
        for (int node : order) {
            for (int other : new int[] {tour.order.next(node), tour.order.previous(node)}) {
                int link = tour.link(node, other);
                linked &= tour.links[link] == other && tour.linkCosts[link] == graph.cost(node, other);
            }
        }
        assertThat(linked).isTrue();
        return graph.places().length(order);
    }

    @Test
    void aSearchSucceedsWhereverBruteForceFindsAnImprovingExchangeOfThreeEdges() {
        int improvable = 0;
        for (int seed = 0; seed < 300; seed++) {
            Tsp tsp = Problems.uniform(12, seed);
            SymmetricGraph graph = new SymmetricGraph(tsp);
            CandidateLists complete = NearCandidates.of(graph, () -> false);
            ChainedLocalSearch twoOpt = ChainedLocalSearch.of(graph, complete, Neighbourhood.TWO_OPT);
            twoOpt.loadNodes(Permutations.identity(12));
            twoOpt.wakeAll();
            twoOpt.descend(() -> false);
            if (hasImprovingExchange(tsp, twoOpt.nodes())) {
                improvable++;
                WorkingTour tour = new WorkingTour(graph, complete, 3);
                tour.load(twoOpt.nodes(), complete);
                LkMoveSearch search = new LkMoveSearch(tour, Neighbourhood.LIN_KERNIGHAN, 1);
                assertThat(IntStream.range(0, 12)).anyMatch(node -> search.findAt(node) > 0);
            }
        }
        assertThat(improvable).isGreaterThan(30);
    }

    /** Cuts two neighbouring paths out, and puts them back in each order and direction. */
    private static boolean hasImprovingExchange(Tsp tsp, int[] order) {
        for (int cuts = 0; cuts < 12 * 12 * 12; cuts++) {
            int from = cuts / 144;
            int middle = cuts / 12 % 12;
            int to = cuts % 12 + 1;
            for (int way = 0; way < 8 && from < middle && middle < to; way++) {
                int[] changed = order.clone();
                reverse(changed, from, (way & 1) == 0 ? from : middle);
                reverse(changed, middle, (way & 2) == 0 ? middle : to);
                reverse(changed, from, (way & 4) == 0 ? from : to);
                if (tsp.length(changed) < tsp.length(order)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static void reverse(int[] order, int from, int to) {
        int[] path = Arrays.copyOfRange(order, from, to);
        for (int i = 0; i < path.length; i++) {
            order[to - 1 - i] = path[i];
        }
    }
}
