package io.hypertour.timefold;

import java.time.Duration;
import java.time.Instant;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** When one run of a phase must end. As a signal it says that the time has come, and then stays raised. */
final class Limits implements BooleanSupplier {
    static final long NONE = Long.MAX_VALUE;

    private static final Duration LONGEST = Duration.ofDays(36_500);
    /** A guess at the time it takes to apply and clone one stop, kept free for the last best solution. */
    private static final long RESERVE_PER_STOP = 3_000;

    private final long start = System.nanoTime();
    private final long time;
    private final long unimprovedTime;
    private final long iterations;
    private final BooleanSupplier signal;
    private BooleanSupplier phaseTerminated = () -> false;
    private long lastImprovement = NONE;
    private boolean raised;

    Limits(Settings settings, SolverTime solver, int stopCount) {
        long allowed = Math.min(
                nanos(settings.spentLimit),
                nanos(settings.deadline == null ? null : Duration.between(Instant.now(), settings.deadline)));
        // A construction takes what it needs, until the solver ends it.
        if (settings.mode != Settings.Mode.CONSTRUCTION) {
            allowed = Math.min(allowed, nanos(allowed == NONE ? solver.share() : solver.left()));
        }
        time = allowed == NONE ? NONE : Math.max(0, allowed - RESERVE_PER_STOP * stopCount);
        unimprovedTime = Math.min(nanos(settings.unimprovedSpentLimit), nanos(solver.unimproved()));
        iterations = settings.iterationLimit == null ? NONE : settings.iterationLimit;
        signal = settings.stop;
    }

    private static long nanos(@Nullable Duration duration) {
        if (duration == null || duration.compareTo(LONGEST) > 0) {
            return NONE;
        }
        return duration.isNegative() ? 0 : duration.toNanos();
    }

    void obey(BooleanSupplier terminated) {
        phaseTerminated = terminated;
    }

    @Override
    public boolean getAsBoolean() {
        if (!raised) {
            long now = elapsed();
            raised = now >= time
                    || now - lastImprovement >= unimprovedTime
                    || signal.getAsBoolean()
                    || phaseTerminated.getAsBoolean();
        }
        return raised;
    }

    /** Restarts the unimproved time, which does not run before the first call. */
    void improved() {
        lastImprovement = elapsed();
    }

    /** Returns the nanoseconds since the start of the phase. */
    long elapsed() {
        return System.nanoTime() - start;
    }

    /** Returns the nanoseconds left, or {@link #NONE}. */
    long remaining() {
        return time == NONE ? NONE : Math.max(0, time - elapsed());
    }

    /** Returns the limit on iterations, or {@link #NONE}. */
    long iterations() {
        return iterations;
    }

    boolean hasTime() {
        return time != NONE;
    }

    boolean hasUnimprovedTime() {
        return unimprovedTime != NONE;
    }
}
