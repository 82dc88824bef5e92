package io.hypertour.timefold;

import io.hypertour.algorithm.Algorithm;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The options of a phase, whether they came from XML or from Java. */
final class Settings {
    /** What the phase does once every stop is placed. */
    enum Mode {
        AUTO,
        CONSTRUCTION,
        HYPER_HEURISTIC,
        EACH_ROUTE
    }

    @Nullable
    Class<?> distanceClass;

    Mode mode = Mode.AUTO;

    @Nullable
    Algorithm algorithm;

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

    BooleanSupplier stop = () -> false;
    Consumer<PhaseProgress> listener = progress -> {};

    Settings copy() {
        Settings copy = new Settings();
        copy.distanceClass = distanceClass;
        copy.mode = mode;
        copy.algorithm = algorithm;
        copy.spentLimit = spentLimit;
        copy.unimprovedSpentLimit = unimprovedSpentLimit;
        copy.deadline = deadline;
        copy.iterationLimit = iterationLimit;
        copy.seed = seed;
        copy.configuredTime = configuredTime;
        copy.threads = threads;
        copy.commands = commands;
        copy.stop = stop;
        copy.listener = listener;
        return copy;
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
