package io.hypertour.algorithm.internal;

/** Tells when one of the two stages of a population has run its course. */
final class Stagnation {
    /** The published wait is this many children of each member, or a share of the generations if that is more. */
    private static final int PATIENCE_IN_CHILDREN = 1_500;

    private static final int SHARE_OF_GENERATIONS = 10;
    private static final double LEAST_SINGLE_SUCCESS = 0.4;
    private static final double LEAST_BLOCK_SUCCESS = 0.05;
    private static final double SMOOTHING = 0.25;

    private final Rules rules;
    private final boolean block;
    private double success = 1;
    private long shortest = Long.MAX_VALUE;
    private int generations;
    private int improvedIn;
    private int patience = -1;

    Stagnation(Rules rules, boolean block) {
        this.rules = rules;
        this.block = block;
    }

    /** Takes note of a generation and tells whether it was the stage's last. */
    boolean isOverAfter(Population population) {
        generations++;
        if (population.diversity() == 0) {
            return true;
        }
        if (rules.impatient()) {
            success += SMOOTHING * (population.success() - success);
            return success < (block ? LEAST_BLOCK_SUCCESS : LEAST_SINGLE_SUCCESS);
        }
        if (population.shortest().length() < shortest) {
            shortest = population.shortest().length();
            improvedIn = generations;
        }
        int waited = generations - improvedIn;
        if (patience < 0 && waited >= Math.max(1, PATIENCE_IN_CHILDREN / rules.children())) {
            patience = Math.max(1, generations / SHARE_OF_GENERATIONS);
        }
        return (patience >= 0 && waited >= patience) || population.meanLength() == (double) shortest;
    }
}
