package io.hypertour.timefold;

import io.hypertour.problem.Neighbours;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/** The places worth trying for one stop, handed out by increasing detour. Reused from stop to stop. */
final class Gaps {
    private static final int EMPTY_ROUTES_SEEN = 8;

    private final Plan plan;
    private final Fleet fleet;
    private final Geometry geometry;
    private final RandomGenerator random;
    private final Detours costs;
    private final RouteSet nearRoutes;
    /** When the gap after a stop, or at the start of a route (numbered after the stops), was last added. */
    private final long[] added;

    private long round;
    private int stop;
    private double longest;
    private int count;
    private int[] routes = new int[128];
    private int[] indices = new int[128];
    private double[] detours = new double[128];

    Gaps(Plan plan, Geometry geometry, RandomGenerator random) {
        this.plan = plan;
        this.geometry = geometry;
        this.random = random;
        fleet = plan.fleet();
        costs = new Detours(fleet, geometry);
        nearRoutes = new RouteSet(fleet.routeCount());
        added = new long[fleet.stopCount() + fleet.routeCount()];
    }

    /** Collects the gaps beside the stop's neighbours, the ends of their routes and of the given ones, and an empty route. */
    void collectNear(int newStop, RouteSet also, double longestDetour) {
        begin(newStop);
        longest = longestDetour;
        nearRoutes.clear();
        Neighbours neighbours = geometry.neighbours();
        for (int rank = 0; rank < neighbours.count(); rank++) {
            int neighbour = neighbours.get(stop, rank);
            int route = plan.routeOf(neighbour);
            if (route != Routes.UNASSIGNED) {
                add(route, plan.indexOf(neighbour));
                add(route, plan.indexOf(neighbour) + 1);
                nearRoutes.add(route);
            }
        }
        for (int i = 0; i < also.size(); i++) {
            nearRoutes.add(also.get(i));
        }
        for (int i = 0; i < nearRoutes.size(); i++) {
            int route = nearRoutes.get(i);
            add(route, fleet.firstFree(route));
            add(route, plan.size(route));
        }
        // A search with a bound makes many cheap attempts, so each needs to see only a few vehicles.
        addNearestEmptyRoute(longest == Double.POSITIVE_INFINITY ? EMPTY_ROUTES_SEEN : 1);
    }

    /** Collects every gap of the plan that the last {@link #collectNear} left out. */
    void collectRest() {
        count = 0;
        for (int route : fleet.openRoutes()) {
            for (int index = fleet.firstFree(route); index <= plan.size(route); index++) {
                add(route, index);
            }
        }
    }

    private void begin(int newStop) {
        stop = newStop;
        count = 0;
        round++;
        costs.focusOn(stop);
    }

    private void addNearestEmptyRoute(int among) {
        int[] open = fleet.openRoutes();
        int nearest = Routes.UNASSIGNED;
        double shortest = Double.POSITIVE_INFINITY;
        // Random picks, not a scan: a large fleet must not slow every stop, and vehicles of one depot are often listed
        // together.
        int offset = random.nextInt(open.length);
        boolean small = open.length <= 4 * among;
        for (int i = 0, seen = 0; i < Math.min(open.length, 4 * among) && seen < among; i++) {
            int route = open[small ? (offset + i) % open.length : random.nextInt(open.length)];
            if (isEmpty(route) && fleet.allows(route, stop)) {
                seen++;
                double detour = detour(route, plan.size(route));
                if (detour < shortest) {
                    shortest = detour;
                    nearest = route;
                }
            }
        }
        if (nearest != Routes.UNASSIGNED) {
            add(nearest, plan.size(nearest));
        }
    }

    /** Returns whether a route has no stops but pinned ones. */
    boolean isEmpty(int route) {
        return plan.size(route) == fleet.firstFree(route);
    }

    private void add(int route, int index) {
        if (index < fleet.firstFree(route) || index > plan.size(route) || !fleet.allows(route, stop)) {
            return;
        }
        int id = costs.gapAfter(route, plan.stopOrDepot(route, index - 1));
        if (added[id] == round) {
            return;
        }
        added[id] = round;
        double detour = detour(route, index);
        if (detour > longest) {
            return;
        }
        if (count == routes.length) {
            routes = Arrays.copyOf(routes, 2 * count);
            indices = Arrays.copyOf(indices, 2 * count);
            detours = Arrays.copyOf(detours, 2 * count);
        }
        routes[count] = route;
        indices[count] = index;
        detours[count++] = detour;
    }

    private double detour(int route, int index) {
        return costs.of(route, plan.stopOrDepot(route, index - 1), plan.stopOrDepot(route, index));
    }

    /** Moves on to the gap with the shortest detour among those left, and returns whether there was one. */
    boolean next() {
        if (count == 0) {
            return false;
        }
        int best = 0;
        for (int i = 1; i < count; i++) {
            if (detours[i] < detours[best]) {
                best = i;
            }
        }
        // The chosen gap is parked just behind those that are left.
        int route = routes[best];
        int index = indices[best];
        double detour = detours[best];
        count--;
        routes[best] = routes[count];
        indices[best] = indices[count];
        detours[best] = detours[count];
        routes[count] = route;
        indices[count] = index;
        detours[count] = detour;
        return true;
    }

    int route() {
        return routes[count];
    }

    int index() {
        return indices[count];
    }

    double detour() {
        return detours[count];
    }
}
