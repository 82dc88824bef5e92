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
        double penalty = hardLoss(type, stops) - emptyLoss;
        for (int stop : stops) {
            if (Double.isNaN(ownPenalties[stop])) {
                ownPenalties[stop] = hardLoss(type, stop) - emptyLoss;
            }
            penalty -= ownPenalties[stop];
        }
        return new RouteTrial(region, type, stops, Math.max(0, penalty));
    }

    private double hardLoss(int type, int... stops) {
        int route = region.representatives[type];
        int[] planStops = new int[stops.length];
        Arrays.setAll(planStops, i -> region.stops[stops[i]]);
        return plan.scoreWith(route, plan.withOnly(route, planStops)).hardLoss();
    }

    /** Measures a route of the plan by emptying it. The plan has this hard loss. */
    RouteTrial measure(RegionRoute route, double planLoss) {
        double penalty = planLoss
                - plan.scoreWith(route.number, plan.withOnly(route.number)).hardLoss();
        int[] stops = route.stops();
        for (int stop : stops) {
            penalty -= region.partners[stop] == RoutingRegion.NONE && !Double.isNaN(ownPenalties[stop])
                    ? ownPenalties[stop]
                    : 0;
        }
        return new RouteTrial(region, route.type, stops, Math.max(0, penalty));
    }
}
