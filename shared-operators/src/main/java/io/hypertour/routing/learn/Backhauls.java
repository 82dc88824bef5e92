package io.hypertour.routing.learn;

import io.hypertour.routing.plan.Plan;
import io.hypertour.routing.plan.PlanDistances;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a score under which a route has two parts, as when it delivers first and then collects. Each stop
 * belongs to one of the parts, and each part has a capacity of its own.
 *
 * @param late the stops of the second part
 * @param mayStartLate whether a route may do without a first part
 */
public record Backhauls(BitSet late, boolean mayStartLate, CapacityEstimator firstPart, CapacityEstimator secondPart) {
    private static final int PAIRS = 40;

    /** Takes about four score calculations for each stop. Returns null if the score is of another kind. */
    public static @Nullable Backhauls survey(
            Plan plan, PlanDistances distances, RandomGenerator random, BooleanSupplier terminated) {
        int[][] before = plan.snapshot();
        EmptyPlanTrials trials = new EmptyPlanTrials(plan, distances, random, terminated);
        Backhauls found = null;
        int route = plan.fleet().openRoutes()[0];
        for (int i = 0; i < PAIRS && !plan.fleet().hasRanges() && trials.stops().length > 2; i++) {
            int[] pair = trials.draw(2);
            if (trials.hardLoss(route, pair) < trials.hardLoss(route, pair[1], pair[0])) {
                found = survey(plan, trials, pair[0], pair[1]);
                break;
            }
        }
        plan.restore(before);
        return found;
    }

    /** Each stop must fit between these two, and either before them or after them. */
    private static @Nullable Backhauls survey(Plan plan, EmptyPlanTrials trials, int first, int last) {
        int route = plan.fleet().openRoutes()[0];
        BitSet late = new BitSet();
        late.set(last);
        for (int stop : trials.stops()) {
            if (stop != first && stop != last) {
                double between = trials.hardLoss(route, first, stop, last);
                late.set(stop, trials.hardLoss(route, stop, first, last) > between);
                if (late.get(stop) == trials.hardLoss(route, first, last, stop) > between || trials.isOver()) {
                    return null;
                }
            }
        }
        int[] early =
                Arrays.stream(trials.stops()).filter(stop -> !late.get(stop)).toArray();
        if (early.length < 2) {
            return null;
        }
        CapacityEstimator firstPart = CapacityEstimator.survey(plan, trials.among(early));
        CapacityEstimator secondPart =
                CapacityEstimator.survey(plan, trials.among(late.stream().toArray(), early[0], early[1]));
        return firstPart == null || secondPart == null
                ? null
                : new Backhauls(late, trials.hardLoss(route, last) <= 0, firstPart, secondPart);
    }
}
