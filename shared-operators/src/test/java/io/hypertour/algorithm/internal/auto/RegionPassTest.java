package io.hypertour.algorithm.internal.auto;

import static org.assertj.core.api.Assertions.assertThat;

import io.hypertour.algorithm.Problems;
import io.hypertour.algorithm.internal.WorkBudget;
import io.hypertour.localsearch.internal.ChainedLocalSearch;
import io.hypertour.localsearch.internal.Neighbourhood;
import io.hypertour.problem.PathEnds;
import io.hypertour.problem.Permutations;
import io.hypertour.problem.Tsp;
import io.hypertour.problem.internal.GreedyEdge;
import io.hypertour.problem.internal.OrderCodec;
import io.hypertour.problem.internal.SymmetricGraph;
import io.hypertour.problem.internal.WorkerPool;
import io.hypertour.selection.Selection;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegionPassTest {

    @ParameterizedTest
    @CsvSource({"1, false", "3, false", "2, true"})
    void aPassShortensTheTourKeepsItsConstraintsAndRepeats(int threads, boolean oneWay) {
        Tsp plain = Problems.uniform(6_000, 1);
        Tsp tsp = (oneWay ? Tsp.of(6_000, (a, b) -> plain.distance(a, b) + (a < b ? 9 : 0)) : plain)
                .withEnds(PathEnds.open().startingAt(7))
                .withFixedEdges(new int[][] {{1, 2}, {30, 4}});
        SymmetricGraph graph = new SymmetricGraph(tsp);
        ChainedLocalSearch chain = ChainedLocalSearch.of(graph, Neighbourhood.LIN_KERNIGHAN, () -> false);
        int[] greedy = GreedyEdge.tour(graph, () -> false);
        Incumbent first = new Incumbent(graph, greedy);
        Incumbent second = new Incumbent(graph, greedy);
        long before = first.tour().length();
        pass(first, chain, threads);
        pass(second, chain, threads);

        int[] order = OrderCodec.decode(graph, first.tour().nodes(), Permutations.identity(tsp.size()));
        tsp.check(order);
        assertThat(first.tour().length()).isEqualTo(tsp.length(order)).isLessThan(before * 98 / 100);
        assertThat(second.tour().nodes()).isEqualTo(first.tour().nodes());
    }

    private static void pass(Incumbent incumbent, ChainedLocalSearch chain, int threads) {
        SplittableRandom random = new SplittableRandom(1);
        AutoStage pass = new RegionPass(
                incumbent,
                chain,
                new WorkerPool(threads),
                Selection.choiceFunction(),
                WorkBudget.ofWork(8e6),
                8e6,
                random);
        boolean goesOn = true;
        while (goesOn) {
            goesOn = pass.step(random, () -> false);
        }
    }
}
