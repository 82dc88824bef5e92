package io.hypertour.routing.search;

import io.hypertour.algorithm.Algorithms;
import io.hypertour.routing.plan.ArrayPlan;
import io.hypertour.routing.plan.LegDistances;
import io.hypertour.selection.Selection;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;

/** Hosts a search as an adapter does, with a fixed seed and without a clock. */
final class Searches {
    private Searches() {}

    static void solve(ArrayPlan working, SearchMode mode, long iterations) {
        solve(working, working, mode, limits(iterations, () -> false), iteration -> {});
    }

    static SearchLimits limits(long iterations, BooleanSupplier signal) {
        return new SearchLimits(() -> 0, SearchLimits.NONE, SearchLimits.NONE, iterations, signal);
    }

    /** The listener gets the number of iterations so far whenever the working plan holds the best plan. */
    static void solve(
            ArrayPlan working, LegDistances legs, SearchMode mode, SearchLimits limits, LongConsumer listener) {
        solve(working, legs, mode, limits, 1, listener);
    }

    static void solve(
            ArrayPlan working,
            LegDistances legs,
            SearchMode mode,
            SearchLimits limits,
            int threads,
            LongConsumer listener) {
        RoutingSearch search = RoutingSearch.start(
                working,
                legs,
                new RoutingSearch.Options(
                        mode, Algorithms.auto(), Selection.adaptiveWeights(), 1, threads, () -> working.copy(legs), 0),
                limits);
        while (search != null) {
            search.publish();
            listener.accept(search.iterations());
            search.reconsider();
            if (search.isDone()) {
                search.close();
                return;
            }
            search.step();
        }
    }
}
