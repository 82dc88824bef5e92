package io.hypertour.problem.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.hypertour.algorithm.Problems;
import io.hypertour.problem.PathEnds;
import io.hypertour.problem.Permutations;
import io.hypertour.problem.Tsp;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ChristofidesTourTest {

    @Test
    void staysWithinTwiceTheOptimum() {
        for (int seed = 0; seed < 20; seed++) {
            Tsp tsp = Problems.uniform(8, seed);
            assertThat(tsp.unscale(tsp.length(tour(tsp, 0, seed)))).isLessThan(2 * Problems.optimum(tsp));
        }
    }

    @Test
    void keepsFixedEdgesAndEnds() {
        int[][] fixed = {{3, 70}, {70, 41}, {8, 9}};
        for (PathEnds ends : List.of(
                PathEnds.closed(),
                PathEnds.open(),
                PathEnds.open().startingAt(3).endingAt(20))) {
            for (int seed = 0; seed < 10; seed++) {
                Tsp tsp = Problems.uniform(100, seed).withEnds(ends).withFixedEdges(fixed);
                int[] order = tour(tsp, 0.5, seed);
                assertThat(order).containsExactlyInAnyOrder(Permutations.identity(100));
                assertThat(tsp.allows(order)).isTrue();
            }
        }
    }

    @Test
    void crossesTheGapBetweenTwoLongBandsOnlyTwice() {
        SplittableRandom random = new SplittableRandom(2);
        double[] x = random.doubles(4_000, 0, 2_000).toArray();
        double[] y = IntStream.range(0, x.length)
                .mapToDouble(city -> city % 2 * 150 + random.nextDouble(50))
                .toArray();
        int[] order = tour(Tsp.ofPoints(x, y), 0, 1);
        assertThat(IntStream.range(0, order.length).filter(i -> order[i] % 2 != order[(i + 1) % order.length] % 2))
                .hasSize(2);
    }

    private static int[] tour(Tsp tsp, double noise, long seed) {
        SymmetricGraph graph = new SymmetricGraph(tsp);
        SplittableRandom random = new SplittableRandom(seed);
        int[] nodes = new ChristofidesTour(
                        graph, NearCandidates.of(graph, () -> false), GreedyEdge.tour(graph, () -> false))
                .build(() -> noise * random.nextDouble(), () -> false);
        return OrderCodec.decode(graph, nodes, Permutations.identity(tsp.size()));
    }
}
