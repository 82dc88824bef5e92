package io.hypertour.algorithm;

import org.jspecify.annotations.Nullable;

/** A tour that a search works on in place. Its immutable form is made only when someone looks. */
final class Member {

    final int[] order;

    /** Whether the local search has visited every city, so that it need only follow changes. */
    boolean settled;

    private double cost;
    private long length;
    private @Nullable Solution solution;

    Member(int size) {
        order = new int[size];
    }

    double cost() {
        return cost;
    }

    /** Returns the scaled length, which is kept only while there is no judge. */
    long length() {
        return length;
    }

    /** Must follow every change of the order. */
    void changed(double newCost, long newLength) {
        cost = newCost;
        length = newLength;
        solution = null;
    }

    void copy(Member other) {
        System.arraycopy(other.order, 0, order, 0, order.length);
        settled = other.settled;
        cost = other.cost;
        length = other.length;
        solution = other.solution;
    }

    Solution solution() {
        if (solution == null) {
            solution = new Solution(order.clone(), cost);
        }
        return solution;
    }
}
