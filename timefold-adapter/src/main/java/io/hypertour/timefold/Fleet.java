package io.hypertour.timefold;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** What stays the same during a phase: the vehicles, the stops, the pins and who may serve whom. */
final class Fleet {
    /** The first free index of a vehicle that is pinned as a whole. */
    static final int PINNED = Integer.MAX_VALUE;

    private final List<Object> vehicles;
    private final List<Object> stops;
    private final int[] firstFree;
    private final List<BitSet> ranges;
    private final boolean optionalStops;
    private final int[] openRoutes;

    /** The ranges are empty if every vehicle may serve every stop. */
    Fleet(List<Object> vehicles, List<Object> stops, int[] firstFree, List<BitSet> ranges, boolean optionalStops) {
        this.vehicles = vehicles;
        this.stops = stops;
        this.firstFree = firstFree;
        this.ranges = ranges;
        this.optionalStops = optionalStops;
        openRoutes = IntStream.range(0, vehicles.size())
                .filter(route -> firstFree[route] != PINNED)
                .toArray();
    }

    int routeCount() {
        return vehicles.size();
    }

    int stopCount() {
        return stops.size();
    }

    Object vehicle(int route) {
        return vehicles.get(route);
    }

    Object stop(int stop) {
        return stops.get(stop);
    }

    /** Returns the first index of a route that may change. */
    int firstFree(int route) {
        return firstFree[route];
    }

    boolean allows(int route, int stop) {
        return ranges.isEmpty() || ranges.get(route).get(stop);
    }

    /** Returns whether each vehicle has a value range of its own. */
    boolean hasRanges() {
        return !ranges.isEmpty();
    }

    /** Returns whether stops may stay unassigned. */
    boolean hasOptionalStops() {
        return optionalStops;
    }

    /** Returns whether there is no stop, or no route that may change. */
    boolean isIdle() {
        return stops.isEmpty() || openRoutes.length == 0;
    }

    /** Returns the routes that are not pinned as a whole. Callers must not change the array. */
    int[] openRoutes() {
        return openRoutes;
    }
}
