package io.hypertour.algorithm;

/** The judge of a search: distances only guide it, and this decides which order is better. */
@FunctionalInterface
public interface Objective {

    /**
     * Judges an order. Called on the thread that steps the search.
     *
     * @param order a permutation, to be neither changed nor kept
     * @return its cost, lower being better; positive infinity for a forbidden order; never NaN
     */
    double cost(int[] order);
}
