package io.hypertour.routing.surrogate;

import io.hypertour.routing.plan.Plan;
import java.util.Arrays;

/**
 * Measures the hard penalty of single routes. What a stop costs on a route of its own, as half of a pair or by no longer
 * being left out, does not count.
 */
final class RouteTrials {
    final RoutingRegion region;

    private final Plan plan;
    private final double[] ownPenalties;

    RouteTrials(Plan plan, RoutingRegion region) {
        this.plan = plan;
        this.region = region;
        ownPenalties = new double[region.stops.length];
        Arrays.fill(ownPenalties, Double.NaN);
    }

    /** Returns the same trials on another plan. */
    RouteTrials on(Plan other) {
        RouteTrials copy = new RouteTrials(other, region);
        System.arraycopy(ownPenalties, 0, copy.ownPenalties, 0, ownPenalties.length);
        return copy;
    }

    /** Measures a route in a plan that has been emptied and has this hard loss. No stop may be there with its partner. */
    RouteTrial measure(int type, int[] stops, double emptyLoss) {
        int route = region.representatives[type];
        double penalty = hardLoss(route, stops) - emptyLoss;
        for (int stop : stops) {
            if (Double.isNaN(ownPenalties[stop])) {
                ownPenalties[stop] = hardLoss(route, stop) - emptyLoss;
            }
            penalty -= ownPenalties[stop];
        }
        return new RouteTrial(region, type, stops, Math.max(0, penalty));
    }

    /** Returns the hard loss of the plan with only these stops on a route. */
    double hardLoss(int route, int... stops) {
        int[] planStops = new int[stops.length];
        Arrays.setAll(planStops, i -> region.stops[stops[i]]);
        return plan.scoreWith(route, plan.withOnly(route, planStops)).hardLoss();
    }

    /**
     * Returns the trial of some stops on a route of the plan.
     *
     * @param addedLoss what they add to the hard loss of the plan in which that route is empty
     */
    RouteTrial of(RegionRoute route, int[] stops, double addedLoss) {
        double penalty = addedLoss;
        for (int stop : stops) {
            penalty -= region.partners[stop] == RoutingRegion.NONE && !Double.isNaN(ownPenalties[stop])
                    ? ownPenalties[stop]
                    : 0;
        }
        return new RouteTrial(region, route.type, stops, Math.max(0, penalty));
    }
}
