package io.hypertour.selection;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * A choice function for searches in which most runs gain something, such as annealing. It has the three terms of the
 * Modified Choice Function, but multiplies where that adds: the heuristic with the largest (f1 + f2)^3 f3 runs next.
 *
 * <p>f1 is the heuristic's recent gain per unit of time as a share of the best one's, and f2 the same for its runs right
 * after the previous heuristic. f3 is the time since it last started, in multiples of its usual duration. So a
 * heuristic's share of the time is in proportion to the cube, whatever the units of cost and time.
 */
final class ProportionalChoiceFunction extends Selector {

    /** The weight of f2 in the sum, once the pair has had many runs. */
    private static final double PAIR_WEIGHT = 0.25;

    private final RecentResults results;

    /** By the previous heuristic. */
    private final RecentResults[] resultsAfter;

    private final double[] idle;
    private final double[] scores;
    private int previous;

    ProportionalChoiceFunction(List<String> names) {
        super(names);
        results = new RecentResults(count());
        resultsAfter = new RecentResults[count()];
        Arrays.setAll(resultsAfter, heuristic -> new RecentResults(count()));
        scores = new double[count()];
        idle = new double[count()];
        Arrays.fill(idle, Double.POSITIVE_INFINITY);
    }

    @Override
    public int choose(RandomGenerator random) {
        double best = results.bestRate();
        for (int heuristic = 0; heuristic < count(); heuristic++) {
            scores[heuristic] = results.runs(heuristic) == 0
                    ? idle[heuristic]
                    : share(heuristic, best) * idle[heuristic] / results.duration(heuristic);
        }
        int choice = HighestScore.indexIn(scores, random);
        idle[choice] = 0;
        return choice;
    }

    private double share(int heuristic, double bestRate) {
        RecentResults pairs = resultsAfter[previous];
        double weight = PAIR_WEIGHT * pairs.runs(heuristic) * (1 - RecentResults.MEMORY);
        double rate = (1 - weight) * results.rate(heuristic) + weight * pairs.rate(heuristic);
        return results.share(heuristic, rate, bestRate);
    }

    @Override
    public void record(int choice, double improvement, double elapsed) {
        super.record(choice, improvement, elapsed);
        results.add(choice, improvement, elapsed);
        resultsAfter[previous].add(choice, improvement, elapsed);
        for (int heuristic = 0; heuristic < count(); heuristic++) {
            idle[heuristic] += Math.max(elapsed, ChoiceFunctionUnits.SHORTEST_TIME);
        }
        previous = choice;
    }
}
