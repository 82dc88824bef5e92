package io.hypertour.timefold;

import ai.timefold.solver.core.api.score.Score;

/** A score of any type. Ratings are ordered exactly as Timefold orders them; the higher is the better. */
final class Rating {
    private final Score<?> score;
    private final int uninitialised;
    private final int hardLevels;
    private final double[] levels;

    Rating(Score<?> score, int uninitialised, int hardLevels) {
        this.score = score;
        this.uninitialised = uninitialised;
        this.hardLevels = hardLevels;
        levels = score.toLevelDoubles();
    }

    @SuppressWarnings("unchecked") // One solver has one type of score.
    boolean isBetterThan(Rating other) {
        return uninitialised != other.uninitialised
                ? uninitialised < other.uninitialised
                : ((Comparable<Object>) (Comparable<?>) score).compareTo(other.score) > 0;
    }

    boolean isAsCompleteAs(Rating other) {
        return uninitialised == other.uninitialised;
    }

    boolean isFeasible() {
        return score.isFeasible();
    }

    int levelCount() {
        return levels.length;
    }

    int hardLevels() {
        return hardLevels;
    }

    double level(int level) {
        return levels[level];
    }

    /** Returns the sum of what the hard levels lack. */
    double hardLoss() {
        double loss = 0;
        for (int level = 0; level < hardLevels; level++) {
            loss -= levels[level];
        }
        return loss;
    }

    /** Returns by how much this is worse than the other on one level. */
    double loss(Rating other, int level) {
        return other.levels[level] - levels[level];
    }

    /** Returns the hardest level on which the two differ, or the number of levels. */
    int firstDifference(Rating other) {
        int level = 0;
        while (level < levels.length && levels[level] == other.levels[level]) {
            level++;
        }
        return level;
    }

    /** Returns whether this is worse than the other on the hard levels alone. */
    boolean breaksMoreThan(Rating other) {
        int level = firstDifference(other);
        return level < hardLevels && loss(other, level) > 0;
    }

    /** Returns whether every level harder than the given one is zero. */
    boolean isZeroAbove(int level) {
        for (int harder = 0; harder < level; harder++) {
            if (levels[harder] != 0) {
                return false;
            }
        }
        return true;
    }
}
