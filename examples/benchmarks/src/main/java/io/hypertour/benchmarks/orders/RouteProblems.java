package io.hypertour.benchmarks.orders;

import io.hypertour.problem.Permutations;
import java.util.Arrays;
import java.util.Random;

/** Routes from a depot through uniform points, whose cost is not their length. */
final class RouteProblems {
    private static final int SIDE = 1_000;
    private static final int LATENESS_WEIGHT = 1_000;

    private RouteProblems() {}

    private static int[][] legs(int stops, Random random) {
        int[] x = random.ints(stops + 1, 0, SIDE).toArray();
        int[] y = random.ints(stops + 1, 0, SIDE).toArray();
        int[][] legs = new int[stops + 1][stops + 1];
        for (int from = 0; from <= stops; from++) {
            for (int to = 0; to <= stops; to++) {
                legs[from][to] = (int) Math.round(Math.hypot(x[from] - x[to], y[from] - y[to]));
            }
        }
        return legs;
    }

    /** The sum of the arrival times on an open path. */
    static OrderProblem arrivalTimes(int stops, long seed) {
        int[][] legs = legs(stops, new Random(seed));
        return new OrderProblem(
                stops,
                order -> {
                    long sum = 0;
                    int time = 0;
                    int at = stops;
                    for (int stop : order) {
                        time += legs[at][stop];
                        sum += time;
                        at = stop;
                    }
                    return (double) sum;
                },
                legs,
                true);
    }

    /** Length plus weighted lateness. The windows lie around the arrivals of a random tour, so one tour is on time. */
    static OrderProblem timeWindows(int stops, int width, long seed) {
        Random random = new Random(seed);
        int[][] legs = legs(stops, random);
        int[] opens = new int[stops];
        int arrival = 0;
        int last = stops;
        for (int stop : Permutations.random(stops, random)) {
            arrival += legs[last][stop];
            opens[stop] = arrival - random.nextInt(width + 1);
            last = stop;
        }
        return new OrderProblem(
                stops,
                order -> {
                    long cost = 0;
                    int time = 0;
                    int at = stops;
                    for (int stop : order) {
                        time = Math.max(opens[stop], time + legs[at][stop]);
                        cost += legs[at][stop] + (long) LATENESS_WEIGHT * Math.max(0, time - opens[stop] - width);
                        at = stop;
                    }
                    return (double) (cost + legs[at][stops]);
                },
                legs,
                false);
    }

    /** The length of a giant tour that returns to the depot whenever the next customer would overload the vehicle. */
    static OrderProblem splitTour(int stops, int capacity, long seed) {
        Random random = new Random(seed);
        int[][] legs = legs(stops, random);
        int[] demands = new int[stops];
        Arrays.setAll(demands, stop -> random.nextInt(1, 21));
        return new OrderProblem(
                stops,
                order -> {
                    int length = 0;
                    int load = 0;
                    int at = stops;
                    for (int stop : order) {
                        if (load + demands[stop] > capacity) {
                            length += legs[at][stops];
                            at = stops;
                            load = 0;
                        }
                        length += legs[at][stop];
                        load += demands[stop];
                        at = stop;
                    }
                    return length + legs[at][stops];
                },
                legs,
                false);
    }
}
