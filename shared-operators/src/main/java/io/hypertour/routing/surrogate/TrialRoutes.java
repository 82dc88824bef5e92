package io.hypertour.routing.surrogate;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Draws and measures the routes from which limits are learnt. They are scored while all other stops are unassigned. */
final class TrialRoutes {
    final RoutingRegion region;
    final RandomGenerator random;

    private final RouteTrials trials;
    private final double emptyLoss;
    private final long[] marks;
    private long mark;

    /** The plan must have been emptied, and then have this hard loss. */
    TrialRoutes(RouteTrials trials, double emptyLoss, RandomGenerator random) {
        this.trials = trials;
        this.emptyLoss = emptyLoss;
        this.random = random;
        region = trials.region;
        marks = new long[region.stops.length];
    }

    RouteTrial measure(int type, int[] stops) {
        return trials.measure(type, stops, emptyLoss);
    }

    /** Starts a route that has this stop. Returns a type that may serve it, or NONE. */
    int begin(int stop) {
        mark++;
        int types = region.representatives.length;
        for (int i = 0, first = random.nextInt(types); i < types; i++) {
            if (take((first + i) % types, stop)) {
                return (first + i) % types;
            }
        }
        return RoutingRegion.NONE;
    }

    /** Returns whether these stops may be tried together on a type. */
    boolean mayShare(int type, int[] stops) {
        mark++;
        return Arrays.stream(stops).allMatch(stop -> take(type, stop));
    }

    private boolean mayTake(int type, int stop) {
        int partner = region.partners[stop];
        return marks[stop] != mark
                && region.allows(type, stop)
                && (partner == RoutingRegion.NONE || marks[partner] != mark);
    }

    private boolean take(int type, int stop) {
        boolean allowed = mayTake(type, stop);
        marks[stop] = allowed ? mark : marks[stop];
        return allowed;
    }

    /** Takes the stop with the highest key among so many draws from the first of these, or returns NONE. */
    int draw(int type, int[] among, int count, int draws, IntToDoubleFunction key) {
        int best = RoutingRegion.NONE;
        for (int i = 0; i < draws || (best == RoutingRegion.NONE && i < 20); i++) {
            int stop = among[random.nextInt(count)];
            if (mayTake(type, stop)
                    && (best == RoutingRegion.NONE || key.applyAsDouble(stop) > key.applyAsDouble(best))) {
                best = stop;
            }
        }
        return best != RoutingRegion.NONE && take(type, best) ? best : RoutingRegion.NONE;
    }

    /** Returns a route that has been begun with a stop, after adding random ones of these. */
    int[] random(int type, int first, int[] among, int size) {
        return IntStream.range(0, size)
                .map(i -> i == 0 ? first : draw(type, among, among.length, 1, stop -> 0))
                .filter(stop -> stop != RoutingRegion.NONE)
                .toArray();
    }

    /**
     * Returns a route around a stop with which it has been begun. Stops nearby are inserted while the limits on time
     * allow, until the route has this many and this load. Each is the heaviest of so many draws.
     */
    RegionRoute compact(int type, int first, RouteLimits limits, int size, double load, int draws) {
        RegionRoute route = new RegionRoute(region, limits, 0, type);
        PlaceSearch places = new PlaceSearch(region, limits, random);
        route.insert(0, first);
        route.reschedule();
        for (int misses = 0; misses < 24 && (route.size < size || route.load < load) && route.size < 4 * size + 8; ) {
            int[] near = region.neighbours[route.nodes[1 + random.nextInt(route.size)]];
            int stop = near.length == 0 ? first : near[random.nextInt(Math.min(near.length, 6 + 4 * misses))];
            for (int i = 1; i < draws && near.length > 0; i++) {
                int other = near[random.nextInt(Math.min(near.length, 6 * draws + 4 * misses))];
                stop = mayTake(type, other) && (!mayTake(type, stop) || limits.loads[other] > limits.loads[stop])
                        ? other
                        : stop;
            }
            places.begin(stop, RoutingRegion.NONE, RoutingRegion.NEVER);
            if (mayTake(type, stop)) {
                places.scan(route);
            }
            if (places.route == RoutingRegion.NONE) {
                misses++;
            } else {
                marks[stop] = mark;
                places.insertInto(route);
                misses /= 2;
            }
        }
        return route;
    }
}
