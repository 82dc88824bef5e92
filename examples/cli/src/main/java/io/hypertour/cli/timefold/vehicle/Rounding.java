package io.hypertour.cli.timefold.vehicle;

/** How a Euclidean distance becomes a whole number of ticks. */
enum Rounding {
    NEAREST,
    DOWN,
    DOWN_TO_ONE_DECIMAL,
    NONE;

    /** The ticks in one unit of distance or time. */
    static final long TICKS = 10_000;

    long ticks(double distance) {
        return switch (this) {
            case NEAREST -> TICKS * (long) (distance + 0.5);
            case DOWN -> TICKS * (long) distance;
            case DOWN_TO_ONE_DECIMAL -> (TICKS / 10) * (long) (distance * 10);
            case NONE -> Math.round(distance * TICKS);
        };
    }
}
