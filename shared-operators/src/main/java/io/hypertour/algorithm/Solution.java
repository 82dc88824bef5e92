package io.hypertour.algorithm;

import io.hypertour.algorithm.internal.ScoredOrder;

/**
 * An order and its cost. Immutable and thread-safe.
 *
 * <p>A member of a population that did not change is the same object after the next step, so you can cache whatever you
 * derive from it.
 */
public final class Solution {
    private final int[] order;
    private final double cost;

    private Solution(ScoredOrder scored) {
        order = scored.order();
        cost = scored.cost();
    }

    /** Returns the same solution each time for one scored order. */
    static Solution of(ScoredOrder scored) {
        return scored.view(Solution.class, Solution::new);
    }

    /** Returns a copy of the cities in visiting order. */
    public int[] order() {
        return order.clone();
    }

    /** Returns the number of cities. */
    public int size() {
        return order.length;
    }

    /** Returns the {@link Objective}'s cost or, without one, the length in the unit of the distances. */
    public double cost() {
        return cost;
    }

    @Override
    public String toString() {
        return "Solution[" + order.length + " cities, cost " + cost + "]";
    }
}
