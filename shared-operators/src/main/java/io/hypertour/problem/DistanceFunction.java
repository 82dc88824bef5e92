package io.hypertour.problem;

/** Your own distance, travel time or cost between two cities. */
@FunctionalInterface
public interface DistanceFunction {

    /**
     * Measures one leg. The same two cities must always give the same result.
     *
     * @param from the city left, counted from 0
     * @param to the city reached, never the same as {@code from}
     * @return a finite number, zero or more
     */
    double between(int from, int to);
}
