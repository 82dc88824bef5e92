package io.hypertour.routing.surrogate;

import io.hypertour.problem.Permutations;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Learns a {@link PenaltyModel} from trial routes: first for a few stops, then the times of all, then the loads, and last
 * everything together from routes like those of a good plan.
 */
final class LimitSurvey {
    private static final int ROUNDS = 3;
    private static final int MOST_ROUNDS = 8;
    private static final int SWEEPS_PER_ROUND = 3;

    /** A round has about so many visits to each stop. */
    private static final int VISITS_PER_ROUND = 16;

    /** The share of a round's routes that the model must predict in the end. */
    private static final double LEAST_EXPLAINED = 0.7;

    /** Below this share, a second kind of load is tried. */
    private static final double CONVINCING = 0.9;

    private static final double NEARLY_ALL = 0.97;
    private static final int ROUNDS_FOR_TWO_LOADS = 20;

    /** The work of correcting the model by single trials after a round, for each stop and in units of about 10 ns. */
    private static final int WORK_PER_STOP = 10_000;

    private final TrialRoutes routes;
    private final RoutingRegion region;
    private final RandomGenerator random;
    private final PlanShape shape;
    private PenaltyModel model;
    private TrialArchive archive;
    private final List<RouteTrial> trials;
    private final BooleanSupplier terminated;

    private LimitSurvey(
            TrialRoutes routes,
            PlanShape shape,
            TrialArchive archive,
            List<RouteTrial> trials,
            BooleanSupplier terminated) {
        this.routes = routes;
        this.shape = shape;
        this.archive = archive;
        model = archive.model;
        this.trials = trials;
        this.terminated = terminated;
        region = routes.region;
        random = routes.random;
    }

    /** Returns null if the hard penalty is of another kind, or the termination came before every stop was tried. */
    static @Nullable TrialArchive learn(TrialRoutes routes, PlanShape shape, BooleanSupplier terminated) {
        PilotFit pilot = new PilotFit(routes, shape);
        PenaltyModel model = pilot.fit(terminated);
        if (model == null) {
            return null;
        }
        TrialArchive archive = new TrialArchive(model, routes.region, routes.random);
        if (model.isTimed()) {
            new WindowSurvey(routes, shape, pilot, archive, terminated).learnAll();
        }
        return terminated.getAsBoolean()
                ? null
                : new LimitSurvey(routes, shape, archive, pilot.trials, terminated).complete();
    }

    private @Nullable TrialArchive complete() {
        // The load of a pair is aboard only from one of its stops to the other, which the model cannot say.
        if (Arrays.stream(region.partners).allMatch(partner -> partner == RoutingRegion.NONE)) {
            trials.addAll(new LoadSurvey(routes, model, limitsOnTime()).weigh(shape, terminated));
            model.learn(trials, SWEEPS_PER_ROUND, random, terminated);
        }
        double explained = model.isTimed() || !Double.isNaN(model.loadNoise) ? 1 : 0;
        for (int round = 0; isWorthAnotherRound(round, explained); round++) {
            explained = tryFullRoutes();
            if (round < ROUNDS - 1 || explained < CONVINCING) {
                model.learn(trials, SWEEPS_PER_ROUND, random, terminated);
            }
            if (round > 0) {
                correct();
            }
        }
        // Where many routes are mispredicted, the times are the more likely cause.
        boolean loadsSuspected = !model.isTimed() || explained > LEAST_EXPLAINED;
        if (loadsSuspected && explained < CONVINCING && !Double.isNaN(model.loadNoise)) {
            explained = trySecondLoad(explained);
        }
        if (explained < LEAST_EXPLAINED) {
            return null;
        }
        correct();
        if (model.isTimed()) {
            archive.loosenWindows();
        }
        model.trustCapacities();
        return archive;
    }

    private void correct() {
        archive.correctAll(trials, WORK_PER_STOP * (100L + region.stops.length), terminated);
    }

    private static boolean isWorthAnotherRound(int round, double explained) {
        return round < ROUNDS
                ? explained > LEAST_EXPLAINED * round / ROUNDS
                : round < MOST_ROUNDS && explained > LEAST_EXPLAINED && explained < NEARLY_ALL;
    }

    /** Keeps a second kind of load if that halves the errors of a model that predicts this share. Returns the new share. */
    private double trySecondLoad(double withOne) {
        PenaltyModel single = model;
        model = single.withSecondLoad(random);
        double explained = 0;
        for (int round = 0; round < ROUNDS_FOR_TWO_LOADS && explained < 0.99 && !terminated.getAsBoolean(); round++) {
            model.learn(trials, 2 * SWEEPS_PER_ROUND, random, terminated);
            explained = tryFullRoutes();
        }
        if (1 - explained > (1 - withOne) / 2) {
            model = single;
            return withOne;
        }
        archive = new TrialArchive(model, region, random);
        return explained;
    }

    private RouteLimits limitsOnTime() {
        RouteLimits limits = new RouteLimits(region);
        model.describe(limits, 1);
        Arrays.fill(limits.capacities, Double.POSITIVE_INFINITY);
        Arrays.fill(limits.secondCapacities, Double.POSITIVE_INFINITY);
        return limits;
    }

    /**
     * Tries compact routes that are about as full as the limits allow, every other one with a stop out of place.
     *
     * @return the share of them that the model did not get wrong
     */
    private double tryFullRoutes() {
        RouteLimits limits = limitsOnTime();
        int[] order = Permutations.random(region.stops.length, random);
        long visitsLeft = (long) VISITS_PER_ROUND * order.length;
        int count = 0;
        int wrong = 0;
        for (; visitsLeft > 0 && count < 4 * order.length && !terminated.getAsBoolean(); count++) {
            int first = order[count % order.length];
            int type = routes.begin(first);
            if (type != RoutingRegion.NONE) {
                double fullness = random.nextDouble(0.8, 1.3);
                double load = fullness * model.filter.values[model.ofType(type) + PenaltyModel.LOAD];
                int[] stops = routes.compact(
                                type, first, limits, (int) (fullness * shape.size()), load, 1 + random.nextInt(3))
                        .stops();
                RouteTrial trial = routes.measure(type, count % 2 == 0 ? disturbed(stops) : stops);
                visitsLeft -= stops.length;
                wrong += model.explains(trial) ? 0 : 1;
                model.learn(trial, random);
                trials.add(trial);
            }
        }
        return 1 - (double) wrong / (count + 1);
    }

    private int[] disturbed(int[] stops) {
        int at = random.nextInt(stops.length);
        int other = Math.min(stops.length - 1, at + 1 + random.nextInt(3));
        int[] changed = stops.clone();
        changed[at] = stops[other];
        changed[other] = stops[at];
        return changed;
    }
}
