package io.hypertour.routing.learn;

import io.hypertour.routing.plan.Change;
import io.hypertour.routing.plan.Change.Splice;
import io.hypertour.routing.plan.Plan;
import io.hypertour.routing.plan.PlanDistances;
import io.hypertour.routing.plan.PlanScore;
import io.hypertour.routing.plan.Routes;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Estimates what a change costs without a score calculation, from its distance and the {@link LinearTerms}. A cost is
 * one number for all levels: their weighted sum, in units of the main level, which is the one that follows the distance.
 */
public final class CostModel {

    /** A unit of a level outweighs this many units of the next softer one, unless the search relaxes it. */
    private static final double LEVEL_FACTOR = 1e9;

    private final PlanDistances distances;
    private final VehicleTypes types;
    private final DistanceRates distanceRates;
    private final LinearTerms terms;
    private final int hardLevels;
    private final double[] weights;
    private final double[] rates;
    private final int[] surchargedLevels;
    private int relaxed;
    private double guidance;

    CostModel(EmptyPlanTrials trials, PlanDistances distances, VehicleTypes types) {
        this.distances = distances;
        this.types = types;
        distanceRates = new DistanceRates(trials, types);
        terms = new LinearTerms(trials, types, distanceRates);
        hardLevels = trials.emptyScore().hardLevels();
        weights = new double[trials.emptyScore().levelCount()];
        restoreWeights();
        rates = new double[trials.fleet().routeCount()];
        Arrays.setAll(rates, route -> distanceRates.of(types.of(route)));
        surchargedLevels =
                IntStream.range(0, weights.length).filter(terms::hasSurcharges).toArray();
    }

    /** Creates a model for another thread, which has the other's weights and rates whenever those change. */
    CostModel(CostModel original, PlanDistances distances) {
        this.distances = distances;
        types = original.types;
        distanceRates = original.distanceRates;
        terms = original.terms;
        hardLevels = original.hardLevels;
        weights = original.weights;
        rates = original.rates;
        surchargedLevels = original.surchargedLevels;
        follow(original);
    }

    /** Takes over the guidance and the relaxed level of the model that this is a copy of. */
    public void follow(CostModel original) {
        relaxed = original.relaxed;
        guidance = original.guidance;
    }

    public int mainLevel() {
        return distanceRates.level();
    }

    /** Returns whether the main level has a term that is in proportion to the distance. */
    public boolean followsDistance() {
        return distanceRates.areExact();
    }

    /** Returns whether shorter routes tend to be better on a level, as they are for the length of the longest. */
    public boolean growsWithDistance(int level) {
        return distanceRates.growsWithDistance(level);
    }

    /** Returns whether the estimate has been right in all trials on a soft level. */
    public boolean explains(int level) {
        return terms.isComplete(level);
    }

    /** Returns whether the estimate has been right in all trials on the main level and the soft ones above it. */
    public boolean explainsAll() {
        for (int level = hardLevels; level <= mainLevel(); level++) {
            if (!explains(level)) {
                return false;
            }
        }
        return true;
    }

    /** Lets each level outweigh all softer ones. */
    public void restoreWeights() {
        Arrays.setAll(weights, level -> StrictMath.pow(LEVEL_FACTOR, mainLevel() - level));
        relaxed = -1;
    }

    /** Lets the main level make up for a loss on a harder one, until the weights are restored. */
    public void relax(int level, double weight) {
        for (int softer = level; softer < mainLevel(); softer++) {
            weights[softer] = softer == level ? weight : 0;
        }
        relaxed = level;
    }

    /** Returns whether a level may be traded against the main one. So may those between the two. */
    private boolean isRelaxed(int level) {
        return relaxed >= 0 && level >= relaxed;
    }

    /** Returns the cost of getting from one score to another, without the guidance. */
    public double loss(PlanScore before, PlanScore after) {
        double loss = 0;
        for (int level = 0; level < weights.length; level++) {
            loss += weights[level] * after.loss(before, level);
        }
        return loss;
    }

    /** Returns the same, but an infinite one if a level decides that may not be traded against the main one. */
    public double decisiveLoss(PlanScore before, PlanScore after) {
        int level = after.firstDifference(before);
        return level < mainLevel() && !isRelaxed(level)
                ? Math.copySign(Double.POSITIVE_INFINITY, after.loss(before, level))
                : loss(before, after);
    }

    /** Returns the cost of the changes since the plan was committed, given its scores then and now. */
    public double lossSinceCommit(Plan plan, PlanScore before, PlanScore after) {
        double longer = 0;
        for (int i = 0; guidance > 0 && i < plan.uncommitted().size(); i++) {
            int route = plan.uncommitted().get(i);
            Splice back = Splice.between(route, 0, plan.route(route), plan.committed(route));
            longer -= back.isEmpty() ? 0 : distances.delta(plan, back);
        }
        return decisiveLoss(before, after) + guidance * longer;
    }

    /** Returns what the score charges for a unit of distance on a route. */
    public double scoreRate(int route) {
        return rates[route];
    }

    /** Returns the cost of a unit of distance on a route. */
    public double rate(int route) {
        return rates[route] + guidance;
    }

    /** Replaces a rate that is only of a typical size with one measured on the present plan. */
    public void adjustRate(double rate) {
        if (!followsDistance() && rate > 0) {
            Arrays.fill(rates, rate);
        }
    }

    /** Charges this much for each unit of distance on top of the score, which makes its other terms count for less. */
    public void setGuidance(double rate) {
        guidance = rate;
    }

    public double guidance() {
        return guidance;
    }

    /** Returns what one level loses when a route's vehicle is used at all. */
    public double fixedCost(int level, int route) {
        return terms.fixedCost(level, types.of(route));
    }

    /** Returns the cost of using a route's vehicle at all. */
    public double fixedCost(int route) {
        double cost = 0;
        for (int level = hardLevels; level < weights.length; level++) {
            cost += weights[level] * fixedCost(level, route);
        }
        return cost;
    }

    /** Returns how much more a stop costs on this route than on the one that suits it best, apart from its detour. */
    public double surcharge(int stop, int route) {
        double cost = 0;
        for (int level : surchargedLevels) {
            cost += weights[level] * terms.surcharge(level, types.of(route), stop);
        }
        return cost;
    }

    /** Returns whether a stop breaks a hard constraint on this route that it does not break on another. */
    public boolean bars(int stop, int route) {
        for (int level = 0; level < hardLevels; level++) {
            if (terms.surcharge(level, types.of(route), stop) > 0) {
                return true;
            }
        }
        return false;
    }

    public boolean hasSurcharges() {
        return surchargedLevels.length > 0;
    }

    /** Returns what one level gains when a stop is served at all. */
    public double prize(int level, int stop) {
        return terms.prize(level, stop);
    }

    /** Returns what serving a stop gains, apart from its detour. */
    public double prize(int stop) {
        double prize = 0;
        for (int level = hardLevels; level < weights.length; level++) {
            prize += weights[level] * prize(level, stop);
        }
        return prize;
    }

    /** Returns whether the prize tells when an optional stop is worth its detour. */
    public boolean knowsPrize(int stop) {
        return prize(stop) > 0 && (terms.isAdditive(mainLevel()) || prize(mainLevel(), stop) == 0);
    }

    /** Returns the estimated cost of a change. */
    public double delta(Routes routes, Change change) {
        double cost = 0;
        for (Splice splice : change.splices()) {
            cost += delta(routes, splice);
        }
        if (!change.keepsStops()) {
            for (int stop : change.assigned()) {
                cost -= prize(stop);
            }
            for (int stop : change.unassigned()) {
                cost += prize(stop);
            }
        }
        return cost;
    }

    /** Returns the estimated cost of a splice, without prizes. */
    public double delta(Routes routes, Splice splice) {
        int route = splice.route();
        double cost = rate(route) * distances.delta(routes, splice);
        if (hasSurcharges()) {
            for (int stop : splice.stops()) {
                cost += surcharge(stop, route);
            }
            for (int index = splice.from(); index < splice.to(); index++) {
                cost -= surcharge(routes.stop(route, index), route);
            }
        }
        boolean wasEmpty = routes.isEmpty(route);
        boolean isEmpty = splice.stops().length == 0
                && splice.to() - splice.from()
                        == routes.size(route) - routes.fleet().firstFree(route);
        return wasEmpty == isEmpty ? cost : cost + (wasEmpty ? 1 : -1) * fixedCost(route);
    }
}
