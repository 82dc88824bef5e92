package io.hypertour.selection;

/** The gain and time of each heuristic, summed over its runs. Each run fades the earlier ones of the same heuristic. */
final class RecentResults {

    /** The weight that a heuristic's results keep each time it runs again. */
    static final double MEMORY = 0.98;

    /** The least share of the time, as a part of the best heuristic's. */
    private static final double LEAST_SHARE = 0.005;

    /** A heuristic counts as the best until it has had about this many runs. */
    private static final double TRIAL_RUNS = 2;

    private final double[] gains;
    private final double[] times;
    private final double[] runs;

    RecentResults(int count) {
        gains = new double[count];
        times = new double[count];
        runs = new double[count];
    }

    void add(int heuristic, double gain, double elapsed) {
        gains[heuristic] = MEMORY * gains[heuristic] + Math.max(-Float.MAX_VALUE, Math.min(gain, Float.MAX_VALUE));
        times[heuristic] = MEMORY * times[heuristic] + Math.max(elapsed, ChoiceFunctionUnits.SHORTEST_TIME);
        runs[heuristic] = MEMORY * runs[heuristic] + 1;
    }

    double runs(int heuristic) {
        return runs[heuristic];
    }

    /** Returns the gain per unit of time, but not less than 0. */
    double rate(int heuristic) {
        return gains[heuristic] > 0 ? gains[heuristic] / times[heuristic] : 0;
    }

    double bestRate() {
        double best = 0;
        for (int heuristic = 0; heuristic < gains.length; heuristic++) {
            best = Math.max(best, rate(heuristic));
        }
        return best;
    }

    /** Returns the time that a heuristic deserves at this rate, as a part of the best one's: the cube of their ratio. */
    double share(int heuristic, double rate, double bestRate) {
        double merit = bestRate == 0 || runs[heuristic] < TRIAL_RUNS ? 1 : Math.min(1, rate / bestRate);
        return Math.max(LEAST_SHARE, merit * merit * merit);
    }

    /** Returns the mean time of a run. The heuristic must have run. */
    double duration(int heuristic) {
        return times[heuristic] / runs[heuristic];
    }
}
