package io.hypertour.construction;

import io.hypertour.problem.Tsp;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;

/**
 * Builds a first route. The built-in constructions are immutable and thread-safe.
 *
 * <pre>{@code
 * int[] order = Construction.greedyEdge().build(tsp, random, () -> false);
 * }</pre>
 */
@FunctionalInterface
public interface Construction {

    /**
     * Builds a route that respects the problem's fixed edges and ends.
     *
     * @param stop polled often; once it is true the route is completed in the quickest way
     */
    int[] build(Tsp tsp, RandomGenerator random, BooleanSupplier stop);

    /** Returns the construction that takes the shortest edges that still fit. O(n log n), and without randomness. */
    static Construction greedyEdge() {
        return StandardConstruction.GREEDY_EDGE;
    }

    /** Returns the construction that starts at a random city and always goes to the nearest one not yet visited. */
    static Construction nearestNeighbour() {
        return StandardConstruction.NEAREST_NEIGHBOUR;
    }

    /** Returns the construction that visits the cities in random order. */
    static Construction random() {
        return StandardConstruction.RANDOM;
    }
}
