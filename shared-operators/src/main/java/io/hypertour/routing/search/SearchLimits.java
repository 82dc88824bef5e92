package io.hypertour.routing.search;

import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;

/** When a search must end. As a signal it says that the time has come, and then stays raised. */
public final class SearchLimits implements BooleanSupplier {
    public static final long NONE = Long.MAX_VALUE;

    private final LongSupplier clock;
    private final long start;
    private final long time;
    private final long unimprovedTime;
    private final long iterations;
    private BooleanSupplier signal;
    private long lastImprovement = NONE;
    private boolean raised;

    /** The clock and both times are in nanoseconds. Each limit may be {@link #NONE}. */
    public SearchLimits(LongSupplier clock, long time, long unimprovedTime, long iterations, BooleanSupplier signal) {
        this.clock = clock;
        this.time = time;
        this.unimprovedTime = unimprovedTime;
        this.iterations = iterations;
        this.signal = signal;
        start = clock.getAsLong();
    }

    @Override
    public boolean getAsBoolean() {
        if (!raised) {
            long now = elapsed();
            raised = now >= time || now - lastImprovement >= unimprovedTime || signal.getAsBoolean();
        }
        return raised;
    }

    /** Returns a signal that is also raised once a share of the time that is left now has passed. */
    BooleanSupplier after(double share) {
        long end = hasTime() ? elapsed() + (long) (share * (double) remaining()) : NONE;
        return () -> elapsed() >= end || getAsBoolean();
    }

    /** Returns limits for a worker thread, which have the same clock and end only on a signal. */
    SearchLimits forWorker() {
        return new SearchLimits(clock, hasTime() ? NONE - 1 : NONE, NONE, NONE, () -> false);
    }

    /** Lets a worker go on until another signal. */
    void resumeUntil(BooleanSupplier newSignal) {
        signal = newSignal;
        raised = false;
    }

    /** Restarts the unimproved time, which does not run before the first call. */
    void improved() {
        lastImprovement = elapsed();
    }

    /** Returns when the unimproved time last restarted, or {@link #NONE}. */
    public long lastImprovement() {
        return lastImprovement;
    }

    /** Returns the nanoseconds since the start of the search. */
    public long elapsed() {
        return clock.getAsLong() - start;
    }

    /** Returns the nanoseconds left, or {@link #NONE}. */
    public long remaining() {
        return time == NONE ? NONE : Math.max(0, time - elapsed());
    }

    /** Returns the limit on iterations, or {@link #NONE}. */
    public long iterations() {
        return iterations;
    }

    public boolean hasTime() {
        return time != NONE;
    }

    long unimprovedTime() {
        return unimprovedTime;
    }

    boolean hasUnimprovedTime() {
        return unimprovedTime != NONE;
    }
}
