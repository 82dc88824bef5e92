package io.hypertour.cli.engine;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * When a run ends: at the first limit reached, or with neither at the algorithm's own end.
 *
 * @param startNanos the {@link System#nanoTime()} at which the clock started, which may be before the file was read
 */
public record RunLimits(Optional<Duration> time, OptionalLong iterations, long startNanos) {

    /** The system property in which whoever starts this process may say when, in milliseconds since 1970. */
    public static final String CLOCK_START = "hypertour.clock.start";

    private static final Duration LEAST = Duration.ofMillis(1);
    private static final Duration LONGEST_START = Duration.ofDays(1);

    /**
     * Returns the {@link System#nanoTime()} from which the time of {@code solve} counts: now, unless {@link
     * #CLOCK_START} names an earlier moment.
     */
    public static long clockStart() {
        long now = System.nanoTime();
        String start = System.getProperty(CLOCK_START);
        if (start == null) {
            return now;
        }
        try {
            long millis = System.currentTimeMillis() - Long.parseLong(start);
            if (millis >= 0 && millis < LONGEST_START.toMillis()) {
                return now - millis * 1_000_000;
            }
        } catch (NumberFormatException e) {
            throw badClockStart(start);
        }
        throw badClockStart(start);
    }

    private static BadInputException badClockStart(String value) {
        return new BadInputException("The property " + CLOCK_START + " (" + value
                + ") is not a moment in the last day. Maybe give it in milliseconds since 1970.");
    }

    /** Starts the clock. */
    public static RunLimits startingNow(Optional<Duration> time, OptionalLong iterations) {
        return new RunLimits(time, iterations, System.nanoTime());
    }

    /** Starts the clock for a run limited by time alone. */
    public static RunLimits ofTime(Duration time) {
        return startingNow(Optional.of(time), OptionalLong.empty());
    }

    /** Returns whether neither limit is set. */
    public boolean isEmpty() {
        return time.isEmpty() && iterations.isEmpty();
    }

    public double elapsedSeconds() {
        return (System.nanoTime() - startNanos) / 1e9;
    }

    /** Returns the time left, never under a millisecond since a budget must be positive. */
    public Optional<Duration> remaining() {
        return time.map(limit -> limit.minusNanos(System.nanoTime() - startNanos))
                .map(left -> left.compareTo(LEAST) < 0 ? LEAST : left);
    }

    boolean isTimeUp() {
        return time.isPresent() && System.nanoTime() - startNanos >= time.get().toNanos();
    }
}
