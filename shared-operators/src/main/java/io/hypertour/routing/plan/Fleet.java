package io.hypertour.routing.plan;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What stays the same during a phase: the numbers of vehicles and stops, the pins and who may serve whom. A worker thread
 * has a copy, in which it pins all that other threads work on.
 */
public final class Fleet {
    /** The first free index of a vehicle that is pinned as a whole. */
    public static final int PINNED = Integer.MAX_VALUE;

    private final int stopCount;
    private final int[] pins;
    private final List<BitSet> ranges;
    private final boolean optionalStops;
    private int[] firstFree;
    private int[] openRoutes;

    /** The stops that other threads work on. */
    private BitSet withheld = new BitSet();

    /** The ranges are empty if every vehicle may serve every stop. */
    public Fleet(int stopCount, int[] firstFree, List<BitSet> ranges, boolean optionalStops) {
        this.stopCount = stopCount;
        this.firstFree = firstFree;
        pins = firstFree;
        this.ranges = ranges;
        this.optionalStops = optionalStops;
        openRoutes = IntStream.range(0, firstFree.length)
                .filter(route -> firstFree[route] != PINNED)
                .toArray();
    }

    /** Returns a fleet that can be confined while this one stays as it is. */
    public Fleet copy() {
        return new Fleet(stopCount, pins, ranges, optionalStops);
    }

    /** Until the next call, only these open routes may change, and they may not take these stops. */
    public void confineTo(int[] routes, BitSet withheldStops) {
        firstFree = new int[pins.length];
        Arrays.fill(firstFree, PINNED);
        for (int route : routes) {
            firstFree[route] = pins[route];
        }
        openRoutes = routes;
        withheld = withheldStops;
    }

    public int routeCount() {
        return firstFree.length;
    }

    public int stopCount() {
        return stopCount;
    }

    /** Returns the first index of a route that may change. */
    public int firstFree(int route) {
        return firstFree[route];
    }

    public boolean allows(int route, int stop) {
        return !withheld.get(stop) && (ranges.isEmpty() || ranges.get(route).get(stop));
    }

    /** Returns the stops that a route may serve, or an empty set if that is all. Callers must not change it. */
    public BitSet rangeOf(int route) {
        return ranges.isEmpty() ? new BitSet() : ranges.get(route);
    }

    /** Returns whether an unassigned stop is left to another thread. */
    public boolean withholds(int stop) {
        return withheld.get(stop);
    }

    /** Returns whether each vehicle has a value range of its own. */
    public boolean hasRanges() {
        return !ranges.isEmpty();
    }

    /** Returns whether stops may stay unassigned. */
    public boolean hasOptionalStops() {
        return optionalStops;
    }

    /** Returns whether there is no stop, or no route that may change. */
    public boolean isIdle() {
        return stopCount == 0 || openRoutes.length == 0;
    }

    /** Returns the routes that are not pinned as a whole. Callers must not change the array. */
    public int[] openRoutes() {
        return openRoutes;
    }
}
