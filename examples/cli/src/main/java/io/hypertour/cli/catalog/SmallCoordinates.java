package io.hypertour.cli.catalog;

import io.hypertour.problem.Metric;
import io.hypertour.problem.Tsp;
import io.hypertour.tsplib.TsplibInstance;
import java.util.function.Consumer;

/** Looks after TSPLIB files with coordinates between −1 and 1, whose distances the format rounds to almost nothing. */
final class SmallCoordinates {

    private static final String CAUSE =
            "All coordinates lie between -1 and 1, where the file's function rounds every distance to almost nothing. ";

    private SmallCoordinates() {}

    /** Returns such an instance with unrounded distances if its own are Euclidean, and any other as it is. */
    static TsplibInstance keepingDigits(TsplibInstance instance, Consumer<String> notes) {
        if (!areIn(instance.tsp())) {
            return instance;
        }
        String option;
        switch (instance.tsp().metric().orElseThrow()) {
            case ROUNDED_EUCLIDEAN -> option = "rounded";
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

    private static boolean areIn(Tsp tsp) {
        boolean fractional = false;
        for (int city = 0; city < tsp.size(); city++) {
            for (int axis = 0; axis < tsp.dimensions(); axis++) {
                double coordinate = tsp.coordinate(city, axis);
                if (Math.abs(coordinate) > 1) {
                    return false;
                }
                fractional |= coordinate != Math.rint(coordinate);
            }
        }
        return fractional;
    }
}
