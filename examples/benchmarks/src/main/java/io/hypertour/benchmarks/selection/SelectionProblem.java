package io.hypertour.benchmarks.selection;

import io.hypertour.selection.Selection;

/**
 * A problem on which selection rules are compared.
 *
 * @param kind the suite that it comes from
 */
public record SelectionProblem(String kind, String name, Solver solver) {

    /** Runs Hypertour with a rule. */
    @FunctionalInterface
    public interface Solver {

        /** Returns the penalties of the result, from the hardest level to the softest. */
        double[] solve(Selection selection, int seed) throws Exception;
    }
}
