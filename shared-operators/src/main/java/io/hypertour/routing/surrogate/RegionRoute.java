package io.hypertour.routing.surrogate;

import java.util.Arrays;

/** One route of a {@link RoutingRegion}, with the sums and times that test an insertion in constant time. */
final class RegionRoute {
    /** The plan's number of the route. */
    final int number;

    final int type;

    /** The start, then the stops at the indices 1 to {@link #size}, then the end. */
    int[] nodes = {};

    int size;

    /** By index, the leg that leaves the node. */
    float[] legs = {};

    // The schedule. By index: the earliest time to leave the node, the latest time to reach it, and the time spent
    // driving and serving until leaving it.
    float[] departures = {};
    float[] latestArrivals = {};
    float[] busy = {};

    /** Whether the schedule keeps all windows and the longest duration. */
    boolean punctual = true;

    double load;

    private final RoutingRegion region;
    private final RouteLimits limits;
    private double length;
    private double secondLoad;
    private double surcharge;

    RegionRoute(RoutingRegion region, RouteLimits limits, int number, int type) {
        this.region = region;
        this.limits = limits;
        this.number = number;
        this.type = type;
        reserve(1);
        nodes[0] = region.start(type);
        nodes[1] = region.end(type);
        refresh();
    }

    private void reserve(int stops) {
        if (stops + 2 > nodes.length) {
            int room = 2 * stops + 2;
            nodes = Arrays.copyOf(nodes, room);
            legs = Arrays.copyOf(legs, room);
            departures = new float[room];
            latestArrivals = new float[room];
            busy = new float[room];
        }
    }

    /** Keeps so many stops and appends others. All else is stale until {@link #refresh}. */
    void replaceTail(int kept, int[] source, int from, int to) {
        reserve(kept + to - from);
        System.arraycopy(source, from, nodes, kept + 1, to - from);
        size = kept + to - from;
        nodes[size + 1] = region.end(type);
    }

    /** Becomes a copy of a route of the same type. The schedule is stale until {@link #reschedule}. */
    void copy(RegionRoute other) {
        size = other.size;
        reserve(size + 1);
        System.arraycopy(other.nodes, 0, nodes, 0, size + 2);
        System.arraycopy(other.legs, 0, legs, 0, size + 1);
        length = other.length;
        surcharge = other.surcharge;
        load = other.load;
        secondLoad = other.secondLoad;
    }

    /** Removes the stops from one index up to another. The schedule is stale until {@link #reschedule}. */
    void remove(int from, int to) {
        length -= legs[from - 1];
        for (int index = from; index < to; index++) {
            length -= legs[index];
            load -= limits.loads[nodes[index]];
            secondLoad -= limits.secondLoads[nodes[index]];
            surcharge -= region.surcharge(type, nodes[index]);
        }
        System.arraycopy(nodes, to, nodes, from, size + 2 - to);
        System.arraycopy(legs, to, legs, from, size + 1 - to);
        size -= to - from;
        legs[from - 1] = region.from[nodes[from - 1]][nodes[from]];
        length += legs[from - 1];
    }

    /** Inserts a stop after an index. The schedule is stale until {@link #reschedule}. */
    void insert(int after, int stop) {
        reserve(size + 1);
        System.arraycopy(nodes, after + 1, nodes, after + 2, size + 1 - after);
        System.arraycopy(legs, after + 1, legs, after + 2, size - after);
        size++;
        nodes[after + 1] = stop;
        length -= legs[after];
        legs[after] = region.into[stop][nodes[after]];
        legs[after + 1] = region.from[stop][nodes[after + 2]];
        length += (double) legs[after] + legs[after + 1];
        load += limits.loads[stop];
        secondLoad += limits.secondLoads[stop];
        surcharge += region.surcharge(type, stop);
    }

    /** Works out everything from the nodes. */
    void refresh() {
        length = 0;
        surcharge = 0;
        load = 0;
        secondLoad = 0;
        for (int index = 0; index <= size; index++) {
            legs[index] = region.from[nodes[index]][nodes[index + 1]];
            length += legs[index];
        }
        for (int index = 1; index <= size; index++) {
            load += limits.loads[nodes[index]];
            secondLoad += limits.secondLoads[nodes[index]];
            surcharge += region.surcharge(type, nodes[index]);
        }
        reschedule();
    }

    void reschedule() {
        if (!limits.timed) {
            return;
        }
        float[] ready = limits.ready;
        float[] due = limits.due;
        float[] service = limits.service;
        float time = ready[nodes[0]];
        float latest = due[nodes[size + 1]];
        float spent = 0;
        boolean late = false;
        departures[0] = time;
        latestArrivals[size + 1] = latest;
        // The two passes share a loop, so that the processor can work on both at once.
        for (int index = 1, back = size; back >= 0; index++, back--) {
            int node = nodes[index];
            time += legs[index - 1];
            late |= time > due[node];
            time = larger(time, ready[node]) + service[node];
            departures[index] = time;
            spent += legs[index - 1] + service[node];
            busy[index] = spent;
            latest = smaller(latest - (legs[back] + service[nodes[back]]), due[nodes[back]]);
            latestArrivals[back] = latest;
        }
        punctual = size == 0 || (!late && larger(spent, time - latest) <= limits.longestDurations[type]);
    }

    /** Returns whether a punctual route stays so with one more stop after an index, which has these two legs. */
    boolean staysPunctual(int stop, int after, float arriving, float leaving) {
        float arrival = departures[after] + arriving;
        float onward = limits.service[stop] + leaving;
        float next = larger(arrival, limits.ready[stop]) + onward;
        if (arrival > limits.due[stop] || next > latestArrivals[after + 1]) {
            return false;
        }
        float rest = busy[size + 1] - busy[after] - legs[after];
        float end = larger(next + rest, departures[size + 1]);
        float latest = smaller(latestArrivals[after + 1] - onward, limits.due[stop]);
        float start = smaller(latest - arriving - busy[after], latestArrivals[0]);
        return larger(busy[after] + arriving + onward + rest, end - start) <= limits.longestDurations[type];
    }

    // Those of Math take longer, since they care for NaN and the sign of zero.
    static float larger(float first, float second) {
        return first > second ? first : second;
    }

    static float smaller(float first, float second) {
        return first < second ? first : second;
    }

    boolean hasRoomFor(double more, double secondMore) {
        return load + more <= limits.capacities[type] && secondLoad + secondMore <= limits.secondCapacities[type];
    }

    boolean isFeasible() {
        return punctual && (size == 0 || hasRoomFor(0, 0));
    }

    /** Taking stops out may break this rule, so it is for finished routes only. */
    boolean startsWell() {
        return size == 0 || !limits.cannotLead[nodes[1]];
    }

    double cost() {
        return region.rates[type] * length + surcharge + (size == 0 ? 0 : region.fixedCosts[type]);
    }

    int indexOf(int stop) {
        int index = 1;
        while (nodes[index] != stop) {
            index++;
        }
        return index;
    }

    int[] stops() {
        return Arrays.copyOfRange(nodes, 1, size + 1);
    }

    boolean hasStopsOf(RegionRoute other) {
        return Arrays.equals(nodes, 1, size + 1, other.nodes, 1, other.size + 1);
    }
}
