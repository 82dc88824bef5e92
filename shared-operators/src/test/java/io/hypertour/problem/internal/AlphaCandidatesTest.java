package io.hypertour.problem.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.hypertour.algorithm.Algorithms;
import io.hypertour.algorithm.Problems;
import io.hypertour.algorithm.Task;
import io.hypertour.problem.Metric;
import io.hypertour.problem.Tsp;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class AlphaCandidatesTest {

    @Test
    void theBoundNeverPassesTheOptimum() {
        for (int seed = 0; seed < 10; seed++) {
            Tsp tsp = Problems.uniform(8, seed);
            double optimum = Problems.optimum(tsp);
            assertThat(bound(tsp)).isBetween(0.95 * optimum, optimum + 1e-6);
        }
    }

    @Test
    void theBoundComesCloseToAGoodTourOnFarApartClusters() {
        SplittableRandom random = new SplittableRandom(5);
        double[] centres = random.doubles(16, 0, 100_000).toArray();
        double[] x = new double[400];
        double[] y = new double[400];
        for (int city = 0; city < 400; city++) {
            x[city] = centres[city % 8] + random.nextDouble(3_000);
            y[city] = centres[8 + city % 8] + random.nextDouble(3_000);
        }
        Tsp tsp = Tsp.ofPoints(Metric.ROUNDED_EUCLIDEAN, x, y);
        double good = Algorithms.chainedLk().solve(Task.of(tsp)).cost();
        assertThat(bound(tsp)).isBetween(0.97 * good, 1.001 * good);
    }

    @Test
    void theQuickTestNeverRulesOutAnEdgeBelowTheLimit() {
        SplittableRandom random = new SplittableRandom(6);
        double[] x = random.doubles(60, 0, 40).toArray();
        double[] y = random.doubles(60, 0, 40).toArray();
        for (Metric metric : Metric.values()) {
            SymmetricGraph graph = new SymmetricGraph(Tsp.ofPoints(metric, x, y));
            CandidateLists near = NearCandidates.of(graph, () -> false);
            CandidateLists alpha = AlphaCandidates.of(
                            graph, near, GreedyEdge.tour(graph, () -> false), AlphaCandidates.ROUNDS, () -> false)
                    .orElseThrow();
            for (int pair = 0; pair < 60 * 60; pair++) {
                int a = pair / 60;
                int b = pair % 60;
                assertThat(a == b || near.mayCostLess(a, b, near.cost(a, b) + 1))
                        .isTrue();
                assertThat(a == b || alpha.mayCostLess(a, b, alpha.cost(a, b) + 1))
                        .isTrue();
            }
        }
    }

    private static double bound(Tsp tsp) {
        SymmetricGraph graph = new SymmetricGraph(tsp);
        AlphaCandidates alpha =
                new AlphaCandidates(graph, NearCandidates.of(graph, () -> false), GreedyEdge.tour(graph, () -> false));
        return alpha.bound(alpha.ascend(AlphaCandidates.ROUNDS, () -> false));
    }
}
