package io.hypertour.timefold;

import io.hypertour.algorithm.Algorithm;
import io.hypertour.routing.search.SearchLimits;
import io.hypertour.routing.search.SearchMode;
import io.hypertour.selection.Selection;
import io.hypertour.timefold.bridge.SolverTime;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The options of a phase, whether they came from XML or from Java. */
final class PhaseSettings {
    private static final Duration LONGEST = Duration.ofDays(36_500);

    /** A guess at the nanoseconds it takes to apply and clone one stop, kept free for the last best solution. */
    private static final long RESERVE_PER_STOP = 3_000;

    @Nullable
    Class<?> distanceClass;

    SearchMode mode = SearchMode.AUTO;

    @Nullable
    Algorithm algorithm;

    @Nullable
    Selection selection;

    @Nullable
    Duration spentLimit;

    @Nullable
    Duration unimprovedSpentLimit;

    @Nullable
    Instant deadline;

    @Nullable
    Long iterationLimit;

    @Nullable
    Long seed;

    /** What the solver's configuration says, for when its running phase cannot be asked. */
    SolverTime configuredTime = SolverTime.UNLIMITED;

    int threads = 1;
    /** How many times the phase lists the command. */
    int commands = 1;

    BooleanSupplier terminated = () -> false;
    Consumer<PhaseProgress> listener = progress -> {};

    PhaseSettings copy() {
        PhaseSettings copy = new PhaseSettings();
        copy.distanceClass = distanceClass;
        copy.mode = mode;
        copy.algorithm = algorithm;
        copy.selection = selection;
        copy.spentLimit = spentLimit;
        copy.unimprovedSpentLimit = unimprovedSpentLimit;
        copy.deadline = deadline;
        copy.iterationLimit = iterationLimit;
        copy.seed = seed;
        copy.configuredTime = configuredTime;
        copy.threads = threads;
        copy.commands = commands;
        copy.terminated = terminated;
        copy.listener = listener;
        return copy;
    }

    /** Returns the limits of a run that starts now. */
    SearchLimits limits(SolverTime solver, int stopCount, BooleanSupplier phaseTerminated) {
        long allowed =
                Math.min(nanos(spentLimit), nanos(deadline == null ? null : Duration.between(Instant.now(), deadline)));
        // A construction takes what it needs, until the solver ends it.
        if (mode != SearchMode.CONSTRUCTION) {
            allowed = Math.min(allowed, nanos(allowed == SearchLimits.NONE ? solver.share() : solver.left()));
        }
        return new SearchLimits(
                System::nanoTime,
                allowed == SearchLimits.NONE ? allowed : Math.max(0, allowed - RESERVE_PER_STOP * stopCount),
                Math.min(nanos(unimprovedSpentLimit), nanos(solver.unimproved())),
                Objects.requireNonNullElse(iterationLimit, SearchLimits.NONE),
                () -> terminated.getAsBoolean() || phaseTerminated.getAsBoolean());
    }

    private static long nanos(@Nullable Duration duration) {
        if (duration == null || duration.compareTo(LONGEST) > 0) {
            return SearchLimits.NONE;
        }
        return duration.isNegative() ? 0 : duration.toNanos();
    }

    static Duration requireNotNegative(String name, Duration duration) {
        if (Objects.requireNonNull(duration, name).isNegative()) {
            throw new IllegalArgumentException(
                    "The %s (%s) is negative. Maybe leave it out.".formatted(name, duration));
        }
        return duration;
    }

    static long requireIterations(long limit) {
        if (limit < 0) {
            throw new IllegalArgumentException(
                    "The iterationLimit (%d) is negative. Maybe leave it out.".formatted(limit));
        }
        return limit;
    }
}
