package io.hypertour.annealing;

import io.hypertour.problem.Tsp;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** An objective that is not asked about an order that it has just judged, and the best order that it has seen. */
public final class CachedObjective {
    final Lookahead lookahead;
    private final ToDoubleFunction<int[]> objective;
    private final @Nullable Tsp rules;
    private final SeenOrders seen = new SeenOrders();
    private int[] bestOrder = {};
    private double bestCost = Double.NaN;

    /** The objective never sees an order that breaks the fixed edges or ends of the distances. */
    public CachedObjective(ToDoubleFunction<int[]> objective, Lookahead lookahead, @Nullable Tsp tsp) {
        this.objective = objective;
        this.lookahead = lookahead;
        this.rules = tsp != null && tsp.isConstrained() ? tsp : null;
    }

    /** Returns an array that never changes. A better order comes in a new one. */
    public int[] bestOrder() {
        return bestOrder;
    }

    public double bestCost() {
        return bestCost;
    }

    /** Forgets all costs. The next order that is evaluated or noted is the best. */
    public void clear() {
        seen.clear();
        bestCost = Double.NaN;
    }

    /** Returns the cost of an allowed order, from the cache if it is there. */
    public double cost(int[] order) {
        double cost = seen.cost(Fingerprints.of(order));
        if (Double.isNaN(cost)) {
            cost = objective.applyAsDouble(order);
            note(order, cost);
        }
        return cost;
    }

    /** Takes note of a cost that was evaluated elsewhere. */
    public void note(int[] order, double cost) {
        note(order, Fingerprints.of(order), cost);
    }

    void note(int[] order, long fingerprint, double cost) {
        seen.put(fingerprint, cost);
        if (!(cost >= bestCost)) {
            bestOrder = order.clone();
            bestCost = cost;
        }
    }

    boolean allows(int[] order) {
        return rules == null || rules.allows(order);
    }

    /** Returns the cost if it takes no evaluation, and else NaN. */
    double known(int[] order, long fingerprint) {
        return allows(order) ? seen.cost(fingerprint) : Double.POSITIVE_INFINITY;
    }

    /** Asks the objective, and leaves it to the caller to {@link #note} the answer. */
    double evaluate(int[] order) {
        return objective.applyAsDouble(order);
    }
}
