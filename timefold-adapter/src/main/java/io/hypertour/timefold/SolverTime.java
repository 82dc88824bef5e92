package io.hypertour.timefold;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * The time that a solver's own terminations leave to a phase.
 *
 * @param left the time until Timefold ends the phase
 * @param share the part of it that a phase without a limit of its own takes
 * @param unimproved how long the phase may go without a better plan
 */
record SolverTime(
        @Nullable Duration left,
        @Nullable Duration share,
        @Nullable Duration unimproved) {
    static final SolverTime UNLIMITED = new SolverTime(null, null, null);

    /**
     * Takes milliseconds, or {@link Limits#NONE}.
     *
     * @param shared whether later phases live on the same time
     */
    static SolverTime of(long left, boolean shared, long unimproved) {
        Duration patience = unimproved == Limits.NONE ? null : Duration.ofMillis(unimproved);
        if (left == Limits.NONE) {
            return new SolverTime(null, null, patience);
        }
        // A little is kept back, because Timefold warns of a phase that it had to end itself.
        Duration usable = Duration.ofMillis(left - Math.min(left / 50, 200));
        return new SolverTime(usable, shared ? usable.dividedBy(2) : usable, patience);
    }
}
