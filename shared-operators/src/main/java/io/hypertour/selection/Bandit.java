package io.hypertour.selection;

import java.util.List;
import java.util.random.RandomGenerator;

/**
 * A multi-armed bandit with discounted upper confidence bounds. A heuristic's reward is its recent gain per unit of time
 * as a share of the best one's. Its pulls are counted in time, so that a slow heuristic is explored less often.
 */
final class Bandit extends Selector {

    /** The weight that all pulls keep with each run. */
    private static final double DISCOUNT = 0.999;
    /** The weight of the confidence bound. */
    private static final double EXPLORATION = 0.5;

    private final RecentResults results;
    private final double[] pulls;

    Bandit(List<String> names) {
        super(names);
        results = new RecentResults(names.size());
        pulls = new double[names.size()];
    }

    @Override
    public int choose(RandomGenerator random) {
        double all = 0;
        for (double each : pulls) {
            all += each;
        }
        double logarithm = StrictMath.log(1 + all);
        double best = results.bestRate();
        int choice = 0;
        double highest = Double.NEGATIVE_INFINITY;
        for (int heuristic = 0; heuristic < count(); heuristic++) {
            if (pulls[heuristic] == 0) {
                return heuristic;
            }
            double bound = (best == 0 ? 0 : results.rate(heuristic) / best)
                    + EXPLORATION * Math.sqrt(logarithm / pulls[heuristic]);
            if (bound > highest) {
                highest = bound;
                choice = heuristic;
            }
        }
        return choice;
    }

    @Override
    public void record(int choice, double improvement, double elapsed) {
        super.record(choice, improvement, elapsed);
        results.add(choice, improvement, elapsed);
        double durations = 0;
        int tried = 0;
        for (int heuristic = 0; heuristic < count(); heuristic++) {
            pulls[heuristic] *= DISCOUNT;
            if (results.runs(heuristic) > 0) {
                durations += results.duration(heuristic);
                tried++;
            }
        }
        pulls[choice] += results.duration(choice) * tried / durations;
    }
}
