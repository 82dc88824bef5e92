package io.hypertour.timefold;

import io.hypertour.algorithm.Algorithms;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * One run of a phase. Timefold publishes a best solution only between commands, so the run is cut into slices, one for
 * each command. Without a time limit the slices are counted in iterations, which makes the run repeatable.
 */
final class Run {
    private static final long SHORTEST_SLICE_NANOS = 100_000_000;
    private static final int SEARCH_PER_PUBLISHING = 25;

    private final Settings settings;
    private final Limits limits;
    private final Plan plan;
    private final Geometry geometry;
    private final long seed;
    private final RandomGenerator random;
    private final Calibration calibration = new Calibration();
    private int slicesLeft;
    private boolean started;
    private @Nullable Stage stage;
    private long steps;
    private long publishedAt = Limits.NONE;
    private long publishingNanos = Limits.NONE;

    Run(WorkingSolution<?> working, Settings settings) {
        if (settings.distanceClass == null) {
            throw new IllegalArgumentException(
                    "The HypertourPhase has no distanceClass. Maybe add "
                            + "<property name=\"distanceClass\" value=\"...\"/> with your RouteDistance to its <customProperties>.");
        }
        this.settings = settings;
        limits = new Limits(settings, working.fleet().stopCount());
        plan = new Plan(working);
        geometry = new Geometry(plan.fleet(), settings.distanceClass, limits);
        seed = Objects.requireNonNullElse(settings.seed, 0L);
        random = new SplittableRandom(seed);
        slicesLeft = settings.slices;
    }

    boolean hasSlicesLeft() {
        return slicesLeft > 0;
    }

    void slice(BooleanSupplier phaseTerminated) {
        limits.obey(phaseTerminated);
        slicesLeft--;
        if (publishedAt != Limits.NONE) {
            // The first publishing runs cold code and moves every stop, so the later ones are far cheaper.
            long took = limits.elapsed() - publishedAt;
            publishingNanos = publishingNanos == Limits.NONE ? took / 4 : took;
            publishedAt = Limits.NONE;
        }
        if (!started) {
            started = true;
            stage = start();
            publish();
            if (slicesLeft > 0) {
                return;
            }
        }
        BooleanSupplier sliceIsOver = sliceEnd();
        while (stage != null) {
            while (!stage.isDone()) {
                stage.step();
                steps++;
                if (sliceIsOver.getAsBoolean()) {
                    break;
                }
            }
            publish();
            if (slicesLeft > 0) {
                return;
            }
        }
    }

    private @Nullable Stage start() {
        Fleet fleet = plan.fleet();
        if (fleet.stopCount() == 0 || fleet.openRoutes().length == 0) {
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
                plan, geometry, Objects.requireNonNullElseGet(settings.algorithm, Algorithms::auto), seed, limits);
    }

    private void publish() {
        if (stage == null) {
            return;
        }
        long now = limits.elapsed();
        if (stage.publish()) {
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
        if (slicesLeft == 0) {
            return () -> false;
        }
        if (limits.hasTime()) {
            long now = limits.elapsed();
            long cheapEnough = publishingNanos == Limits.NONE ? 0 : SEARCH_PER_PUBLISHING * publishingNanos;
            long evenShare = limits.remaining() / (slicesLeft + 1);
            long end = now + Math.max(Math.max(SHORTEST_SLICE_NANOS, now / 10), Math.max(cheapEnough, evenShare));
            return () -> limits.elapsed() >= end;
        }
        long evenShare = limits.iterations() == Limits.NONE ? 0 : (limits.iterations() - steps) / (slicesLeft + 1);
        long end = steps + Math.max(steps / 4, evenShare);
        return () -> steps >= end;
    }
}
