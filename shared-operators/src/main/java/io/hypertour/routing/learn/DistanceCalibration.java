package io.hypertour.routing.learn;

import io.hypertour.routing.plan.Change;
import io.hypertour.routing.plan.Change.Splice;
import io.hypertour.routing.plan.Plan;
import io.hypertour.routing.plan.PlanDistances;
import io.hypertour.routing.plan.PlanScore;
import io.hypertour.routing.plan.Routes;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Learns from trials which level of the score follows the distance, at what rate, and how closely. */
public final class DistanceCalibration {
    private static final int SAMPLES = 32;
    private static final int SKIPPED_BETWEEN_FITS = 2_000;
    private static final double TOLERANCE = 0.05;
    private static final double AGREEING_SHARE = 0.9;

    private final double[] deltas = new double[SAMPLES];
    private final PlanScore[] befores = new PlanScore[SAMPLES];
    private final PlanScore[] afters = new PlanScore[SAMPLES];
    private int count;
    private int skip;
    private int level;
    private double rate;
    private double slack;

    /** Records that the plan got longer by a delta, and how it scored before and after. */
    void observe(PlanScore before, PlanScore after, double delta) {
        if (skip > 0) {
            skip--;
        } else if (delta != 0 && after.firstDifference(before) >= after.hardLevels()) {
            deltas[count] = delta;
            befores[count] = before;
            afters[count] = after;
            if (++count == SAMPLES) {
                fit();
                count = 0;
                skip = SKIPPED_BETWEEN_FITS;
            }
        }
    }

    private void fit() {
        double[] ratios = {};
        level = afters[0].levelCount() - 1;
        for (int candidate = afters[0].hardLevels(); candidate < afters[0].levelCount(); candidate++) {
            double[] positive = positiveRatios(candidate);
            if (positive.length > ratios.length) {
                ratios = positive;
                level = candidate;
            }
        }
        rate = ratios.length == 0 ? 0 : ratios[ratios.length / 2];
        slack = TOLERANCE
                * Arrays.stream(deltas, 0, count).map(Math::abs).average().orElse(0);
    }

    private double[] positiveRatios(int candidate) {
        double[] ratios = new double[count];
        Arrays.setAll(ratios, i -> afters[i].loss(befores[i], candidate) / deltas[i]);
        return Arrays.stream(ratios).filter(ratio -> ratio > 0).sorted().toArray();
    }

    /**
     * Tries a few reversals on the first open route and returns whether the score wants something other than a short
     * route. It leaves the plan as it was.
     */
    public boolean findsDisagreement(Plan plan, PlanDistances distances, RandomGenerator random) {
        int route = plan.fleet().openRoutes()[0];
        int first = plan.fleet().firstFree(route);
        int free = plan.size(route) - first;
        if (free < 2) {
            return false;
        }
        PlanScore score = plan.score();
        count = 0;
        skip = 0;
        int breaking = 0;
        for (int trial = 1; trial < SAMPLES; trial++) {
            int length = random.nextInt(2, Math.min(free, 12) + 1);
            int from = first + random.nextInt(free - length + 1);
            Splice splice =
                    new Splice(route, from, from + length, Routes.reversed(plan.stops(route, from, from + length)));
            PlanScore after = plan.scoreWith(route, splice.appliedTo(plan.route(route)));
            breaking += after.breaksMoreThan(score) ? 1 : 0;
            observe(score, after, distances.delta(plan, Change.of(splice)));
        }
        plan.score();
        if (count == 0) {
            return breaking > 0;
        }
        fit();
        long agreeing = IntStream.range(0, count)
                .filter(i -> predicts(befores[i], afters[i], deltas[i]))
                .count();
        return agreeing < AGREEING_SHARE * count;
    }

    /** Returns whether some level has been seen to rise with the distance, and a plan has nothing on harder ones. */
    boolean appliesTo(PlanScore score) {
        return rate > 0 && score.isZeroAbove(level);
    }

    /** Returns whether that level changed in proportion to the distance. */
    boolean predicts(PlanScore before, PlanScore after, double delta) {
        return Math.abs(after.loss(before, level) - rate * delta) < rate * (slack + TOLERANCE * Math.abs(delta));
    }

    /** Returns the distance that would cost as much as that level has lost. */
    double lossAsDistance(PlanScore before, PlanScore after) {
        return after.loss(before, level) / rate;
    }

    /** Returns the distance that may be lost in rounding. */
    double slack() {
        return slack;
    }
}
