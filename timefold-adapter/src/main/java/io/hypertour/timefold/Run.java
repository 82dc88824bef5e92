package io.hypertour.timefold;

import io.hypertour.algorithm.Algorithms;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * One run of a phase, cut into slices after which the best plan is published. Timefold publishes between commands, so
 * each command but the last runs one slice; the last runs the rest and publishes by itself if it can. Without a time
 * limit the slices are counted in iterations, which makes the run repeatable.
 */
final class Run {
    private static final long SHORTEST_SLICE_NANOS = 100_000_000;
    private static final int SEARCH_PER_PUBLISHING = 50;
    /** The last command makes at most about this many slices of a known budget. */
    private static final int OWN_SLICES = 100;

    private final Settings settings;
    private final Limits limits;
    private final Plan plan;
    private final Geometry geometry;
    private final long seed;
    private final RandomGenerator random;
    private final Calibration calibration = new Calibration();
    private int commandsLeft;
    private boolean started;
    private @Nullable Stage stage;
    private long steps;
    private long publishedAt = Limits.NONE;
    private long publishingNanos = Limits.NONE;

    Run(WorkingSolution<?> working, Settings settings, SolverTime time) {
        if (settings.distanceClass == null) {
            throw new IllegalArgumentException(
                    "The HypertourPhase has no distanceClass. Maybe add "
                            + "<property name=\"distanceClass\" value=\"...\"/> with your RouteDistance to its <customProperties>.");
        }
        this.settings = settings;
        limits = new Limits(settings, time, working.fleet().stopCount());
        plan = new Plan(working);
        geometry = new Geometry(plan.fleet(), settings.distanceClass, limits);
        seed = Objects.requireNonNullElse(settings.seed, 0L);
        random = new SplittableRandom(seed);
        commandsLeft = settings.commands;
    }

    boolean hasCommandsLeft() {
        return commandsLeft > 0;
    }

    /** The announcer, if there is one, makes Timefold publish the working solution in the middle of a command. */
    void command(BooleanSupplier phaseTerminated, @Nullable Runnable announcer) {
        limits.obey(phaseTerminated);
        commandsLeft--;
        slice();
        while (commandsLeft == 0 && stage != null) {
            if (announcer != null && publishedAt != Limits.NONE) {
                announcer.run();
            }
            slice();
        }
    }

    private void slice() {
        if (publishedAt != Limits.NONE) {
            // The first publishing runs cold code and moves every stop, so the later ones are far cheaper.
            long took = limits.elapsed() - publishedAt;
            publishingNanos = publishingNanos == Limits.NONE ? took / 4 : took;
            publishedAt = Limits.NONE;
        }
        if (!started) {
            started = true;
            stage = start();
        } else if (stage != null) {
            BooleanSupplier sliceIsOver = sliceEnd();
            while (!stage.isDone()) {
                stage.step();
                steps++;
                if (sliceIsOver.getAsBoolean()) {
                    break;
                }
            }
        }
        publish();
    }

    private @Nullable Stage start() {
        Fleet fleet = plan.fleet();
        if (fleet.isIdle()) {
            return null;
        }
        boolean byRoute = settings.mode == Settings.Mode.EACH_ROUTE
                || (settings.mode == Settings.Mode.AUTO && fleet.openRoutes().length == 1 && !fleet.hasOptionalStops());
        // An algorithm builds a sole route in its own way.
        if (!byRoute || plan.soleEmptyRoute() == Routes.UNASSIGNED) {
            new PlanConstruction(plan, geometry, calibration, random, limits).placeAll();
        }
        if (settings.mode == Settings.Mode.CONSTRUCTION) {
            return null;
        } else if (!byRoute) {
            return new PlanSearch(plan, geometry, calibration, random, limits);
        }
        return new RouteSearch(
                plan,
                geometry,
                Objects.requireNonNullElseGet(settings.algorithm, Algorithms::auto),
                seed,
                settings.threads,
                limits);
    }

    private void publish() {
        if (stage == null) {
            return;
        }
        long now = limits.elapsed();
        if (stage.publish() || steps == 0) {
            publishedAt = now;
        }
        settings.listener.accept(stage.progress());
        if (settings.mode == Settings.Mode.AUTO
                && stage instanceof RouteSearch search
                && !limits.getAsBoolean()
                && (search.isOverruled() || (steps == 0 && calibration.findsDisagreement(plan, geometry, random)))) {
            stage = new PlanSearch(plan, geometry, calibration, random, limits);
        } else if (stage.isDone()) {
            stage = null;
        }
    }

    private BooleanSupplier sliceEnd() {
        int slices = commandsLeft == 0 ? OWN_SLICES : commandsLeft + 1;
        if (limits.hasTime()) {
            long now = limits.elapsed();
            long cheapEnough = publishingNanos == Limits.NONE ? 0 : SEARCH_PER_PUBLISHING * publishingNanos;
            long evenShare = limits.remaining() / slices;
            long end = now + Math.max(Math.max(SHORTEST_SLICE_NANOS, now / 10), Math.max(cheapEnough, evenShare));
            return () -> limits.elapsed() >= end;
        }
        long evenShare = limits.iterations() == Limits.NONE ? 0 : (limits.iterations() - steps) / slices;
        long end = steps + Math.max(steps / 4, evenShare);
        return () -> steps >= end;
    }
}
