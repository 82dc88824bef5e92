package io.hypertour.timefold;

import io.hypertour.routing.plan.Fleet;
import io.hypertour.routing.search.SearchLimits;
import io.hypertour.routing.search.SearchMode;
import io.hypertour.timefold.bridge.phase.PhaseHost;
import io.hypertour.timefold.bridge.phase.TerminationLimits;
import io.hypertour.timefold.bridge.phase.TerminationLimits.Kind;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Turns the phase's own limits and Timefold's terminations into limits for the search. The first search plans for the time
 * or the steps at which the phase may end. If the terminations are not met by then, searches without an end of their own
 * follow.
 */
final class PhaseBudget {
    private static final long NONE = SearchLimits.NONE;

    /** As a limit on unimproved time, it makes a search run in cycles until its signal. */
    private static final long OPEN_ENDED = NONE - 1;

    private static final Duration LONGEST = Duration.ofDays(36_500);

    /** A guess at the nanoseconds it takes to apply and clone one stop, kept free for the last best solution. */
    private static final long RESERVE_PER_STOP = 3_000;

    private final PhaseSettings settings;
    private final TerminationLimits solver;
    private final Fleet fleet;
    private final BooleanSupplier signal;
    private final long start = System.nanoTime();
    private final boolean shared;

    /** Whether only Timefold's terminations say when the phase ends. */
    private final boolean followsSolver;

    /** The nanoseconds from the start by which the phase must end. */
    private final long latest;

    PhaseBudget(PhaseSettings settings, PhaseHost host, Fleet fleet, BooleanSupplier signal) {
        this.settings = settings;
        this.fleet = fleet;
        this.signal = signal;
        // A construction takes what it needs, until the solver ends it.
        solver = settings.mode == SearchMode.CONSTRUCTION ? TerminationLimits.UNLIMITED : host.limits();
        shared = host.sharesLimits();
        long own = Math.min(
                nanos(settings.spentLimit),
                nanos(settings.deadline == null ? null : Duration.between(Instant.now(), settings.deadline)));
        followsSolver = host.isOpen()
                && !shared
                && !solver.kinds().isEmpty()
                && own == NONE
                && settings.iterationLimit == null
                && settings.unimprovedSpentLimit == null;
        latest = shared && own == NONE ? share(solver.plannedTime()) : Math.min(own, nanos(solver.latestTime()));
    }

    SearchLimits first() {
        long time = followsSolver && !isLatest(solver.plannedTime()) ? nanos(solver.plannedTime()) : timeLeft();
        long unimproved = Math.min(nanos(settings.unimprovedSpentLimit), share(solver.unimprovedTime()));
        long steps = solver.plannedSteps();
        if (!followsSolver || steps == NONE) {
            steps = NONE;
        } else if (settings.mode == SearchMode.EACH_ROUTE) {
            steps = Math.max(1, steps / Math.max(1, fleet.openRoutes().length));
        }
        // One cooling needs a known end. A score limit does not spoil that, but a count or a lack of progress does.
        boolean endIsKnown = (time != NONE || steps != NONE)
                && Set.of(Kind.TIME, Kind.STEPS, Kind.BEST_SCORE).containsAll(solver.kinds());
        return new SearchLimits(
                System::nanoTime,
                time,
                followsSolver && !endIsKnown ? Math.min(unimproved, OPEN_ENDED) : unimproved,
                Objects.requireNonNullElse(settings.iterationLimit, steps),
                signal);
    }

    /** Returns the limits for one more search after one has ended, or null if the phase is over. */
    @Nullable
    SearchLimits next() {
        long time = timeLeft();
        if (!followsSolver || isLatest(solver.plannedTime()) || time == 0 || signal.getAsBoolean()) {
            return null;
        }
        return new SearchLimits(System::nanoTime, time, OPEN_ENDED, NONE, signal);
    }

    /** Returns the longest time in nanoseconds for which the terminations can do without the best score. */
    long longestSlice() {
        return solver.scoreWindow() == NONE ? NONE : nanos(solver.scoreWindow()) / 4;
    }

    /** Returns whether a termination waits for a certain score. */
    boolean awaitsScore() {
        return solver.kinds().contains(Kind.BEST_SCORE);
    }

    private boolean isLatest(long millis) {
        return latest != NONE && nanos(millis) >= latest;
    }

    private long timeLeft() {
        return latest == NONE
                ? NONE
                : Math.max(0, latest - (System.nanoTime() - start) - RESERVE_PER_STOP * fleet.stopCount());
    }

    /** Returns the phase's part of one of the solver's times, in nanoseconds. */
    private long share(long millis) {
        return nanos(shared && millis != NONE ? millis / 2 : millis);
    }

    private static long nanos(long millis) {
        return nanos(Duration.ofMillis(millis));
    }

    private static long nanos(@Nullable Duration duration) {
        if (duration == null || duration.compareTo(LONGEST) > 0) {
            return NONE;
        }
        return duration.isNegative() ? 0 : duration.toNanos();
    }
}
