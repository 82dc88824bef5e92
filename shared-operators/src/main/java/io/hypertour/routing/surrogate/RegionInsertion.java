package io.hypertour.routing.surrogate;

import java.util.random.RandomGenerator;

/** Inserts a stop, or an ordered pair, into a {@link RegionPlan} at the cheapest place that keeps the limits. */
final class RegionInsertion {
    private static final int NEIGHBOURS = 24;
    private static final int MOST_TYPES = 12;

    private final RegionPlan plan;
    private final RoutingRegion region;
    private final RandomGenerator random;
    private final PlaceSearch places;

    /** By route, from ELSEWHERE on: the number of the insertion that last made it a candidate. */
    private final long[] marks;

    private final int[] candidates;
    private int count;
    private long insertions;

    RegionInsertion(RegionPlan plan, RandomGenerator random) {
        this.plan = plan;
        this.random = random;
        region = plan.region;
        places = new PlaceSearch(region, plan.limits, random);
        marks = new long[plan.routes.length - RegionPlan.ELSEWHERE];
        candidates = new int[marks.length];
    }

    /** Returns the work so far, in units of about 10 ns. */
    long work() {
        return 25 * insertions + places.gapsSeen / 4;
    }

    /** Inserts a stop, with its partner if it has one. Returns the cost, or infinity if no place costs less than this. */
    double insert(int stop, double highestCost, boolean opensRoutes) {
        int partner = region.partners[stop];
        int first = region.follows[stop] ? partner : stop;
        int second = region.follows[stop] ? stop : partner;
        places.begin(first, second, highestCost);
        insertions++;
        marks[0] = insertions;
        marks[1] = insertions;
        count = 0;
        for (int i = 0; i < plan.edited.size(); i++) {
            addCandidate(plan.edited.get(i));
        }
        addRoutesNear(stop);
        if (partner != RoutingRegion.NONE) {
            addRoutesNear(partner);
        }
        for (int i = 0; i < count; i++) {
            RegionRoute route = plan.routes[candidates[i]];
            if (opensRoutes || route.size > 0) {
                places.scan(route);
            }
        }
        if (opensRoutes && !plan.limits.cannotLead[first]) {
            scanEmptyRoutes(first);
        }
        if (places.route == RoutingRegion.NONE) {
            return Double.POSITIVE_INFINITY;
        }
        RegionRoute route = plan.edit(places.route);
        places.insertInto(route);
        plan.routeOf[first] = route.number;
        plan.routeOf[second == RoutingRegion.NONE ? first : second] = route.number;
        return places.cost;
    }

    private void addRoutesNear(int stop) {
        int[] near = region.neighbours[stop];
        for (int rank = 0, ranks = Math.min(NEIGHBOURS, near.length); rank < ranks; rank++) {
            addCandidate(plan.routeOf[near[rank]]);
        }
    }

    /** This has no branch, since the processor could not predict it. */
    private void addCandidate(int route) {
        candidates[count] = route;
        count += (int) ((marks[route - RegionPlan.ELSEWHERE] - insertions) >>> 63);
        marks[route - RegionPlan.ELSEWHERE] = insertions;
    }

    private void scanEmptyRoutes(int stop) {
        int types = plan.routesOfType.length;
        for (int i = 0; i < Math.min(types, MOST_TYPES); i++) {
            int type = types > MOST_TYPES ? random.nextInt(types) : i;
            float outward = region.into[stop][region.start(type)] - region.from[region.start(type)][region.end(type)];
            if (region.fixedCosts[type] + region.rates[type] * outward < places.cost) {
                int route = plan.emptyRoute(type);
                if (route >= 0) {
                    places.scan(plan.routes[route]);
                }
            }
        }
    }
}
