package io.hypertour.cli.picture;

import io.hypertour.problem.Tsp;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Lays stops out so that they are about as far apart as their distances say: classical multidimensional scaling of some
 * landmarks, from which every stop is then triangulated. It reads n distances for each landmark, and reproduces points
 * of a plane exactly, though turned or mirrored.
 */
final class DistanceLayout {

    private static final int MOST_LANDMARKS = 100;
    private static final int POWER_STEPS = 300;
    /** An axis with a smaller share of the first one's variance is rounding noise. */
    private static final double LEAST_SHARE = 1e-9;

    private record Axis(double variance, double[] direction) {}

    private final int size;
    private final int[] landmarks;
    /** From each landmark to each stop. */
    private final double[][] distances;

    private DistanceLayout(Tsp tsp) {
        size = tsp.size();
        landmarks = new int[Math.min(size, MOST_LANDMARKS)];
        distances = new double[landmarks.length][];
        spreadLandmarks(tsp);
        takeShortCuts();
    }

    static Plane of(Tsp tsp) {
        DistanceLayout layout = new DistanceLayout(tsp);
        double[][] products = layout.innerProducts();
        Axis first = takeLargestAxis(products);
        Axis second = takeLargestAxis(products);
        double least = LEAST_SHARE * first.variance();
        return new Plane(layout.along(first, least), layout.along(second, least));
    }

    /** Each landmark is the stop farthest from those before it. One-way distances count by the mean of both ways. */
    private void spreadLandmarks(Tsp tsp) {
        double[] nearest = new double[size];
        Arrays.fill(nearest, Double.POSITIVE_INFINITY);
        int next = 0;
        for (int i = 0; i < landmarks.length; i++) {
            int landmark = next;
            landmarks[i] = landmark;
            distances[i] = IntStream.range(0, size)
                    .mapToDouble(stop -> stop == landmark
                            ? 0
                            : Math.max(0, tsp.distance(landmark, stop) / 2.0 + tsp.distance(stop, landmark) / 2.0))
                    .toArray();
            nearest[landmark] = -1;
            for (int stop = 0; stop < size; stop++) {
                nearest[stop] = Math.min(nearest[stop], distances[i][stop]);
            }
            for (int stop = 0; stop < size; stop++) {
                next = nearest[stop] > nearest[next] ? stop : next;
            }
        }
    }

    /** Tables forbid a leg by a huge distance, which would squeeze all else into a dot. A way by landmarks replaces it. */
    private void takeShortCuts() {
        for (int via = 0; via < landmarks.length; via++) {
            for (double[] from : distances) {
                for (int stop = 0; stop < size; stop++) {
                    from[stop] = Math.min(from[stop], from[landmarks[via]] + distances[via][stop]);
                }
            }
        }
    }

    /** Returns the inner products of the landmarks as seen from their centre. */
    private double[][] innerProducts() {
        int count = landmarks.length;
        double[][] products = new double[count][count];
        double[] means = new double[count];
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < count; j++) {
                products[i][j] = product(i, landmarks[j]);
                means[i] += products[i][j] / count;
            }
        }
        double mean = Arrays.stream(means).sum() / count;
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < count; j++) {
                products[i][j] += mean - means[i] - means[j];
            }
        }
        return products;
    }

    private double product(int landmark, int stop) {
        return -distances[landmark][stop] * distances[landmark][stop] / 2;
    }

    /** Finds the largest eigenvalue by power iteration, and subtracts its part from the matrix. */
    private static Axis takeLargestAxis(double[][] matrix) {
        // Distances that fit no space give negative eigenvalues, which this shift keeps from winning.
        double shift = Math.sqrt(
                Arrays.stream(matrix).mapToDouble(row -> dot(row, row)).sum());
        double[] direction = new Random(1).doubles(matrix.length, -1, 1).toArray();
        if (shift == 0) {
            return new Axis(0, direction);
        }
        for (int step = 0; step < POWER_STEPS; step++) {
            double[] next = times(matrix, direction);
            Arrays.setAll(next, i -> next[i] / shift + direction[i]);
            double norm = Math.sqrt(dot(next, next));
            Arrays.setAll(direction, i -> norm == 0 ? 0 : next[i] / norm);
        }
        double variance = dot(direction, times(matrix, direction));
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j < matrix.length; j++) {
                matrix[i][j] -= variance * direction[i] * direction[j];
            }
        }
        return new Axis(variance, direction);
    }

    private double[] along(Axis axis, double leastVariance) {
        double[] positions = new double[size];
        if (axis.variance() > Math.max(0, leastVariance)) {
            for (int i = 0; i < landmarks.length; i++) {
                double weight = axis.direction()[i] / Math.sqrt(axis.variance());
                for (int stop = 0; stop < size; stop++) {
                    positions[stop] += weight * product(i, stop);
                }
            }
        }
        return positions;
    }

    private static double[] times(double[][] matrix, double[] vector) {
        return Arrays.stream(matrix).mapToDouble(row -> dot(row, vector)).toArray();
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
