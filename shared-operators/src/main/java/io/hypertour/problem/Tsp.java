package io.hypertour.problem;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.Optional;

/**
 * A travelling salesman problem: cities 0 to n − 1, the distances between them and what a route must respect.
 *
 * <pre>{@code
 * Tsp tsp = Tsp.ofPoints(x, y);
 * double kilometres = tsp.unscale(tsp.length(order));
 * }</pre>
 *
 * <p>Distances and lengths are whole numbers, so that the search adds and compares them exactly. Real distances are
 * multiplied by a power of ten first, and {@link #unscale} gives the user's unit back.
 *
 * <p>Immutable; thread-safe if the {@link DistanceFunction}, where there is one, is.
 */
public final class Tsp {
    /** Up to this size a table of all distances takes at most 32 MB. */
    private static final int LARGEST_TABULATED = 2_000;

    final DistanceSource distances;
    private final FixedEdgesAndEnds constraints;

    private Tsp(DistanceSource distances) {
        this(distances, PathEnds.closed(), new int[0][]);
    }

    private Tsp(DistanceSource distances, PathEnds ends, int[][] fixedEdges) {
        this.distances = distances;
        this.constraints = new FixedEdgesAndEnds(distances.size, !distances.symmetric, ends, fixedEdges);
    }

    /** Returns the problem of visiting points in the plane, with unrounded straight-line distances. */
    public static Tsp ofPoints(double[] x, double[] y) {
        return ofPoints(Metric.EUCLIDEAN, x, y);
    }

    /** Returns the problem of visiting points with two coordinates. Memory is O(n). */
    public static Tsp ofPoints(Metric metric, double[] x, double[] y) {
        return new Tsp(PointDistances.of(metric, x, y));
    }

    /** Returns the problem of visiting points with three coordinates. Memory is O(n). */
    public static Tsp ofPoints(Metric metric, double[] x, double[] y, double[] z) {
        return new Tsp(PointDistances.of(metric, x, y, z));
    }

    /** Returns the problem with distances {@code matrix[from][to]}, which are copied. The diagonal is ignored. */
    public static Tsp ofMatrix(long[][] matrix) {
        for (int row = 0; row < matrix.length; row++) {
            TableDistances.requireSquare(matrix.length, row, matrix[row].length);
        }
        return new Tsp(TableDistances.of(matrix.length, (from, to) -> (double) matrix[from][to]));
    }

    /** Returns the problem with distances {@code matrix[from][to]}, which are copied. The diagonal is ignored. */
    public static Tsp ofMatrix(double[][] matrix) {
        for (int row = 0; row < matrix.length; row++) {
            TableDistances.requireSquare(matrix.length, row, matrix[row].length);
        }
        return new Tsp(TableDistances.of(matrix.length, (from, to) -> matrix[from][to]));
    }

    /**
     * Returns the problem with your own distances.
     *
     * <p>Up to 2,000 cities the function is called once for each pair and never again. Above that it is called on
     * demand, and a sample of 8n pairs decides whether it is symmetric and gives whole numbers; use a matrix if only
     * a few legs differ by direction.
     */
    public static Tsp of(int size, DistanceFunction function) {
        return new Tsp(
                size <= LARGEST_TABULATED ? TableDistances.of(size, function) : FunctionDistances.of(size, function));
    }

    /**
     * Returns this problem with legs that every route must have, in place of any earlier ones.
     *
     * @param pairs two cities for each leg; with asymmetric distances it runs from the first to the second
     * @throws IllegalArgumentException if no route can have them all
     */
    public Tsp withFixedEdges(int[][] pairs) {
        return new Tsp(distances, ends(), copy(pairs));
    }

    /**
     * Returns this problem as an open path or with a fixed first or last city.
     *
     * @throws IllegalArgumentException if an end is no city, or no route can have these ends and the fixed edges
     */
    public Tsp withEnds(PathEnds ends) {
        return new Tsp(distances, ends, constraints.edges);
    }

    /**
     * Returns the round trip through some of the cities, at the same scale and without fixed edges or ends.
     *
     * @param cities different cities; {@code cities[i]} becomes city {@code i}
     */
    public Tsp select(int[] cities) {
        DistanceSource.requireSize(cities.length);
        BitSet seen = new BitSet();
        for (int city : cities) {
            if (seen.get(Objects.checkIndex(city, size()))) {
                throw new IllegalArgumentException("The city (" + city + ") is selected twice.");
            }
            seen.set(city);
        }
        return new Tsp(distances.select(cities));
    }

    /** Returns the number of cities. */
    public int size() {
        return distances.size;
    }

    /** Tells whether every leg is equally long in both directions. */
    public boolean isSymmetric() {
        return distances.symmetric;
    }

    /** Tells whether the distances are whole numbers as given, so that scaling leaves them as they are. */
    public boolean isIntegral() {
        return distances.integral;
    }

    /**
     * Returns the scaled distance of one leg, and 0 from a city to itself. {@link #unscale} converts it to your unit.
     */
    public long distance(int from, int to) {
        return distances.between(from, to);
    }

    /**
     * Returns the scaled length of a route, including the leg back to its first city unless the ends are open. The
     * route is not {@linkplain #check checked}, and may leave cities out.
     */
    public long length(int[] order) {
        long length = order.length > 1 && ends().isClosed() ? distance(order[order.length - 1], order[0]) : 0;
        for (int i = 1; i < order.length; i++) {
            length += distance(order[i - 1], order[i]);
        }
        return length;
    }

    /** Converts a scaled distance or length to the unit in which the distances were given. */
    public double unscale(long length) {
        return (double) length / distances.scale;
    }

    /** Returns where routes start and end. */
    public PathEnds ends() {
        return constraints.ends;
    }

    /** Returns a copy of the legs that every route must have. */
    public int[][] fixedEdges() {
        return copy(constraints.edges);
    }

    /** Tells whether some permutations are not allowed, because of fixed edges or a fixed first or last city. */
    public boolean isConstrained() {
        return constraints.exist();
    }

    /** Tells whether a permutation of the cities respects the fixed edges and ends. */
    public boolean allows(int[] order) {
        Permutations.checkLength(order, size());
        return constraints.allow(order);
    }

    /**
     * Repairs an order so that it respects the fixed edges and ends. The result keeps most of the given order, and all
     * of it if that is already allowed.
     */
    public int[] conform(int[] order) {
        Permutations.check(order, size());
        return constraints.conform(order);
    }

    /**
     * Checks a route.
     *
     * @throws IllegalArgumentException unless it visits each city once and respects the fixed edges and ends
     */
    public void check(int[] order) {
        Permutations.check(order, size());
        if (!constraints.keepsEnds(order)) {
            throw new IllegalArgumentException("The tour runs from city " + order[0] + " to city " + order[size() - 1]
                    + " and so misses the ends (" + ends() + ").");
        }
        int missed = constraints.missedEdge(order);
        if (missed >= 0) {
            throw new IllegalArgumentException(
                    "The tour misses a fixed edge (" + Arrays.toString(constraints.edges[missed]) + ").");
        }
    }

    /** Returns how the distances follow from the coordinates, if there are coordinates. */
    public Optional<Metric> metric() {
        return distances instanceof PointDistances points ? Optional.of(points.metric) : Optional.empty();
    }

    /** Returns the number of coordinates of each city: 2, 3, or 0 for a matrix or a function. */
    public int dimensions() {
        return distances instanceof PointDistances points ? points.dimensions : 0;
    }

    /** Returns a coordinate of a city as it was given; axis 0 is x. */
    public double coordinate(int city, int axis) {
        Objects.checkIndex(axis, dimensions());
        PointDistances points = (PointDistances) distances;
        return points.points[Objects.checkIndex(city, size()) * points.dimensions + axis];
    }

    private static int[][] copy(int[][] pairs) {
        return Arrays.stream(pairs).map(int[]::clone).toArray(int[][]::new);
    }

    @Override
    public String toString() {
        return "Tsp[" + size() + " cities, " + (isSymmetric() ? "symmetric, " : "asymmetric, ") + ends() + "]";
    }
}
