package io.hypertour.tsplib;

import io.hypertour.problem.Metric;
import io.hypertour.problem.Tsp;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A problem with what its file says about it: a name, node numbers and points to draw. Cities are indexed from 0 in
 * the order of their node numbers. Immutable and thread-safe.
 */
public final class TsplibInstance {

    private final String name;
    private final Tsp tsp;
    private final int[] numbers;
    private final double @Nullable [][] display;
    private final List<String> unusedEntries;

    TsplibInstance(String name, Tsp tsp, int[] numbers, double @Nullable [][] display, List<String> unusedEntries) {
        this.name = name;
        this.tsp = tsp;
        this.numbers = numbers;
        this.display = display;
        this.unusedEntries = unusedEntries;
    }

    /** Names a problem that comes from no file and numbers its nodes from 1, so that its tours can be written. */
    public static TsplibInstance of(String name, Tsp tsp) {
        return new TsplibInstance(
                name, tsp, IntStream.rangeClosed(1, tsp.size()).toArray(), null, List.of());
    }

    /**
     * Names a problem and gives each city its node number.
     *
     * @throws IllegalArgumentException unless there is one number for each city, in rising order from 0 or more
     */
    public static TsplibInstance of(String name, Tsp tsp, int[] nodeNumbers) {
        int[] numbers = nodeNumbers.clone();
        if (numbers.length != tsp.size()
                || IntStream.range(0, numbers.length).anyMatch(i -> numbers[i] <= (i == 0 ? -1 : numbers[i - 1]))) {
            throw new IllegalArgumentException("The " + tsp.size() + " cities need as many node numbers (not "
                    + numbers.length + "), in rising order from 0 or more.");
        }
        return new TsplibInstance(name, tsp, numbers, null, List.of());
    }

    /** Returns the file's {@code NAME}, or else its file name. */
    public String name() {
        return name;
    }

    /** Returns the problem, with the file's fixed edges. */
    public Tsp tsp() {
        return tsp;
    }

    /**
     * Returns this instance with another problem on the same cities, such as one with other ends.
     *
     * @throws IllegalArgumentException if the number of cities differs
     */
    public TsplibInstance withTsp(Tsp other) {
        if (other.size() != tsp.size()) {
            throw new IllegalArgumentException(
                    "The problem has " + other.size() + " cities, but the instance has " + tsp.size() + ".");
        }
        return new TsplibInstance(name, other, numbers, display, unusedEntries);
    }

    /**
     * Returns this instance with another distance function on the same node coordinates.
     *
     * @throws IllegalStateException if its distances are not a function of coordinates
     */
    public TsplibInstance withMetric(Metric other) {
        if (tsp.dimensions() == 0) {
            throw new IllegalStateException("The instance (" + name
                    + ") has no node coordinates. Maybe pass the metric to Tsplib.read, which uses display data.");
        }
        double[][] axes = new double[tsp.dimensions()][tsp.size()];
        for (int axis = 0; axis < axes.length; axis++) {
            for (int city = 0; city < tsp.size(); city++) {
                axes[axis][city] = tsp.coordinate(city, axis);
            }
        }
        Tsp changed = NodeCoordinates.problem(other, axes).withEnds(tsp.ends()).withFixedEdges(tsp.fixedEdges());
        return new TsplibInstance(name, changed, numbers, display, unusedEntries);
    }

    /**
     * Returns the entries whose keywords a tour has no use for, each in the form {@code SALESMEN : 2}. One of them may
     * state a rule that {@link #tsp} does not keep.
     */
    public List<String> unusedEntries() {
        return unusedEntries;
    }

    /** Returns the number that the file gives to a city. */
    public int nodeNumber(int city) {
        return numbers[city];
    }

    /** Returns the city that has a node number, or -1 if none has. */
    public int city(int nodeNumber) {
        return Math.max(-1, Arrays.binarySearch(numbers, nodeNumber));
    }

    /** Returns whether there are points to draw: display data, or else node coordinates. */
    public boolean hasDisplay() {
        return display != null || tsp.dimensions() > 0;
    }

    /** Returns where to draw a city from left to right. On Earth this is its longitude. */
    public double displayX(int city) {
        return display(city, 0);
    }

    /** Returns where to draw a city from bottom to top. On Earth this is its latitude. */
    public double displayY(int city) {
        return display(city, 1);
    }

    private double display(int city, int axis) {
        if (display != null) {
            return display[axis][city];
        }
        if (!hasDisplay()) {
            throw new IllegalStateException(
                    "The instance (" + name + ") has no coordinates. Maybe ask hasDisplay() first.");
        }
        return tsp.coordinate(city, tsp.metric().orElseThrow().isOnEarth() ? 1 - axis : axis);
    }
}
