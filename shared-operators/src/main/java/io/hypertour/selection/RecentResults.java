package io.hypertour.selection;

/** The gain and time of each heuristic, summed over its runs. Each run fades the earlier ones of the same heuristic. */
final class RecentResults {

    private final double memory;
    private final double[] gains;
    private final double[] times;
    private final double[] runs;

    /** The memory is the weight that a heuristic's results keep each time it runs again. */
    RecentResults(int count, double memory) {
        this.memory = memory;
        gains = new double[count];
        times = new double[count];
        runs = new double[count];
    }

    void add(int heuristic, double gain, double elapsed) {
        gains[heuristic] = memory * gains[heuristic] + Math.max(-Float.MAX_VALUE, Math.min(gain, Float.MAX_VALUE));
        times[heuristic] = memory * times[heuristic] + Math.max(elapsed, ChoiceFunctionUnits.SHORTEST_TIME);
        runs[heuristic] = memory * runs[heuristic] + 1;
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

    /** Returns the mean time of a run. The heuristic must have run. */
    double duration(int heuristic) {
        return times[heuristic] / runs[heuristic];
    }
}
