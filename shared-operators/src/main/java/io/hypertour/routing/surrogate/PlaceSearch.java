package io.hypertour.routing.surrogate;

import static io.hypertour.routing.surrogate.RegionRoute.larger;
import static io.hypertour.routing.surrogate.RegionRoute.smaller;

import java.util.random.RandomGenerator;

/** Finds the cheapest place that keeps the limits, for a stop or an ordered pair, among the routes that it is shown. */
final class PlaceSearch {
    /** One gap in so many is overlooked, so that the same removal can end in different plans. */
    private static final int BLINK = 100;

    // The best place so far. Its route is NONE until one is found.
    int route;
    double cost;

    long gapsSeen;

    private final RoutingRegion region;
    private final RouteLimits limits;
    private final RandomGenerator random;
    private int first;
    private int second;
    private double load;
    private double secondLoad;
    private int firstGap;
    private int secondGap;
    private int untilBlink;

    PlaceSearch(RoutingRegion region, RouteLimits limits, RandomGenerator random) {
        this.region = region;
        this.limits = limits;
        this.random = random;
    }

    /** The second stop is NONE unless there is a pair. */
    void begin(int firstStop, int secondStop, double highestCost) {
        first = firstStop;
        second = secondStop;
        load = limits.loads[first] + (second == RoutingRegion.NONE ? 0 : limits.loads[second]);
        secondLoad = limits.secondLoads[first];
        route = RoutingRegion.NONE;
        cost = highestCost;
    }

    void scan(RegionRoute candidate) {
        if (!candidate.hasRoomFor(load, secondLoad) || !candidate.punctual) {
            return;
        }
        int type = candidate.type;
        double base = region.surcharge(type, first)
                + (second == RoutingRegion.NONE ? 0 : region.surcharge(type, second))
                + (candidate.size == 0 ? region.fixedCosts[type] : 0);
        if (base >= cost) {
            return;
        }
        int blink = untilBlink;
        untilBlink = blink > candidate.size ? blink - candidate.size - 1 : random.nextInt(2 * BLINK);
        gapsSeen += candidate.size + 8;
        float longest = (float) ((cost - base) / region.rates[type]);
        float detour = second != RoutingRegion.NONE
                ? scanForPair(candidate, longest, blink)
                : limits.timed ? scanTimed(candidate, longest, blink) : scanUntimed(candidate, longest, blink);
        if (detour < longest) {
            route = candidate.number;
            cost = base + region.rates[type] * detour;
        }
    }

    /** Each of the three scans returns the shortest detour and notes its gaps, if that is below the longest. */
    private float scanUntimed(RegionRoute candidate, float longest, int blink) {
        int[] nodes = candidate.nodes;
        float[] legs = candidate.legs;
        float[] into = region.into[first];
        float[] from = region.from[first];
        float shortest = longest;
        for (int gap = 0, size = candidate.size; gap <= size; gap++) {
            float detour = into[nodes[gap]] + from[nodes[gap + 1]] - legs[gap];
            if (detour < shortest && gap != blink) {
                shortest = detour;
                firstGap = gap;
            }
        }
        return shortest;
    }

    private float scanTimed(RegionRoute candidate, float longest, int blink) {
        int size = candidate.size;
        float service = limits.service[first];
        float bound = smaller(longest, limits.longestDurations[candidate.type] - candidate.busy[size + 1] - service);
        if (bound < 0) {
            return longest;
        }
        int[] nodes = candidate.nodes;
        float[] legs = candidate.legs;
        float[] departures = candidate.departures;
        float[] latestArrivals = candidate.latestArrivals;
        float[] into = region.into[first];
        float[] from = region.from[first];
        float due = limits.due[first];
        float shortest = longest;
        for (int gap = earliestGap(candidate, first); gap <= size && departures[gap] <= due; gap++) {
            float arriving = into[nodes[gap]];
            float leaving = from[nodes[gap + 1]];
            float detour = arriving + leaving - legs[gap];
            if (detour < bound
                    && departures[gap] + arriving + service + leaving <= latestArrivals[gap + 1]
                    && gap != blink
                    && candidate.staysPunctual(first, gap, arriving, leaving)) {
                shortest = detour;
                bound = detour;
                firstGap = gap;
            }
        }
        return shortest;
    }

    private int earliestGap(RegionRoute candidate, int stop) {
        float done = limits.ready[stop] + limits.service[stop];
        int gap = 0;
        while (gap < candidate.size && candidate.latestArrivals[gap + 1] < done) {
            gap++;
        }
        return gap;
    }

    /** Of the longest duration it tests only the time spent driving and serving. */
    private float scanForPair(RegionRoute candidate, float longest, int blink) {
        int[] nodes = candidate.nodes;
        float[] legs = candidate.legs;
        int size = candidate.size;
        boolean timed = limits.timed;
        float services = limits.service[first] + limits.service[second];
        float bound = timed
                ? smaller(longest, limits.longestDurations[candidate.type] - candidate.busy[size + 1] - services)
                : longest;
        float shortest = longest;
        for (int gap = timed ? earliestGap(candidate, first) : 0; gap <= size; gap++) {
            float arriving = region.into[first][nodes[gap]];
            float firstDetour = arriving + region.from[first][nodes[gap + 1]] - legs[gap];
            float time = candidate.departures[gap] + arriving;
            if (firstDetour >= bound || gap == blink || (timed && time > limits.due[first])) {
                continue;
            }
            time = larger(time, limits.ready[first]) + limits.service[first];
            // The second stop moves along the route. The time is that of leaving the stop before it.
            for (int later = gap, previous = first; time <= limits.due[second]; previous = nodes[++later]) {
                int next = nodes[later + 1];
                float leg = later == gap ? region.from[first][next] : legs[later];
                float reaching = region.into[second][previous];
                float leaving = region.from[second][next];
                float detour = firstDetour + reaching + leaving - leg;
                if (detour < bound
                        && (!timed || isInTime(time + reaching, leaving, candidate.latestArrivals[later + 1]))) {
                    shortest = detour;
                    bound = detour;
                    firstGap = gap;
                    secondGap = later;
                }
                gapsSeen += 2;
                if (later == size || (timed && time + leg > candidate.latestArrivals[later + 1])) {
                    break;
                }
                time = larger(time + leg, limits.ready[next]) + limits.service[next];
            }
        }
        return shortest;
    }

    private boolean isInTime(float arrival, float leaving, float latestAtNext) {
        return arrival <= limits.due[second]
                && larger(arrival, limits.ready[second]) + limits.service[second] + leaving <= latestAtNext;
    }

    /** Makes the best insertion in its route, or in a copy of that. */
    void insertInto(RegionRoute target) {
        if (second != RoutingRegion.NONE) {
            target.insert(secondGap, second);
        }
        target.insert(firstGap, first);
        target.reschedule();
        gapsSeen += limits.timed ? 2L * target.size : 0;
    }
}
