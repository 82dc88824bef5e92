package io.hypertour.algorithm;

/**
 * Your own cost of an order, which decides in place of the length which order is better. Distances then only suggest
 * what to try. Pass it to {@link Task#judgedBy} or {@link Task#of(int, Objective)}. It must always give the same cost
 * for the same order.
 */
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
