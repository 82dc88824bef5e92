package io.hypertour.algorithm;

/**
 * An order and its cost. Immutable and thread-safe.
 *
 * <p>A member of a population that did not change is the same object after the next step, so a host can keep what it
 * built from it.
 */
public final class Solution {
    private final int[] order;
    private final double cost;

    /** Takes the array over. */
    Solution(int[] order, double cost) {
        this.order = order;
        this.cost = cost;
    }

    /** Returns a copy of the cities in visiting order. */
    public int[] order() {
        return order.clone();
    }

    /** Returns the order itself, which must not be changed. */
    int[] shared() {
        return order;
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
