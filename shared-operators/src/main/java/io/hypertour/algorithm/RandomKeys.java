package io.hypertour.algorithm;

import io.hypertour.problem.Permutations;

/**
 * An order written as one real key for each city: the cities are visited by ascending key.
 *
 * <pre>{@code
 * int[] order = RandomKeys.decode(new double[] {1.5, 6.3, 4.6, 5.7, 8.9, 4.0}); // 0, 5, 2, 3, 1, 4
 * }</pre>
 *
 * <p>Thread-safe.
 */
public final class RandomKeys {

    private RandomKeys() {}

    /** Returns the cities by ascending key, and those with equal keys by number. Takes O(n log n). */
    public static int[] decode(double[] keys) {
        int[] order = new int[keys.length];
        new KeySorter(keys.length).decode(keys, order);
        return order;
    }

    /**
     * Returns the same keys handed out again so that they decode to the given order. Equal keys are
     * first moved apart by the least possible amount, without exceeding the largest.
     *
     * @param order a permutation with one city for each key
     */
    public static double[] reassign(double[] keys, int[] order) {
        Permutations.check(order, keys.length);
        KeySorter sorter = new KeySorter(keys.length);
        sorter.decode(keys, new int[keys.length]);
        double[] reassigned = new double[keys.length];
        sorter.handOut(order, reassigned);
        return reassigned;
    }
}
