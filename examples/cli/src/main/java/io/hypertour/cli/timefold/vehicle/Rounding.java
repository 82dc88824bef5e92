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
            case NEAREST -> (long) (distance + 0.5) * TICKS;
            case DOWN -> (long) distance * TICKS;
            case DOWN_TO_ONE_DECIMAL -> (long) (distance * 10) * (TICKS / 10);
            case NONE -> Math.round(distance * TICKS);
        };
    }
}
