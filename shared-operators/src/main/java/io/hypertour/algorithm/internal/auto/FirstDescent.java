package io.hypertour.algorithm.internal.auto;

import io.hypertour.algorithm.internal.WorkBudget;
import io.hypertour.localsearch.internal.ChainedLocalSearch;
import io.hypertour.localsearch.internal.Neighbourhood;
import io.hypertour.operator.internal.LinkedTour;
import io.hypertour.problem.internal.AlphaCandidates;
import io.hypertour.problem.internal.CandidateLists;
import io.hypertour.problem.internal.ChristofidesTour;
import io.hypertour.problem.internal.DistinctPlaces;
import io.hypertour.problem.internal.GreedyEdge;
import io.hypertour.problem.internal.NearCandidates;
import io.hypertour.problem.internal.SymmetricGraph;
import io.hypertour.problem.internal.WorkerPool;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * How {@code auto} gets its first local optimum. A greedy tour is ready at once. If the budget allows, the descent does
 * not start from that but from a {@link ChristofidesTour}, and uses the penalties and lists of alpha-nearness.
 */
final class FirstDescent {
    /** Up to this size the greedy tour takes milliseconds, and is worth finishing even after the stop signal. */
    private static final int LARGEST_UNINTERRUPTED = 1_000;

    private static final int GREEDY_WORK_PER_NODE = 300;
    private static final int CHRISTOFIDES_WORK_PER_NODE = 100;
    /** With less work left, the descent may not get far enough to make up for the longer start. */
    private static final int LEAST_WORK_PER_NODE_FOR_CHRISTOFIDES = 400;
    /** A Christofides tour that exceeds the greedy one by this factor shows that shortcuts do not save here. */
    private static final double LONGEST_START = 1.5;

    private static final int RANKING_WORK_PER_NODE = 120;
    private static final int ROUND_WORK_PER_NODE = 15;
    private static final double ASCENT_SHARE = 0.12;
    private static final int FEWEST_ROUNDS = 12;
    /** The heap that the whole search needs if it builds a Christofides tour, and if it builds alpha-nearness lists. */
    private static final int CHRISTOFIDES_BYTES_PER_NODE = 550;

    private static final int ALPHA_BYTES_PER_NODE = 800;

    final SymmetricGraph graph;
    final WorkBudget budget;
    final WorkerPool workers;
    private final int[] greedy;
    private @Nullable CandidateLists near;
    private boolean usedChristofides;

    FirstDescent(SymmetricGraph graph, WorkBudget budget, WorkerPool workers, BooleanSupplier signal) {
        BooleanSupplier stop = graph.size() <= LARGEST_UNINTERRUPTED ? () -> false : signal;
        this.graph = graph;
        this.budget = budget;
        this.workers = workers;
        // Without coordinates the lists can take long, and a tour should not wait for them. In a small heap they
        // would leave no room for building it.
        near = DistinctPlaces.hasTree(graph.places()) && heapHolds(graph, CHRISTOFIDES_BYTES_PER_NODE)
                ? NearCandidates.complete(graph, workers, stop).orElse(null)
                : null;
        greedy = near == null ? GreedyEdge.tour(graph, stop) : GreedyEdge.tour(graph, near, stop);
        // This shows the budget how slow a JVM still is that has just started.
        budget.record((long) GREEDY_WORK_PER_NODE * graph.size(), 1);
    }

    int[] greedy() {
        return greedy;
    }

    /** Tells whether the descent has found that Christofides tours suit the graph. */
    boolean usedChristofides() {
        return usedChristofides;
    }

    /** Improves the incumbent and returns the chain that did it, or null if the stop signal came too early for one. */
    @Nullable
    ChainedLocalSearch run(Incumbent incumbent, BooleanSupplier stop) {
        if (near == null) {
            near = NearCandidates.complete(graph, workers, stop).orElse(null);
            if (near == null) {
                return null;
            }
        }
        int[] given = incumbent.tour().nodes();
        boolean suited = !graph.isSplit()
                && graph.size() >= AlphaCandidates.FEWEST_NODES
                && heapHolds(graph, CHRISTOFIDES_BYTES_PER_NODE);
        double left = budget.leftForOneThread() / graph.size();
        int rounds = (int) Math.min(AlphaCandidates.ROUNDS, ASCENT_SHARE * left / ROUND_WORK_PER_NODE);
        CandidateLists lists = near;
        long work = 0;
        if (suited && rounds >= FEWEST_ROUNDS && heapHoldsAlphaLists(graph)) {
            lists = AlphaCandidates.of(graph, near, given, rounds, stop).orElse(null);
            if (lists == null) {
                return null;
            }
            work += RANKING_WORK_PER_NODE + (long) ROUND_WORK_PER_NODE * rounds;
        }
        int[] start = given;
        if (suited && left >= LEAST_WORK_PER_NODE_FOR_CHRISTOFIDES) {
            int[] built = new ChristofidesTour(graph, lists, given).build(() -> 0, stop);
            usedChristofides = (double) graph.length(built) <= LONGEST_START * (double) graph.length(greedy);
            start = usedChristofides ? built : given;
            work += CHRISTOFIDES_WORK_PER_NODE;
        }
        ChainedLocalSearch chain = ChainedLocalSearch.of(graph, near, lists, Neighbourhood.LIN_KERNIGHAN);
        if (usedChristofides && !Arrays.equals(given, greedy)) {
            incumbent.offer(descend(chain, given, stop));
            incumbent.merge(descend(chain, start, stop));
        } else {
            incumbent.offer(descend(chain, start, stop));
        }
        budget.record(chain.work() + work * graph.size(), 1);
        return chain;
    }

    static boolean heapHoldsAlphaLists(SymmetricGraph graph) {
        return heapHolds(graph, ALPHA_BYTES_PER_NODE);
    }

    private static boolean heapHolds(SymmetricGraph graph, int bytesPerNode) {
        return (long) bytesPerNode * graph.size() <= Runtime.getRuntime().maxMemory();
    }

    private LinkedTour descend(ChainedLocalSearch chain, int[] nodes, BooleanSupplier stop) {
        chain.loadNodes(nodes);
        chain.wakeAll();
        chain.descend(workers, stop);
        return new LinkedTour(graph, chain.nodes());
    }
}
