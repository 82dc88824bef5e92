package io.hypertour.localsearch;

import io.hypertour.localsearch.internal.Neighbourhood;
import io.hypertour.problem.Tsp;
import java.util.function.BooleanSupplier;

/**
 * A way to shorten a route by changing a few legs at a time. The built-in ones are immutable and thread-safe.
 *
 * <pre>{@code
 * Improver improver = LocalSearch.linKernighan().on(tsp, () -> false);
 * long length = improver.improve(order, random, () -> false);
 * }</pre>
 */
@FunctionalInterface
public interface LocalSearch {

    /**
     * Prepares for a problem, in O(n log n) for coordinates. Keep the result for all routes of that problem.
     *
     * @param stop ends the preparation early, which leaves a valid but weaker improver
     */
    Improver on(Tsp tsp, BooleanSupplier stop);

    /** Returns the search that changes nothing. */
    static LocalSearch none() {
        return NoLocalSearch.INSTANCE;
    }

    /**
     * Returns 2-opt, which replaces two legs by reversing the part of the route between them. With asymmetric distances
     * it moves segments as Or-opt does.
     */
    static LocalSearch twoOpt() {
        return new SequentialSearch(Neighbourhood.TWO_OPT, 0);
    }

    /** Returns the local search of AEO, which looks at all 2-opt moves, in O(n²), and makes only the best one. */
    static LocalSearch bestTwoOptMove() {
        return BestTwoOptMove.INSTANCE;
    }

    /** Returns Or-opt, which moves up to three cities elsewhere, either way round, and also makes 2-opt's moves. */
    static LocalSearch orOpt() {
        return new SequentialSearch(Neighbourhood.OR_OPT, 0);
    }

    /**
     * Returns Lin-Kernighan, which chains several exchanges of legs into one move, and runs until no such move shortens
     * the route. Its moves include Or-opt's.
     */
    static LocalSearch linKernighan() {
        return chainedLinKernighan(0);
    }

    /**
     * Returns {@link #linKernighan()} followed by this many kicks. A kick cuts four legs and joins the parts in another
     * order, a double bridge. Lin-Kernighan then repairs the route, and the result is kept unless it is longer than
     * before the kick.
     */
    static LocalSearch chainedLinKernighan(int kicks) {
        if (kicks < 0) {
            throw new IllegalArgumentException("The number of kicks (" + kicks + ") must not be negative.");
        }
        return new SequentialSearch(Neighbourhood.LIN_KERNIGHAN, kicks);
    }
}
