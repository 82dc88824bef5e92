package io.hypertour.algorithm.internal.papers;

import io.hypertour.algorithm.internal.ScoredOrder;
import org.jspecify.annotations.Nullable;

/** A tour with its cost, which a search changes in place. An immutable copy is made only when one is asked for. */
final class Individual {

    final int[] order;

    /** Whether the local search has visited every city, so that it need only follow changes. */
    boolean settled;

    /** Whether the objective has yet to give the cost of the order. */
    boolean unevaluated;

    /** What the local search made of the order, until the objective has compared the two. */
    int @Nullable [] proposal;

    private double cost;
    private long length;
    private @Nullable ScoredOrder solution;

    Individual(int size) {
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

    void copy(Individual other) {
        System.arraycopy(other.order, 0, order, 0, order.length);
        settled = other.settled;
        cost = other.cost;
        length = other.length;
        solution = other.solution;
    }

    ScoredOrder solution() {
        if (solution == null) {
            solution = new ScoredOrder(order.clone(), cost);
        }
        return solution;
    }
}
