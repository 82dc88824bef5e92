package io.hypertour.selection;

import java.util.List;
import java.util.random.RandomGenerator;

/**
 * The Modified Choice Function: the heuristic h with the largest mu (f1 + f2) + (1 - mu) f3 runs
 * next. f1 sums the recent improvement per unit of time of h, f2 does so for h right after the
 * previous heuristic, and f3 is the time since h last ran.
 */
final class ChoiceFunction extends Selector {

    // Mu is kept in hundredths, so that its steps are exact.
    private static final int HIGHEST_MU = 99;
    private static final int LOWEST_MU = 1;
    private static final int FIRST_MU = 50;
    private static final double HUNDREDTH = 0.01;

    private final ChoiceFunctionUnits units;
    private final double[] f1;

    /** Indexed by the previous heuristic, with one more row for "none yet". */
    private final double[][] f2;

    private final double[] idle;
    private final double[] scores;
    private int previous;
    private int muHundredths = FIRST_MU;

    ChoiceFunction(List<String> names, ChoiceFunctionUnits units) {
        super(names);
        this.units = units;
        int count = names.size();
        f1 = new double[count];
        f2 = new double[count + 1][count];
        idle = new double[count];
        scores = new double[count];
        previous = count;
    }

    @Override
    public int choose(RandomGenerator random) {
        for (int heuristic = 0; heuristic < count(); heuristic++) {
            scores[heuristic] = score(heuristic);
        }
        int choice = HighestScore.indexIn(scores, random);
        // A host that makes several choices before it records one does not get the same explorer twice.
        idle[choice] = 0;
        return choice;
    }

    @Override
    public void record(int choice, double improvement, double elapsed) {
        super.record(choice, improvement, elapsed);
        double duration = units.duration(elapsed);
        double rate = units.rate(choice, improvement, duration);
        muHundredths = improvement > 0 ? HIGHEST_MU : Math.max(LOWEST_MU, muHundredths - 1);
        f1[choice] = rate + mu() * f1[choice];
        f2[previous][choice] = rate + mu() * f2[previous][choice];
        for (int heuristic = 0; heuristic < idle.length; heuristic++) {
            idle[heuristic] += duration;
        }
        idle[choice] = 0;
        previous = choice;
    }

    double mu() {
        return muHundredths * HUNDREDTH;
    }

    double score(int heuristic) {
        return mu() * (f1[heuristic] + f2[previous][heuristic])
                + (1 - mu()) * units.waiting(heuristic, idle[heuristic]);
    }
}
