package io.hypertour.benchmarks.orders;

import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A cost to minimise over the orders of the items 0 to size − 1.
 *
 * @param legs the distances that a user could give, with a depot as the last place; null if there are none
 * @param isOpen whether the route ends at its last item and not at the depot
 */
record OrderProblem(int size, ToDoubleFunction<int[]> cost, int @Nullable [][] legs, boolean isOpen) {

    OrderProblem(int size, ToDoubleFunction<int[]> cost) {
        this(size, cost, null, false);
    }

    OrderProblem withoutDistances() {
        return new OrderProblem(size, cost);
    }
}
