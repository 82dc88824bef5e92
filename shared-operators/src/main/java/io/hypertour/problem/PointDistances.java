package io.hypertour.problem;

import io.hypertour.problem.internal.spatial.SphereProjection;
import java.util.Arrays;

/** Distances computed from coordinates on demand, in O(n) memory. */
final class PointDistances extends DistanceSource {
    // TSPLIB's published optima depend on exactly these two values.
    private static final double TSPLIB_PI = 3.141592;
    private static final double EARTH_RADIUS = 6378.388;

    private static final double MEAN_EARTH_RADIUS = 6371;

    final Metric metric;
    final int dimensions;
    /** The coordinates of city 0, then those of city 1, and so on. */
    final double[] points;

    /** For decimal degrees, each city on the unit sphere, so that a distance needs no sine or cosine. */
    private final double[] sphere;

    private PointDistances(Metric metric, int dimensions, double[] points, double scale) {
        super(points.length / dimensions, scale, isWhole(metric), true);
        this.metric = metric;
        this.dimensions = dimensions;
        this.points = points;
        sphere = inDegrees(metric) ? SphereProjection.inSpace(points) : new double[0];
    }

    static PointDistances of(Metric metric, double[]... axes) {
        int size = requireSize(axes[0].length);
        int dimensions = axes.length;
        if (dimensions > 2 && (metric.isOnEarth() || metric == Metric.ATT)) {
            throw new IllegalArgumentException("The metric (" + metric + ") takes two coordinates, not three.");
        }
        double[] points = new double[size * dimensions];
        double extent = 0;
        for (int axis = 0; axis < dimensions; axis++) {
            extent += copyAxis(axes[axis], axis, points, dimensions);
        }
        if (inDegrees(metric)) {
            requireLatitudes(axes[0]);
            extent = MEAN_EARTH_RADIUS * Math.toRadians(Math.min(extent, 180));
        }
        return new PointDistances(metric, dimensions, points, scaleFor(size, extent, isWhole(metric)));
    }

    private static boolean inDegrees(Metric metric) {
        return metric.isOnEarth() && metric != Metric.GEO;
    }

    private static boolean isWhole(Metric metric) {
        return metric != Metric.EUCLIDEAN && metric != Metric.GREAT_CIRCLE;
    }

    private static void requireLatitudes(double[] latitudes) {
        for (int city = 0; city < latitudes.length; city++) {
            if (Math.abs(latitudes[city]) > 90) {
                throw new IllegalArgumentException("The latitude of city " + city + " (" + latitudes[city]
                        + ") is beyond 90 degrees. Maybe the coordinates are swapped: latitude comes first.");
            }
        }
    }

    /** Copies one coordinate of every city and returns the width of their range. */
    private static double copyAxis(double[] values, int axis, double[] points, int dimensions) {
        char name = "xyz".charAt(axis);
        if (values.length * dimensions != points.length) {
            throw new IllegalArgumentException("There are " + points.length / dimensions + " x coordinates but "
                    + values.length + " " + name + " coordinates.");
        }
        double low = values[0];
        double high = values[0];
        for (int city = 0; city < values.length; city++) {
            double value = values[city];
            if (!Double.isFinite(value)) {
                throw new IllegalArgumentException(
                        "The " + name + " coordinate of city " + city + " (" + value + ") must be finite.");
            }
            points[city * dimensions + axis] = value;
            low = Math.min(low, value);
            high = Math.max(high, value);
        }
        return high - low;
    }

    @Override
    long between(int from, int to) {
        int a = from * dimensions;
        int b = to * dimensions;
        double dx = points[a] - points[b];
        double dy = points[a + 1] - points[b + 1];
        double dz = dimensions == 2 ? 0 : points[a + 2] - points[b + 2];
        double squared = dx * dx + dy * dy + dz * dz;
        if (metric == Metric.ROUNDED_EUCLIDEAN || metric == Metric.EUCLIDEAN) {
            return (long) (Math.sqrt(squared) * scale + 0.5);
        }
        if (metric == Metric.CEILING_EUCLIDEAN) {
            return ceiling(Math.sqrt(squared));
        }
        return from == to ? 0 : lessCommon(a, b, Math.abs(dx), Math.abs(dy), Math.abs(dz));
    }

    /** {@link Math#ceil} is slow until the optimising compiler has seen it. */
    private static long ceiling(double value) {
        long whole = (long) value;
        return (double) whole < value ? whole + 1 : whole;
    }

    private long lessCommon(int a, int b, double dx, double dy, double dz) {
        return switch (metric) {
            case MANHATTAN -> (long) (dx + dy + dz + 0.5);
            case MAXIMUM -> (long) (Math.max(dx, Math.max(dy, dz)) + 0.5);
            case ATT -> ceiling(Math.sqrt((dx * dx + dy * dy) / 10));
            case GEO -> onSphere(a, b);
            case GREAT_CIRCLE -> (long) (MEAN_EARTH_RADIUS * angle(a / 2 * 3, b / 2 * 3) * scale + 0.5);
            case GEOM -> (long) (1000 * EARTH_RADIUS * angle(a / 2 * 3, b / 2 * 3) + 1);
            default -> (long) Math.sqrt(dx * dx + dy * dy + dz * dz);
        };
    }

    private long onSphere(int a, int b) {
        double latitudeA = radians(points[a]);
        double latitudeB = radians(points[b]);
        double q1 = Math.cos(radians(points[a + 1]) - radians(points[b + 1]));
        double q2 = Math.cos(latitudeA - latitudeB);
        double q3 = Math.cos(latitudeA + latitudeB);
        double cosine = 0.5 * ((1 + q1) * q2 - (1 - q1) * q3);
        return (long) (EARTH_RADIUS * Math.acos(Math.max(-1, Math.min(1, cosine))) + 1);
    }

    private double angle(int a, int b) {
        double dx = sphere[a] - sphere[b];
        double dy = sphere[a + 1] - sphere[b + 1];
        double dz = sphere[a + 2] - sphere[b + 2];
        double halfChord = Math.sqrt(dx * dx + dy * dy + dz * dz) / 2;
        return 2 * arcsine(halfChord);
    }

    /** Up to legs of 600 km, five terms of the series are as exact as the library's function, and far quicker. */
    private static double arcsine(double sine) {
        if (sine > 0.047) {
            return Math.asin(Math.min(1, sine));
        }
        double square = sine * sine;
        return sine * (1 + square * (1.0 / 6 + square * (3.0 / 40 + square * (5.0 / 112 + square * (35.0 / 1152)))));
    }

    private static double radians(double degreesDotMinutes) {
        double degrees = (double) (long) degreesDotMinutes;
        return TSPLIB_PI * (degrees + 5 * (degreesDotMinutes - degrees) / 3) / 180;
    }

    /** Tells whether a straight line between coordinates ranks neighbours as the metric does. */
    boolean isFlat() {
        return !metric.isOnEarth();
    }

    /** Returns cities on Earth as points in space, three numbers each. */
    double[] onUnitSphere() {
        return inDegrees(metric)
                ? sphere
                : SphereProjection.inSpace(Arrays.stream(points)
                        .map(coordinate -> Math.toDegrees(radians(coordinate)))
                        .toArray());
    }

    @Override
    PointDistances select(int[] cities) {
        double[] selected = new double[cities.length * dimensions];
        for (int i = 0; i < cities.length; i++) {
            System.arraycopy(points, cities[i] * dimensions, selected, i * dimensions, dimensions);
        }
        return new PointDistances(metric, dimensions, selected, scale);
    }
}
