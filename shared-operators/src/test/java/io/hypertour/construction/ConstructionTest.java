package io.hypertour.construction;

import static org.assertj.core.api.Assertions.assertThat;

import io.hypertour.algorithm.Problems;
import io.hypertour.problem.Permutations;
import io.hypertour.problem.Tsp;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ConstructionTest {
    private final SplittableRandom random = new SplittableRandom(1);

    @Test
    void everyConstructionGivesAnAllowedTourWhetherStoppedOrNot() {
        for (Construction construction :
                List.of(Construction.greedyEdge(), Construction.nearestNeighbour(), Construction.random())) {
            for (int size : new int[] {1, 2, 3, 4, 20, 700}) {
                for (Tsp tsp : Problems.everyKind(size)) {
                    for (boolean stopped : new boolean[] {false, true}) {
                        int[] order = construction.build(tsp, random, () -> stopped);
                        Permutations.check(order, size);
                        assertThat(tsp.allows(order))
                                .as("%s on %s", construction, tsp)
                                .isTrue();
                    }
                }
            }
        }
    }

    @Test
    void nearestNeighbourAlwaysTakesTheNearestCityLeft() {
        Tsp points = Problems.uniform(400, 2);
        for (Tsp tsp : List.of(points, Tsp.of(400, (from, to) -> points.distance(from, to) + to % 7))) {
            int[] order = Construction.nearestNeighbour().build(tsp, random, () -> false);
            IntStream.range(1, 400)
                    .forEach(i -> assertThat(tsp.distance(order[i - 1], order[i]))
                            .isEqualTo(Arrays.stream(order, i, 400)
                                    .mapToLong(city -> tsp.distance(order[i - 1], city))
                                    .min()
                                    .orElseThrow()));
        }
    }

    @Test
    void greedyEdgeIsCloseToTheTextbookMethodOverAllEdges() {
        int size = 800;
        Tsp tsp = Problems.uniform(size, 3);
        int[] degrees = new int[size];
        int[] otherEnd = Permutations.identity(size);
        long textbook = 0;
        int joined = 0;
        for (int edge : IntStream.range(0, size * size)
                .filter(pair -> pair / size < pair % size)
                .boxed()
                .sorted(Comparator.comparingLong(pair -> tsp.distance(pair / size, pair % size)))
                .toList()) {
            int a = edge / size;
            int b = edge % size;
            if (degrees[a] < 2 && degrees[b] < 2 && otherEnd[a] != b) {
                degrees[a]++;
                degrees[b]++;
                int farA = otherEnd[a];
                int farB = otherEnd[b];
                otherEnd[farA] = farB;
                otherEnd[farB] = farA;
                textbook += tsp.distance(a, b) + (++joined == size - 1 ? tsp.distance(farA, farB) : 0);
            }
        }
        assertThat(tsp.length(Construction.greedyEdge().build(tsp, random, () -> false)))
                .isBetween(textbook * 90 / 100, textbook * 103 / 100);
    }
}
