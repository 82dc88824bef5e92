package io.hypertour.routing.plan;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/** Random time windows and service times for an {@link ArrayPlan}, and what a route breaks of them. */
public final class Timetable {
    public static final long HORIZON = 6_000;

    private final long[] ready;
    private final long[] due;
    private final long[] service;

    /** Every third stop may be served all day, and every stop can be served on a route of its own. */
    public Timetable(int stops, long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        ready = new long[stops];
        due = new long[stops];
        service = random.longs(stops, 20, 120).toArray();
        for (int stop = 0; stop < stops; stop++) {
            ready[stop] = stop % 3 == 0 ? 0 : random.nextLong(1_000, 3_500);
            due[stop] = stop % 3 == 0 ? HORIZON : ready[stop] + random.nextLong(450, 900);
        }
    }

    /** Returns the lateness at each stop and at the end. If it warps, a late vehicle goes on from the due time. */
    public long[] lateness(ArrayPlan map, int[] route, boolean warps) {
        long[] lateness = new long[route.length + 1];
        long time = 0;
        int previous = -1;
        for (int i = 0; i < route.length; i++) {
            int stop = route[i];
            time += map.leg(previous, stop);
            lateness[i] = Math.max(0, time - due[stop]);
            time = Math.max(warps ? time - lateness[i] : time, ready[stop]) + service[stop];
            previous = stop;
        }
        lateness[route.length] = Math.max(0, time + map.leg(previous, -1) - HORIZON);
        return lateness;
    }

    public long totalLateness(ArrayPlan map, int[][] routes, boolean warps) {
        return Arrays.stream(routes)
                .flatMapToLong(route -> Arrays.stream(lateness(map, route, warps)))
                .sum();
    }

    /** Returns the time spent driving and serving. */
    public long busy(ArrayPlan map, int[] route) {
        return map.length(route)
                + Arrays.stream(route).mapToLong(stop -> service[stop]).sum();
    }
}
