package io.hypertour.timefold;

import io.hypertour.algorithm.Algorithm;
import io.hypertour.algorithm.Algorithms;
import io.hypertour.routing.search.RoutingSearch;
import io.hypertour.routing.search.SearchLimits;
import io.hypertour.routing.search.SearchMode;
import io.hypertour.selection.Selection;
import io.hypertour.timefold.bridge.CommandCall;
import io.hypertour.timefold.bridge.SolutionCopy;
import io.hypertour.timefold.bridge.WorkingSolution;
import io.hypertour.timefold.bridge.phase.PhaseHost;
import io.hypertour.timefold.bridge.phase.RunStore;
import io.hypertour.timefold.bridge.phase.RunningPhase;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * One run of a phase, cut into slices after which the best plan is published. If the solver is closed to reflection, only
 * Timefold publishes, between commands: then each command but the last runs one slice. Without a time limit the slices are
 * counted in iterations, which makes the run repeatable.
 */
final class PhaseRun {
    private static final long NONE = SearchLimits.NONE;
    private static final long SHORTEST_SLICE_NANOS = 100_000_000;
    private static final int SEARCH_PER_PUBLISHING = 50;
    /** One command makes at most about this many slices of a known budget. */
    private static final int OWN_SLICES = 100;

    private final PhaseSettings settings;
    private final WorkingSolution<?> working;
    private final PhaseHost host;
    private final PhaseBudget budget;
    private final UserDistances distances;
    private SearchLimits limits;
    private int commandsLeft;
    private boolean stoppedByUser;
    private @Nullable RoutingSearch search;
    private int searches;
    private long earlierIterations;
    private long steps;
    private long lastImprovement;
    private long publishedAt = NONE;
    private long publishingNanos = NONE;

    private PhaseRun(CommandCall<?> call, PhaseSettings settings) {
        if (settings.distances == null) {
            throw new IllegalArgumentException(
                    "The HypertourPhase has no distanceClass. Maybe add "
                            + "<property name=\"distanceClass\" value=\"...\"/> with your RouteDistance to its <customProperties>.");
        }
        this.settings = settings;
        working = call.workingSolution();
        host = RunningPhase.of(call, settings.configured, settings.mode != SearchMode.CONSTRUCTION);
        budget = new PhaseBudget(settings, host, working.fleet(), this::isStopped);
        limits = budget.first();
        distances = new UserDistances(working, settings.distances);
        commandsLeft = settings.commands;
    }

    /** Does the work of one command. */
    static void command(CommandCall<?> call, PhaseSettings settings) {
        PhaseRun run = settings.commands == 1
                ? new PhaseRun(call, settings)
                : RunStore.runOf(
                        call, PhaseRun.class, kept -> kept.commandsLeft > 0, () -> new PhaseRun(call, settings));
        try {
            run.command();
        } catch (RuntimeException | Error e) {
            if (run.search != null) {
                run.search.close();
            }
            throw e;
        }
    }

    private void command() {
        commandsLeft--;
        if (searches == 0) {
            construct();
        } else if (search != null) {
            slice(search);
        }
        while (search != null && (commandsLeft == 0 || host.isOpen())) {
            slice(search);
        }
    }

    private boolean isStopped() {
        noteImprovement();
        stoppedByUser = stoppedByUser || settings.terminated.getAsBoolean();
        return stoppedByUser || host.isTerminated();
    }

    private void noteImprovement() {
        if (search != null && limits.lastImprovement() != lastImprovement) {
            lastImprovement = limits.lastImprovement();
            host.improved();
        }
    }

    private void construct() {
        RoutingSearch first = startSearch();
        publishedAt = System.nanoTime();
        if (first != null) {
            first.publish();
        }
        host.publish();
        if (settings.mode != SearchMode.CONSTRUCTION) {
            host.searchStarted();
        }
        if (first == null) {
            host.phaseEnded();
        } else {
            sliceEnded(first);
        }
    }

    private @Nullable RoutingSearch startSearch() {
        Algorithm auto = settings.selection == null ? Algorithms.auto() : Algorithms.auto(settings.selection);
        RoutingSearch.Options options = new RoutingSearch.Options(
                settings.mode,
                Objects.requireNonNullElse(settings.algorithm, auto),
                Objects.requireNonNullElseGet(settings.selection, Selection::proportionalChoiceFunction),
                Objects.requireNonNullElse(settings.seed, 0L)
                        + (long) searches * working.fleet().routeCount(),
                settings.threads,
                () -> new SolutionCopy(working, distances::forCopy),
                SolutionCopy.expectedNanos(working.fleet()));
        searches++;
        steps = 0;
        search = RoutingSearch.start(working, distances, options, limits);
        lastImprovement = limits.lastImprovement();
        return search;
    }

    private void slice(RoutingSearch running) {
        if (publishedAt != NONE) {
            // The first publishing runs cold code and moves every stop, so the later ones are far cheaper.
            long took = System.nanoTime() - publishedAt;
            publishingNanos = publishingNanos == NONE ? took / 4 : took;
        }
        BooleanSupplier sliceIsOver = sliceEnd();
        long begin = limits.elapsed();
        while (!running.isDone()) {
            running.step();
            steps++;
            noteImprovement();
            host.stepEnded();
            if (sliceIsOver.getAsBoolean() || limits.elapsed() - begin >= budget.longestSlice()) {
                break;
            }
        }
        long now = System.nanoTime();
        publishedAt = running.publish() ? now : NONE;
        host.publish();
        sliceEnded(running);
    }

    private void sliceEnded(RoutingSearch running) {
        settings.listener.accept(new PhaseProgress(earlierIterations + running.iterations(), running.usage()));
        reconsider(running);
        if (!running.isDone()) {
            return;
        }
        running.close();
        search = null;
        earlierIterations += running.iterations();
        boolean nothingToSearch = steps == 0 && !limits.getAsBoolean();
        SearchLimits next = nothingToSearch ? null : budget.next();
        if (next != null) {
            limits = next;
            publishedAt = NONE;
            RoutingSearch following = startSearch();
            if (following != null) {
                reconsider(following);
            }
        }
        if (search == null) {
            host.phaseEnded();
        }
    }

    private void reconsider(RoutingSearch running) {
        running.reconsider();
        // A search that takes over from another reports its start as an improvement.
        lastImprovement = limits.lastImprovement();
    }

    private BooleanSupplier sliceEnd() {
        int slices = commandsLeft == 0 || host.isOpen() ? OWN_SLICES : commandsLeft + 1;
        if (limits.hasTime()) {
            long now = limits.elapsed();
            long cheapEnough = publishingNanos == NONE ? 0 : SEARCH_PER_PUBLISHING * publishingNanos;
            long evenShare = budget.awaitsScore() ? 0 : limits.remaining() / slices;
            long end = now + Math.max(Math.max(SHORTEST_SLICE_NANOS, now / 10), Math.max(cheapEnough, evenShare));
            return () -> limits.elapsed() >= end;
        }
        long evenShare =
                limits.iterations() == NONE || budget.awaitsScore() ? 0 : (limits.iterations() - steps) / slices;
        long end = steps + Math.max(steps / 4, evenShare);
        return () -> steps >= end;
    }
}
