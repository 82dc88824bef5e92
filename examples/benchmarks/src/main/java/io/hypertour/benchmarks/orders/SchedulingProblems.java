package io.hypertour.benchmarks.orders;

import java.util.Arrays;
import java.util.Random;

/** Orders of jobs or operations. */
final class SchedulingProblems {

    private SchedulingProblems() {}

    /** The makespan of Taillard's permutation flow shop with this seed. */
    static OrderProblem flowShop(int jobs, int machines, long seed) {
        int[][] times = new TaillardRandom(seed).table(machines, jobs, 1, 99);
        int[][] byJob = new int[jobs][machines];
        for (int job = 0; job < jobs; job++) {
            for (int machine = 0; machine < machines; machine++) {
                byJob[job][machine] = times[machine][job];
            }
        }
        return new OrderProblem(jobs, order -> {
            int[] free = new int[machines];
            for (int job : order) {
                int time = 0;
                for (int machine = 0; machine < machines; machine++) {
                    time = Math.max(time, free[machine]) + byJob[job][machine];
                    free[machine] = time;
                }
            }
            return free[machines - 1];
        });
    }

    /** The makespan of Taillard's square job shop. Item i starts the next operation of job i / size. */
    static OrderProblem jobShop(int size, long timeSeed, long machineSeed) {
        int[][] times = new TaillardRandom(timeSeed).table(size, size, 1, 99);
        TaillardRandom random = new TaillardRandom(machineSeed);
        int[][] machines = new int[size][size];
        for (int[] route : machines) {
            Arrays.setAll(route, step -> step);
            for (int step = 0; step < size; step++) {
                int other = random.next(step, size - 1);
                int machine = route[other];
                route[other] = route[step];
                route[step] = machine;
            }
        }
        return new OrderProblem(size * size, order -> {
            int[] done = new int[size];
            int[] jobFree = new int[size];
            int[] machineFree = new int[size];
            int makespan = 0;
            for (int item : order) {
                int job = item / size;
                int step = done[job]++;
                int machine = machines[job][step];
                int end = Math.max(jobFree[job], machineFree[machine]) + times[job][step];
                jobFree[job] = end;
                machineFree[machine] = end;
                makespan = Math.max(makespan, end);
            }
            return makespan;
        });
    }

    /** Weighted tardiness on one machine, with set-up times up to a limit that depend on the job before. */
    static OrderProblem tardiness(int jobs, int longestSetup, long seed) {
        Random random = new Random(seed);
        int[] times = random.ints(jobs, 1, 101).toArray();
        int[] weights = random.ints(jobs, 1, 11).toArray();
        int total = Arrays.stream(times).sum() + jobs * longestSetup / 4;
        int[] due = random.ints(jobs, total / 10, 7 * total / 10).toArray();
        int[][] setups = new int[jobs + 1][];
        Arrays.setAll(setups, before -> random.ints(jobs, 0, longestSetup + 1).toArray());
        return new OrderProblem(jobs, order -> {
            long sum = 0;
            int time = 0;
            int before = jobs;
            for (int job : order) {
                time += setups[before][job] + times[job];
                sum += (long) weights[job] * Math.max(0, time - due[job]);
                before = job;
            }
            return (double) sum;
        });
    }
}
