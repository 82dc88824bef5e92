package io.hypertour.construction.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.hypertour.algorithm.Problems;
import io.hypertour.construction.DmTsp2;
import io.hypertour.problem.Tsp;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DmTsp2BuilderTest {
    /** The worked example of the DM3 paper, whose cities 1 to 4 are 0 to 3 here. */
    private static final Tsp EXAMPLE =
            Tsp.ofMatrix(new long[][] {{0, 12, 13, 14}, {12, 0, 9, 7}, {13, 9, 0, 10}, {14, 7, 10, 0}});

    private final SplittableRandom random = new SplittableRandom(1);

    @Test
    void theDeviationsAreThoseOfTheWorkedExample() {
        assertThat(IntStream.range(0, 4)
                        .mapToDouble(row -> DmTsp2Builder.deviation(EXAMPLE, row, 4))
                        .toArray())
                .containsExactly(new double[] {5.67, 4.42, 4.85, 5.12}, within(0.01));
    }

    @Test
    void drawsAmongTheKWidestRowsAndTheirKNearestCities() {
        DmTsp2Builder path = new DmTsp2Builder(EXAMPLE, () -> false);
        Set<List<Integer>> firstLegs = new HashSet<>();
        Set<String> builds = new HashSet<>();
        for (int run = 0; run < 200; run++) {
            int[] order = path.build(2, random, () -> false);
            firstLegs.add(List.of(path.insertions()[0], path.insertions()[1]));
            builds.add(Arrays.toString(path.insertions()) + Arrays.toString(order));
        }
        assertThat(firstLegs).containsOnly(List.of(0, 1), List.of(0, 2), List.of(3, 1), List.of(3, 2));
        assertThat(builds).as("the paper adds 4, 2, 3, 1 and gets 1-3-4-2").contains("[3, 1, 2, 0][0, 2, 3, 1]");
    }

    @Test
    void theTreeFindsWhatAScanOfTheTableFinds() {
        Tsp points =
                Tsp.ofPoints(random.doubles(400).toArray(), random.doubles(400).toArray());
        Tsp table = Tsp.of(400, points::distance);
        assertThat(DmTsp2.of(3).build(points, new SplittableRandom(2), () -> false))
                .isEqualTo(DmTsp2.of(3).build(table, new SplittableRandom(2), () -> false));
    }

    @Test
    void buildsAnAllowedOrderWheneverItIsStopped() {
        for (int size : new int[] {1, 2, 3, 40}) {
            for (Tsp tsp : Problems.everyKind(size)) {
                for (int polls = 0; polls < 8; polls++) {
                    int[] left = {polls};
                    int[] order = DmTsp2.of(50).build(tsp, random, () -> left[0]-- <= 0);
                    assertThat(order)
                            .containsExactlyInAnyOrder(IntStream.range(0, size).toArray());
                    assertThat(tsp.allows(order)).isTrue();
                }
            }
        }
    }
}
