package io.hypertour.timefold;

import io.hypertour.algorithm.Algorithm;
import io.hypertour.algorithm.Algorithms;
import io.hypertour.routing.search.RoutingSearch;
import io.hypertour.routing.search.SearchLimits;
import io.hypertour.selection.Selection;
import io.hypertour.timefold.bridge.SolutionCopy;
import io.hypertour.timefold.bridge.SolverTime;
import io.hypertour.timefold.bridge.WorkingSolution;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * One run of a phase, cut into slices after which the best plan is published. Timefold publishes between commands, so
 * each command but the last runs one slice; the last runs the rest and publishes by itself if it can. Without a time
 * limit the slices are counted in iterations, which makes the run repeatable.
 */
final class PhaseRun {
    private static final long SHORTEST_SLICE_NANOS = 100_000_000;
    private static final int SEARCH_PER_PUBLISHING = 50;
    /** The last command makes at most about this many slices of a known budget. */
    private static final int OWN_SLICES = 100;

    private final PhaseSettings settings;
    private final SearchLimits limits;
    private final WorkingSolution<?> working;
    private final UserDistances distances;
    private BooleanSupplier phaseTerminated = () -> false;
    private int commandsLeft;
    private boolean started;
    private @Nullable RoutingSearch search;
    private long steps;
    private long publishedAt = SearchLimits.NONE;
    private long publishingNanos = SearchLimits.NONE;

    PhaseRun(WorkingSolution<?> working, PhaseSettings settings, SolverTime time) {
        if (settings.distanceClass == null) {
            throw new IllegalArgumentException(
                    "The HypertourPhase has no distanceClass. Maybe add "
                            + "<property name=\"distanceClass\" value=\"...\"/> with your RouteDistance to its <customProperties>.");
        }
        this.settings = settings;
        this.working = working;
        limits = settings.limits(time, working.fleet().stopCount(), () -> phaseTerminated.getAsBoolean());
        distances = new UserDistances(working, settings.distanceClass);
        commandsLeft = settings.commands;
    }

    boolean hasCommandsLeft() {
        return commandsLeft > 0;
    }

    /** The announcer, if there is one, makes Timefold publish the working solution in the middle of a command. */
    void command(BooleanSupplier terminated, @Nullable Runnable announcer) {
        phaseTerminated = terminated;
        commandsLeft--;
        slice();
        while (commandsLeft == 0 && search != null) {
            if (announcer != null && publishedAt != SearchLimits.NONE) {
                announcer.run();
            }
            slice();
        }
    }

    private void slice() {
        if (publishedAt != SearchLimits.NONE) {
            // The first publishing runs cold code and moves every stop, so the later ones are far cheaper.
            long took = limits.elapsed() - publishedAt;
            publishingNanos = publishingNanos == SearchLimits.NONE ? took / 4 : took;
            publishedAt = SearchLimits.NONE;
        }
        if (!started) {
            started = true;
            search = start();
        } else if (search != null) {
            BooleanSupplier sliceIsOver = sliceEnd();
            while (!search.isDone()) {
                search.step();
                steps++;
                if (sliceIsOver.getAsBoolean()) {
                    break;
                }
            }
        }
        publish();
    }

    private @Nullable RoutingSearch start() {
        Algorithm auto = settings.selection == null ? Algorithms.auto() : Algorithms.auto(settings.selection);
        RoutingSearch.Options options = new RoutingSearch.Options(
                settings.mode,
                Objects.requireNonNullElse(settings.algorithm, auto),
                Objects.requireNonNullElseGet(settings.selection, Selection::proportionalChoiceFunction),
                Objects.requireNonNullElse(settings.seed, 0L),
                settings.threads,
                () -> new SolutionCopy(working, distances::forCopy),
                SolutionCopy.expectedNanos(working.fleet()));
        return RoutingSearch.start(working, distances, options, limits);
    }

    private void publish() {
        if (search == null) {
            return;
        }
        long now = limits.elapsed();
        if (search.publish() || steps == 0) {
            publishedAt = now;
        }
        settings.listener.accept(new PhaseProgress(search.iterations(), search.usage()));
        search.reconsider();
        if (search.isDone()) {
            search.close();
            search = null;
        }
    }

    private BooleanSupplier sliceEnd() {
        int slices = commandsLeft == 0 ? OWN_SLICES : commandsLeft + 1;
        if (limits.hasTime()) {
            long now = limits.elapsed();
            long cheapEnough = publishingNanos == SearchLimits.NONE ? 0 : SEARCH_PER_PUBLISHING * publishingNanos;
            long evenShare = limits.remaining() / slices;
            long end = now + Math.max(Math.max(SHORTEST_SLICE_NANOS, now / 10), Math.max(cheapEnough, evenShare));
            return () -> limits.elapsed() >= end;
        }
        long evenShare = limits.iterations() == SearchLimits.NONE ? 0 : (limits.iterations() - steps) / slices;
        long end = steps + Math.max(steps / 4, evenShare);
        return () -> steps >= end;
    }
}
