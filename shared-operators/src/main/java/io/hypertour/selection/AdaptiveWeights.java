package io.hypertour.selection;

import java.util.List;
import java.util.random.RandomGenerator;

/**
 * Roulette-wheel selection with adaptive weights, as in Ropke and Pisinger's adaptive large neighbourhood search. A
 * heuristic's share of the time grows with the cube of its recent gain per unit of time.
 */
final class AdaptiveWeights extends Selector {

    private final RecentResults results;

    private final double[] wheel;

    AdaptiveWeights(List<String> names) {
        super(names);
        results = new RecentResults(names.size());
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
            sum += results.share(heuristic, results.rate(heuristic), best) / results.duration(heuristic);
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
