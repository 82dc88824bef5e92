package io.hypertour.selection;

import java.util.List;
import java.util.random.RandomGenerator;

/**
 * Roulette-wheel selection with adaptive weights, as in Ropke and Pisinger's adaptive large neighbourhood search. A
 * heuristic's share of the time grows with the cube of its recent gain per unit of time.
 */
final class AdaptiveWeights extends Selector {

    /** The weight that a heuristic's results keep each time it runs again. */
    private static final double MEMORY = 0.98;

    /** The least share of the time, as a part of the best heuristic's. */
    private static final double LEAST_SHARE = 0.005;

    /** A heuristic counts as the best until it has had about this many runs. */
    private static final double TRIAL_RUNS = 2;

    private final RecentResults results;

    private final double[] wheel;

    AdaptiveWeights(List<String> names) {
        super(names);
        results = new RecentResults(names.size(), MEMORY);
        wheel = new double[names.size()];
    }

    @Override
    public int choose(RandomGenerator random) {
        for (int heuristic = 0; heuristic < count(); heuristic++) {
            if (results.runs(heuristic) == 0) {
                return heuristic;
            }
        }
        double best = results.bestRate();
        double sum = 0;
        for (int heuristic = 0; heuristic < count(); heuristic++) {
            double merit = best == 0 || results.runs(heuristic) < TRIAL_RUNS ? 1 : results.rate(heuristic) / best;
            sum += Math.max(LEAST_SHARE, merit * merit * merit) / results.duration(heuristic);
            wheel[heuristic] = sum;
        }
        double drawn = sum * random.nextDouble();
        int choice = 0;
        while (choice < count() - 1 && wheel[choice] <= drawn) {
            choice++;
        }
        return choice;
    }

    @Override
    public void record(int choice, double improvement, double elapsed) {
        super.record(choice, improvement, elapsed);
        results.add(choice, improvement, elapsed);
    }
}
