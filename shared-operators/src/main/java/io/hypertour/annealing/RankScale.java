package io.hypertour.annealing;

import java.util.Comparator;
import java.util.Iterator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Gives costs to values that can only be compared. A new value gets the middle between its neighbours' costs, so the
 * costs keep the order, and a difference grows with the number of values that were seen in between. Not thread-safe.
 */
public final class RankScale<T> {
    private static final int MOST_VALUES = 1 << 14;

    /** A new best value is better by the mean gap among this many of the best. */
    private static final int LEADERS = 8;

    private final NavigableMap<T, Double> costs;

    /** The order puts better values first. */
    public RankScale(Comparator<? super T> order) {
        costs = new TreeMap<>(order);
    }

    public double cost(T value) {
        Double known = costs.get(value);
        if (known != null) {
            return known;
        }
        Map.Entry<T, Double> better = costs.lowerEntry(value);
        Map.Entry<T, Double> worse = costs.higherEntry(value);
        double cost;
        if (better == null) {
            cost = worse == null ? 0 : worse.getValue() - leadingGap(worse.getValue());
        } else {
            cost = worse == null ? better.getValue() + 1 : (better.getValue() + worse.getValue()) / 2;
        }
        costs.put(value, cost);
        if (costs.size() > MOST_VALUES) {
            thin();
        }
        return cost;
    }

    private double leadingGap(double least) {
        double[] leaders =
                costs.values().stream().limit(LEADERS).mapToDouble(cost -> cost).toArray();
        double gap = leaders.length < 2 ? 1 : (leaders[leaders.length - 1] - least) / (leaders.length - 1);
        return Math.max(gap, 1e-9 * (1 + Math.abs(least)));
    }

    /** Drops every second value but the best. */
    private void thin() {
        Iterator<T> values = costs.keySet().iterator();
        for (int rank = 0; values.hasNext(); rank++) {
            values.next();
            if (rank > LEADERS && rank % 2 == 1) {
                values.remove();
            }
        }
    }
}
