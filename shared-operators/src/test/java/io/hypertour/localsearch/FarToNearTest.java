package io.hypertour.localsearch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.hypertour.algorithm.Problems;
import io.hypertour.construction.Construction;
import io.hypertour.localsearch.internal.FarToNearControl;
import io.hypertour.problem.Permutations;
import io.hypertour.problem.Tsp;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class FarToNearTest {
    private final SplittableRandom random = new SplittableRandom(1);

    @Test
    void endsWithTheBestAllowedTourHoweverFarItMayStray() {
        for (int size : new int[] {1, 2, 3, 4, 5, 6, 25}) {
            for (Tsp tsp : Problems.everyKind(size)) {
                for (double phi : new double[] {0, 5, 100}) {
                    int[] order = tsp.conform(Permutations.random(size, random));
                    int first = order[0];
                    long before = tsp.length(order);
                    long length = FarToNear.of(4, phi).on(tsp, () -> false).improve(order, random, () -> false);
                    tsp.check(order);
                    assertThat(length).isEqualTo(tsp.length(order)).isLessThanOrEqualTo(before);
                    assertThat(!tsp.ends().isClosed() || order[0] == first).isTrue();
                }
            }
        }
    }

    @Test
    void keepsATrueLengthOnATwoLevelListWhenStoppedMidway() {
        Tsp tsp = Problems.uniform(4_000, 1);
        int[] order = Construction.nearestNeighbour().build(tsp, random, () -> false);
        long before = tsp.length(order);
        int[] polls = {500};
        long length = FarToNear.of(5, 0.01).on(tsp, () -> false).improve(order, random, () -> polls[0]-- <= 0);
        assertThat(length).isEqualTo(tsp.length(order)).isLessThan(before * 97 / 100);
    }

    @Test
    void acceptingWorseToursEscapesWhatADescentCannot() {
        Tsp tsp = Problems.uniform(100, 1);
        int[] order = Permutations.random(100, random);
        Improver descent = FarToNear.of(8, 0).on(tsp, () -> false);
        Improver straying = FarToNear.of(8, 1).on(tsp, () -> false);
        long stuck = repeated(descent, order);
        assertThat(repeated(descent, order)).isEqualTo(stuck);
        assertThat(repeated(straying, order)).isLessThan(stuck);
    }

    @Test
    void adjacentCitiesChangePlacesAtALossOnlyOnRequest() {
        // On a circle in order, the nearest city is always adjacent, and no move gains.
        Tsp circle = Tsp.of(20, (a, b) -> Math.min(Math.abs(a - b), 20 - Math.abs(a - b)));
        Improver standard = FarToNear.of(1, 50).on(circle, () -> false);
        Improver published = FarToNear.of(1, 50).on(circle, () -> false);
        ((FarToNearControl) published).applyPhiToAdjacentCities();
        for (Improver improver : List.of(standard, published)) {
            int[] order = Permutations.identity(20);
            improver.improve(order, random, () -> false);
            assertThat(order).isEqualTo(Permutations.identity(20));
        }
        assertThat(published.work())
                .as("the passes go on while the tour changes")
                .isGreaterThan(5 * standard.work());
    }

    private long repeated(Improver improver, int[] order) {
        long length = 0;
        for (int run = 0; run < 100; run++) {
            length = improver.improve(order, random, () -> false);
        }
        return length;
    }

    @Test
    void badSettingsAreNamed() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> FarToNear.of(0, 1))
                .withMessageContaining("k (0)");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> FarToNear.of(1, -1))
                .withMessageContaining("phi (-1.0)");
    }
}
