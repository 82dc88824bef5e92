package io.hypertour.routing.surrogate;

import io.hypertour.routing.plan.Change.Splice;
import io.hypertour.routing.plan.Plan;
import io.hypertour.routing.plan.PlanDistances;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Limits that come from a {@link PenaltyModel}, and that every route on which they prove wrong corrects. */
final class LearntLimits {
    private static final int MOST_CORRECTIONS = 8;

    /** How many parts of a broken route are tried. */
    private static final int PARTS = 9;

    // In multiples of the model's noise: how much looser than the model the limits are at first, and at the least.
    private static final double LOOSEST = 10;
    private static final double TIGHTEST = 0.05;

    final RouteLimits limits;

    private final RouteTrials trials;
    private final TrialArchive archive;
    private final PenaltyModel model;
    private final RandomGenerator random;
    private double looseness = LOOSEST;

    private LearntLimits(RouteTrials trials, TrialArchive archive, RandomGenerator random) {
        this.trials = trials;
        this.archive = archive;
        this.random = random;
        model = archive.model;
        limits = new RouteLimits(trials.region);
        model.describe(limits, looseness);
    }

    /** Makes the trials and leaves the plan as it was. Returns null if the limits cannot be learnt in time. */
    static @Nullable LearntLimits survey(
            Plan plan,
            PlanDistances distances,
            RoutingRegion region,
            RandomGenerator random,
            BooleanSupplier terminated) {
        PlanShape shape = PlanShape.of(plan, distances);
        int[][] before = plan.snapshot();
        plan.clear();
        RouteTrials trials = new RouteTrials(plan, region);
        TrialArchive archive =
                LimitSurvey.learn(new TrialRoutes(trials, plan.score().hardLoss(), random), shape, terminated);
        plan.restore(before);
        return archive == null ? null : new LearntLimits(trials, archive, random);
    }

    /** Returns the work of learning so far, in units of about 10 ns. */
    long work() {
        return model.work;
    }

    /** Returns limits that go on learning by themselves, from another plan. */
    LearntLimits on(Plan other, RandomGenerator otherRandom) {
        return new LearntLimits(trials.on(other), new TrialArchive(archive, otherRandom), otherRandom);
    }

    /** Learns from routes that keep these limits, in a plan that has this hard loss nonetheless. */
    void learnFromBroken(List<RegionRoute> routes, double planLoss) {
        double explained = 0;
        for (int i = 0; i < routes.size() && explained < planLoss; i++) {
            RegionRoute route = routes.get(i);
            double emptyLoss = trials.hardLoss(route.number);
            RouteTrial trial = trials.of(route, route.stops(), planLoss - emptyLoss);
            explained += trial.penalty;
            if (trial.penalty > 0) {
                if (model.explains(trial)) {
                    // Where routes are seldom exactly at a limit, the looseness lets more wrong ones pass than right.
                    looseness = Math.max(TIGHTEST, 0.8 * looseness);
                } else {
                    narrowDown(route, emptyLoss);
                }
                learn(trial);
            }
        }
        model.describe(limits, looseness);
    }

    /** Tries ever smaller parts of a route that the model gets wrong, since one trial fits too many explanations. */
    private void narrowDown(RegionRoute route, double emptyLoss) {
        int[] stops = route.stops();
        for (int i = 0; i < PARTS && stops.length > 1; i++) {
            int length = 1 + random.nextInt(Math.max(1, stops.length / 2));
            int from = i % 3 == 0 ? stops.length - length : i % 3 == 1 ? 0 : random.nextInt(stops.length - length + 1);
            int[] part = withoutSplitPairs(new Splice(0, from, from + length, new int[0]).appliedTo(stops));
            if (part.length > 0) {
                RouteTrial trial = trials.of(route, part, trials.hardLoss(route.number, part) - emptyLoss);
                archive.add(trial);
                stops = model.explains(trial) ? stops : part;
            }
        }
    }

    private int[] withoutSplitPairs(int[] stops) {
        int[] partners = trials.region.partners;
        return Arrays.stream(stops)
                .filter(stop -> partners[stop] == RoutingRegion.NONE
                        || Arrays.stream(stops).anyMatch(other -> other == partners[stop]))
                .toArray();
    }

    /** Learns from routes that break these limits and no constraint. */
    void learnFromFeasible(List<RegionRoute> routes) {
        routes.forEach(route -> learn(new RouteTrial(trials.region, route.type, route.stops(), 0)));
        model.describe(limits, looseness);
    }

    private void learn(RouteTrial trial) {
        // A feasible route of the plan must be allowed, whatever other trials say.
        if (model.explains(trial) || (!archive.correct(trial) && trial.penalty == 0)) {
            int corrections = 0;
            while (corrections < MOST_CORRECTIONS && model.learn(trial, random)) {
                corrections++;
            }
        }
        archive.add(trial);
    }
}
