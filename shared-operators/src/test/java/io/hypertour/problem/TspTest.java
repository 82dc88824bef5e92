package io.hypertour.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.hypertour.algorithm.Problems;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TspTest {

    @ParameterizedTest
    @CsvSource({
        "EUCLIDEAN, 6.5",
        "ROUNDED_EUCLIDEAN, 7",
        "TRUNCATED_EUCLIDEAN, 6",
        "CEILING_EUCLIDEAN, 7",
        "MANHATTAN, 9",
        "MAXIMUM, 6",
        "ATT, 3"
    })
    void measuresByTheMetric(Metric metric, double expected) {
        Tsp tsp = Tsp.ofPoints(metric, new double[] {1, 3.5}, new double[] {-2, 4});
        assertThat(tsp.unscale(tsp.distance(0, 1))).isEqualTo(expected);
        assertThat(tsp.distance(1, 1)).isZero();
    }

    @Test
    void greatCirclesAgreeWithTheHaversineFormulaFromMetresToHalfTheGlobe() {
        SplittableRandom random = new SplittableRandom(4);
        for (int trial = 0; trial < 2_000; trial++) {
            double reach = Math.pow(10, random.nextDouble(-5, 2.3));
            double[] latitude = {random.nextDouble(-90, 90), 0};
            latitude[1] = Math.max(-90, Math.min(90, latitude[0] + random.nextDouble(-reach, reach)));
            double[] longitude = {179.9, Math.IEEEremainder(179.9 + random.nextDouble(reach), 360)};
            double haversine = Math.pow(Math.sin(Math.toRadians(latitude[1] - latitude[0]) / 2), 2)
                    + Math.cos(Math.toRadians(latitude[0]))
                            * Math.cos(Math.toRadians(latitude[1]))
                            * Math.pow(Math.sin(Math.toRadians(longitude[1] - longitude[0]) / 2), 2);

            Tsp tsp = Tsp.ofPoints(Metric.GREAT_CIRCLE, latitude, longitude);

            assertThat(tsp.unscale(tsp.distance(0, 1)))
                    .isCloseTo(2 * 6371 * Math.asin(Math.sqrt(haversine)), within(1e-8));
        }
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Tsp.ofPoints(Metric.GREAT_CIRCLE, new double[] {0, 91}, new double[] {0, 0}))
                .withMessageContaining("latitude of city 1 (91.0)");
    }

    @Test
    void keepsThePrecisionOfTinyAndHugeCoordinates() {
        for (double unit : new double[] {1e-7, 1, 1e9}) {
            Tsp tsp = Tsp.ofPoints(new double[] {0, unit, unit}, new double[] {0, 0, unit});
            assertThat(tsp.unscale(tsp.length(new int[] {0, 1, 2})) / unit).isCloseTo(2 + Math.sqrt(2), within(1e-10));
        }
    }

    @Test
    void addsDecimalsExactlyAndInTheDirectionTravelled() {
        Tsp tsp = Tsp.ofMatrix(new double[][] {{Double.NaN, 0.1, 5}, {5, -1, 0.2}, {0.4, 5, 0}});
        assertThat(tsp.isSymmetric()).isFalse();
        assertThat(tsp.unscale(tsp.length(new int[] {0, 1, 2}))).isEqualTo(0.7);
        assertThat(tsp.unscale(tsp.length(new int[] {0, 2, 1}))).isEqualTo(15);
        assertThat(tsp.unscale(tsp.withEnds(PathEnds.open()).length(new int[] {0, 1, 2})))
                .isEqualTo(0.3);
    }

    @Test
    void aLargeFunctionIsSampledAndNotTabulated() {
        long[] calls = {0};
        Tsp tsp = Tsp.of(20_000, (from, to) -> {
            calls[0]++;
            return Math.abs(from - to) * (from < to ? 0.5 : 0.25);
        });
        assertThat(calls[0]).isLessThan(20 * 20_000);
        assertThat(tsp.isSymmetric()).isFalse();
        assertThat(tsp.unscale(tsp.distance(3, 10))).isEqualTo(3.5);
        assertThat(tsp.unscale(tsp.select(new int[] {10, 3}).distance(0, 1))).isEqualTo(1.75);
    }

    @Test
    void namesWhatIsWrongWithTheDistances() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Tsp.of(3, (from, to) -> from == 2 ? -4 : 1))
                .withMessageContaining("from city 2 to city 0 (-4.0)");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Tsp.ofPoints(new double[] {0, 1}, new double[] {0, Double.NaN}))
                .withMessageContaining("y coordinate of city 1");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Tsp.ofMatrix(new long[][] {{0, 1}, {1}}))
                .withMessageContaining("Row 1");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Tsp.ofMatrix(new long[][] {{0, Long.MAX_VALUE}, {1, 0}}))
                .withMessageContaining("too large");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Tsp.of(9, (from, to) -> from == 0 && to == 1 ? 1e30 : 0.5))
                .withMessageContaining("too large");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Tsp.ofPoints(new double[0], new double[0]))
                .withMessageContaining("at least 1");
    }

    @Test
    void namesWhatIsWrongWithAnOrderOrASelection() {
        Tsp tsp = Tsp.ofPoints(new double[5], new double[5]).withFixedEdges(new int[][] {{0, 1}, {2, 4}});
        assertThatIllegalArgumentException()
                .isThrownBy(() -> tsp.check(new int[] {0, 1, 2, 3, 4}))
                .withMessage("The tour misses a fixed edge ([2, 4]).");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> tsp.allows(new int[] {0, 1, 2, 4, 3, 0}))
                .withMessageContaining("6 cities");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> tsp.select(new int[] {3, 1, 3}))
                .withMessageContaining("(3) is selected twice");
    }

    @Test
    void refusesFixedEdgesThatNoRouteCanHave() {
        Tsp tsp = Problems.uniform(6, 1);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> tsp.withFixedEdges(new int[][] {{0, 1}, {0, 2}, {3, 0}}))
                .withMessageContaining("City 0 has more fixed edges");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> tsp.withFixedEdges(new int[][] {{0, 1}, {1, 2}, {2, 0}}))
                .withMessageContaining("misses other cities");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> tsp.withFixedEdges(new int[][] {{0, 1}})
                        .withEnds(PathEnds.open().startingAt(0).endingAt(1)))
                .withMessageContaining("misses other cities");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> tsp.withFixedEdges(new int[][] {{0, 6}}))
                .withMessageContaining("(6)");
    }

    @Test
    void conformMakesAnyOrderAllowedAndLeavesAnAllowedOneAlone() {
        SplittableRandom random = new SplittableRandom(3);
        for (Tsp kind : Problems.everyKind(9)) {
            for (int trial = 0; trial < 100; trial++) {
                Tsp tsp = kind.withFixedEdges(legsOf(kind.conform(Permutations.random(9, random)), kind, random));
                int[] allowed = tsp.conform(Permutations.random(9, random));
                tsp.check(allowed);
                assertThat(tsp.conform(allowed)).containsExactly(allowed);
            }
        }
    }

    private static int[][] legsOf(int[] order, Tsp tsp, SplittableRandom random) {
        return random.ints(random.nextInt(25), 0, tsp.ends().isClosed() ? order.length : order.length - 1)
                .mapToObj(i -> new int[] {order[i], order[(i + 1) % order.length]})
                .map(leg -> tsp.isSymmetric() && random.nextBoolean() ? new int[] {leg[1], leg[0]} : leg)
                .toArray(int[][]::new);
    }
}
