package io.hypertour.cli.input;

import io.hypertour.problem.Metric;
import io.hypertour.problem.Tsp;
import io.hypertour.tsplib.TsplibInstance;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Detects points so close together that rounding would leave almost nothing of their distances. */
public final class SmallCoordinates {

    /** What is wrong with coordinates that {@link #areIn} detects. */
    public static final String CAUSE =
            "The points lie so close together that every edge rounds to 0 or to almost nothing. ";

    private SmallCoordinates() {}

    /** Returns such an instance with unrounded distances if its own are Euclidean, and any other as it is. */
    public static TsplibInstance keepingDigits(TsplibInstance instance, Consumer<String> notes) {
        Tsp tsp = instance.tsp();
        if (!areIn(
                tsp.dimensions(),
                axis -> IntStream.range(0, tsp.size()).mapToDouble(city -> tsp.coordinate(city, axis)))) {
            return instance;
        }
        String option;
        switch (tsp.metric().orElseThrow()) {
            case ROUNDED_EUCLIDEAN -> option = "rounded";
            case TRUNCATED_EUCLIDEAN -> option = "truncated";
            case CEILING_EUCLIDEAN -> option = "ceiling";
            case ATT -> option = "att";
            case MANHATTAN, MAXIMUM -> {
                notes.accept(CAUSE + "Maybe multiply them by 1000000, or give --distance unrounded.");
                return instance;
            }
            default -> {
                return instance;
            }
        }
        notes.accept(CAUSE + "Using unrounded distances; --distance " + option + " keeps the file's.");
        return instance.withMetric(Metric.EUCLIDEAN);
    }

    /** Tells whether each axis spans at most 1 or lies between −1 and 1, and some coordinate has a fraction. */
    public static boolean areIn(int axes, IntFunction<DoubleStream> coordinates) {
        return IntStream.range(0, axes)
                        .mapToObj(axis -> coordinates.apply(axis).summaryStatistics())
                        .allMatch(range ->
                                range.getMax() - range.getMin() <= 1 || (range.getMin() >= -1 && range.getMax() <= 1))
                && IntStream.range(0, axes)
                        .anyMatch(axis -> coordinates.apply(axis).anyMatch(value -> value != Math.rint(value)));
    }
}
