package io.hypertour.selection;

import java.util.random.RandomGenerator;

/** The last step of a choice function. */
final class HighestScore {

    private HighestScore() {}

    /** Returns the index of the highest score. Ties are drawn uniformly. */
    static int indexIn(double[] scores, RandomGenerator random) {
        int choice = 0;
        int ties = 0;
        double highest = Double.NEGATIVE_INFINITY;
        for (int index = 0; index < scores.length; index++) {
            if (scores[index] > highest) {
                highest = scores[index];
                choice = index;
                ties = 1;
            } else if (scores[index] == highest && random.nextInt(++ties) == 0) {
                choice = index;
            }
        }
        return choice;
    }
}
