package io.hypertour.algorithm.internal;

import io.hypertour.annealing.SearchHost;
import io.hypertour.problem.Tsp;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * What a search reads of a public {@code Task}, which keeps these values out of the API.
 *
 * @param tsp the distances, if there are any
 * @param objective the cost of an order, if that is not its length
 * @param host the objective, if an adapter made it
 * @param starts the orders to start from, which must not be changed
 */
public record SearchInput(
        int size,
        @Nullable Tsp tsp,
        @Nullable ToDoubleFunction<int[]> objective,
        @Nullable SearchHost host,
        List<int[]> starts,
        long seed,
        BudgetLimits limits,
        BooleanSupplier stop,
        LongSupplier nanoTime,
        int threads) {

    /** Returns this task judged by length, for a search within a search. */
    public SearchInput byLength(long otherSeed, BooleanSupplier otherStop) {
        return new SearchInput(size, tsp, null, null, starts, otherSeed, limits, otherStop, nanoTime, threads);
    }
}
