package io.hypertour.cli.vehicle;

import io.hypertour.cli.engine.BadInputException;
import io.hypertour.cli.input.InputSource;
import io.hypertour.cli.input.SmallCoordinates;
import io.hypertour.problem.Metric;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** How a distance becomes a whole number of ticks. */
public enum Rounding {
    NEAREST,
    NEAREST_THOUSANDTH,
    DOWN,
    DOWN_TO_ONE_DECIMAL,
    NONE,
    /** For points very close together, which need finer ticks. */
    NONE_ON_A_SMALL_MAP,
    /** Unrounded kilometres between places on Earth. */
    GREAT_CIRCLE;

    /** The ticks in one unit of distance or time, except on a small map. */
    public static final long TICKS = 10_000;

    private static final long FINE_TICKS = 10_000_000;

    /** Returns the rounding that the user's metric asks for or, if that is null, a format's own where it suits. */
    static Rounding of(@Nullable Metric metric, Rounding own, double[][] axes, InputSource origin) {
        boolean small = SmallCoordinates.areIn(axes.length, axis -> Arrays.stream(axes[axis]));
        if (metric == null && small) {
            if (own != NONE) {
                origin.note(SmallCoordinates.CAUSE + "Using unrounded distances.");
            }
            return NONE_ON_A_SMALL_MAP;
        } else if (metric == null) {
            return own;
        }
        return switch (metric) {
            case EUCLIDEAN -> small ? NONE_ON_A_SMALL_MAP : NONE;
            case ROUNDED_EUCLIDEAN -> NEAREST;
            case TRUNCATED_EUCLIDEAN -> DOWN;
            default ->
                throw new BadInputException(
                        origin.name() + ": For vehicles, --distance must be unrounded, rounded or truncated.");
        };
    }

    long ticks(double distance) {
        return switch (this) {
            case NEAREST -> TICKS * (long) (distance + 0.5);
            case NEAREST_THOUSANDTH -> (TICKS / 1000) * (long) (distance * 1000 + 0.5);
            case DOWN -> TICKS * (long) distance;
            case DOWN_TO_ONE_DECIMAL -> (TICKS / 10) * (long) (distance * 10);
            case NONE, NONE_ON_A_SMALL_MAP, GREAT_CIRCLE -> exactTicks(distance);
        };
    }

    /** Converts a time, or a distance that is not to be rounded. */
    long exactTicks(double units) {
        return Math.round(units * ticksPerUnit());
    }

    public double units(long ticks) {
        return (double) ticks / ticksPerUnit();
    }

    private double ticksPerUnit() {
        return this == NONE_ON_A_SMALL_MAP ? FINE_TICKS : TICKS;
    }
}
