package io.hypertour.timefold;

import io.hypertour.algorithm.Algorithm;
import io.hypertour.routing.search.SearchMode;
import io.hypertour.selection.Selection;
import io.hypertour.timefold.bridge.phase.ConfiguredTermination;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The options of a phase, whether they came from XML or from Java. */
final class PhaseSettings {
    @Nullable
    DistanceSupplier distances;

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

    /** What {@link Hypertour#applyTo} saw. */
    ConfiguredTermination configured = ConfiguredTermination.UNKNOWN;

    int threads = 1;
    /** How many times the phase lists the command. */
    int commands = 1;

    BooleanSupplier terminated = () -> false;
    Consumer<PhaseProgress> listener = progress -> {};

    PhaseSettings copy() {
        PhaseSettings copy = new PhaseSettings();
        copy.distances = distances;
        copy.mode = mode;
        copy.algorithm = algorithm;
        copy.selection = selection;
        copy.spentLimit = spentLimit;
        copy.unimprovedSpentLimit = unimprovedSpentLimit;
        copy.deadline = deadline;
        copy.iterationLimit = iterationLimit;
        copy.seed = seed;
        copy.configured = configured;
        copy.threads = threads;
        copy.commands = commands;
        copy.terminated = terminated;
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
