package io.hypertour.benchmarks.orders;

import io.hypertour.benchmarks.selection.SelectionProblem;
import java.util.Arrays;
import java.util.List;

/** The permutation problems as problems on which selection rules are compared. */
public final class OrderProblems {

    private OrderProblems() {}

    public static List<SelectionProblem> all(long evaluations) {
        return Arrays.stream(OrderKind.values())
                .map(kind -> new SelectionProblem(
                        "jenetics",
                        kind.toString(),
                        evaluations + " evaluations",
                        (selection, seed) ->
                                List.of(OrderSolver.costUnder(selection, kind.generate(), evaluations, seed))))
                .toList();
    }
}
