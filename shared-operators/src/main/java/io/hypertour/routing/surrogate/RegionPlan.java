package io.hypertour.routing.surrogate;

import io.hypertour.routing.plan.Fleet;
import io.hypertour.routing.plan.Plan;
import io.hypertour.routing.plan.RouteSet;
import io.hypertour.routing.plan.Routes;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The part of a plan that lies in a {@link RoutingRegion} and may change. An attempt edits copies of the routes, so that taking
 * it back costs next to nothing. Routes have the plan's numbers, and stops the region's.
 */
final class RegionPlan {
    // In place of a stop's route: it has none, or it is not for this search to move.
    static final int UNASSIGNED = -1;
    static final int ELSEWHERE = -2;

    private static final int PROBES_FOR_AN_EMPTY_ROUTE = 3;

    final RoutingRegion region;
    final RouteLimits limits;
    final RegionRoute[] routes;
    final int[] routeOf;

    /** The routes that the attempt has edited. */
    final RouteSet edited;

    /** The stops that may be moved, in the order of their numbers. */
    int[] movable = {};

    /** By type, the routes that may change. */
    int[][] routesOfType = {};

    private final Plan plan;

    /** For an edited route, what it was before. */
    private final RegionRoute[] spares;

    /** By route, the plan's array when the two last agreed. */
    private final int[] @Nullable [] synchronised;

    /** The routes that committed attempts have changed since then. */
    private final RouteSet changed;

    private final int[] emptyCursors;

    RegionPlan(Plan plan, RoutingRegion region, RouteLimits limits) {
        this.plan = plan;
        this.region = region;
        this.limits = limits;
        int routeCount = plan.fleet().routeCount();
        routes = new RegionRoute[routeCount];
        spares = new RegionRoute[routeCount];
        for (int route = 0; route < routeCount; route++) {
            if (region.typeOf(route) != RoutingRegion.NONE) {
                routes[route] = new RegionRoute(region, limits, route, region.typeOf(route));
                spares[route] = new RegionRoute(region, limits, route, region.typeOf(route));
            }
        }
        synchronised = new int[routeCount][];
        routeOf = new int[region.stops.length];
        edited = new RouteSet(routeCount);
        changed = new RouteSet(routeCount);
        emptyCursors = new int[region.representatives.length];
    }

    /**
     * Takes over the plan's routes, and forgets the changes that it has not written there.
     *
     * @param limitsChanged whether the sums and times of all routes are out of date
     */
    void read(boolean limitsChanged) {
        Fleet fleet = plan.fleet();
        for (int stop = 0; stop < routeOf.length; stop++) {
            boolean free =
                    plan.routeOf(region.stops[stop]) == Routes.UNASSIGNED && !fleet.withholds(region.stops[stop]);
            routeOf[stop] = free ? UNASSIGNED : ELSEWHERE;
        }
        int[] counts = new int[region.representatives.length];
        int[] open = Arrays.stream(fleet.openRoutes())
                .filter(route -> region.typeOf(route) != RoutingRegion.NONE && read(route, limitsChanged))
                .toArray();
        changed.clear();
        Arrays.stream(open).forEach(route -> counts[region.typeOf(route)]++);
        routesOfType = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
        for (int route : open) {
            routesOfType[region.typeOf(route)][--counts[region.typeOf(route)]] = route;
        }
        movable = IntStream.range(0, routeOf.length)
                .filter(stop -> routeOf[stop] != ELSEWHERE)
                .toArray();
    }

    /** Returns false if the route has a stop from outside the region. */
    private boolean read(int route, boolean limitsChanged) {
        RegionRoute own = routes[route];
        if (limitsChanged || changed.contains(route) || synchronised[route] != plan.route(route)) {
            synchronised[route] = null;
            int[] stops = plan.freeStops(route);
            for (int i = 0; i < stops.length; i++) {
                stops[i] = region.numberOf(stops[i]);
                if (stops[i] == RoutingRegion.NONE) {
                    return false;
                }
            }
            own.replaceTail(0, stops, 0, stops.length);
            own.refresh();
            synchronised[route] = plan.route(route);
        }
        claimStops(own);
        return true;
    }

    /** Writes the committed changes to the plan, and returns the numbers of their routes. */
    int[] write() {
        int[] written = new int[changed.size()];
        Arrays.setAll(written, changed::get);
        for (int route : written) {
            int[] stops = routes[route].stops();
            Arrays.setAll(stops, i -> region.stops[stops[i]]);
            plan.set(route, plan.withOnly(route, stops));
            synchronised[route] = plan.route(route);
        }
        changed.clear();
        return written;
    }

    /** Returns a route that the attempt may change. If it is new to the attempt, its schedule is stale. */
    RegionRoute edit(int route) {
        if (edited.add(route)) {
            spares[route].copy(routes[route]);
            exchangeWithSpare(route);
        }
        return routes[route];
    }

    private void exchangeWithSpare(int route) {
        RegionRoute spare = spares[route];
        spares[route] = routes[route];
        routes[route] = spare;
    }

    /** Returns an edited route as it was before the attempt. */
    RegionRoute before(int route) {
        return spares[route];
    }

    void claimStops(RegionRoute route) {
        for (int index = 1; index <= route.size; index++) {
            routeOf[route.nodes[index]] = route.number;
        }
    }

    /** Works out the schedules of the edited routes, and returns whether all of them keep the limits. */
    boolean reschedule() {
        for (int i = 0; i < edited.size(); i++) {
            RegionRoute route = routes[edited.get(i)];
            route.reschedule();
            if (!route.isFeasible()) {
                return false;
            }
        }
        return true;
    }

    /** Returns whether the edited routes may stay as they are, given that they kept the limits before the insertions. */
    boolean isAcceptable() {
        for (int i = 0; i < edited.size(); i++) {
            RegionRoute route = routes[edited.get(i)];
            if (!route.punctual || !route.startsWell()) {
                return false;
            }
        }
        return true;
    }

    /** Returns what the attempt has added to the costs of the routes. */
    double delta() {
        double delta = 0;
        for (int i = 0; i < edited.size(); i++) {
            delta += routes[edited.get(i)].cost() - spares[edited.get(i)].cost();
        }
        return delta;
    }

    boolean differsFromCommitted() {
        for (int i = 0; i < edited.size(); i++) {
            if (!routes[edited.get(i)].hasStopsOf(spares[edited.get(i)])) {
                return true;
            }
        }
        return false;
    }

    void commit() {
        for (int i = 0; i < edited.size(); i++) {
            changed.add(edited.get(i));
        }
        edited.clear();
    }

    /** Puts the routes back. The caller puts {@link #routeOf} back. */
    void rollBack() {
        for (int i = 0; i < edited.size(); i++) {
            exchangeWithSpare(edited.get(i));
        }
        edited.clear();
    }

    /** Returns an empty route of a type, or UNASSIGNED if a few probes find none. The next call probes others. */
    int emptyRoute(int type) {
        int[] members = routesOfType[type];
        for (int probe = 0; probe < PROBES_FOR_AN_EMPTY_ROUTE && probe < members.length; probe++) {
            int cursor = emptyCursors[type] < members.length ? emptyCursors[type] : 0;
            if (routes[members[cursor]].size == 0) {
                return members[cursor];
            }
            emptyCursors[type] = cursor + 1;
        }
        return UNASSIGNED;
    }
}
