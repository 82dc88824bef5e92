package io.hypertour.cli.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.hypertour.problem.Tsp;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DistanceLayoutTest {

    /** A height of 0 puts the points on a line, and 150 are more than there are landmarks. */
    @ParameterizedTest
    @CsvSource({"1, 1000", "2, 1000", "3, 1000", "20, 0", "20, 30", "150, 1000"})
    void recoversPointsOfAPlane(int size, int height) {
        Random random = new Random(size);
        double[] x = random.doubles(size, 0, 1000).toArray();
        double[] y = random.doubles(size).map(share -> share * height).toArray();
        Plane truth = new Plane(x, y);
        double[][] table = new double[size][size];
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                // One way is a tenth longer and the other a tenth shorter.
                table[from][to] = apart(truth, from, to) * (from < to ? 1.1 : 0.9);
            }
        }
        Tsp tsp = Tsp.ofMatrix(table);
        Plane layout = DistanceLayout.of(tsp);

        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                assertThat(tsp.unscale(1) * apart(layout, from, to)).isCloseTo(apart(truth, from, to), within(0.5));
            }
        }
    }

    @Test
    void aForbiddenLegDoesNotSqueezeTheRest() {
        long never = 9_999_999;
        Plane layout = DistanceLayout.of(Tsp.ofMatrix(new long[][] {{0, 10, never}, {10, 0, 20}, {never, 20, 0}}));

        assertThat(apart(layout, 0, 1)).isCloseTo(10, within(0.01));
        assertThat(apart(layout, 0, 2)).isCloseTo(30, within(0.01));
    }

    @Test
    void stopsWithNoDistanceBetweenThemShareOnePoint() {
        Plane layout = DistanceLayout.of(Tsp.ofMatrix(new long[4][4]));

        assertThat(layout.x()).containsOnly(0);
        assertThat(layout.y()).containsOnly(0);
    }

    private static double apart(Plane plane, int from, int to) {
        return Math.hypot(plane.x()[from] - plane.x()[to], plane.y()[from] - plane.y()[to]);
    }
}
