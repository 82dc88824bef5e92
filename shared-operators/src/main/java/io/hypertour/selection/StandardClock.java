package io.hypertour.selection;

import java.util.Locale;

/** The built-in clocks. */
enum StandardClock implements Clock {
    WORK,
    WALL;

    private static final double SECONDS_PER_WORK = 1e-8;
    private static final double SECONDS_PER_NANOSECOND = 1e-9;

    @Override
    public double now(long workDone) {
        return this == WORK ? workDone * SECONDS_PER_WORK : System.nanoTime() * SECONDS_PER_NANOSECOND;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
