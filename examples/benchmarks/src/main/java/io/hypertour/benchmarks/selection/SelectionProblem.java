package io.hypertour.benchmarks.selection;

import io.hypertour.selection.Selection;
import java.util.List;

/**
 * A problem on which selection rules are compared.
 *
 * @param kind the suite that it comes from
 * @param limit its size and the budget of a run, as far as an option sets them
 */
public record SelectionProblem(String kind, String name, String limit, Solver solver) {

    /** Runs Hypertour with a rule. */
    @FunctionalInterface
    public interface Solver {

        /** Returns the penalties of the result, from the hardest level to the softest. */
        List<Double> solve(Selection selection, int seed) throws Exception;
    }

    String label() {
        return kind + "/" + name;
    }
}
