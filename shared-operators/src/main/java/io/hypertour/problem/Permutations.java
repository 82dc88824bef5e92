package io.hypertour.problem;

import java.util.random.RandomGenerator;

/** Makes and checks orders of the numbers 0 to n − 1, such as starting tours. Thread-safe. */
public final class Permutations {
    private Permutations() {}

    /** Returns 0, 1, …, size − 1. */
    public static int[] identity(int size) {
        int[] order = newOrder(size);
        for (int i = 0; i < size; i++) {
            order[i] = i;
        }
        return order;
    }

    /** Returns a permutation drawn uniformly. */
    public static int[] random(int size, RandomGenerator random) {
        int[] order = newOrder(size);
        for (int i = 1; i < size; i++) {
            int other = random.nextInt(i + 1);
            order[i] = order[other];
            order[other] = i;
        }
        return order;
    }

    /**
     * Checks an order.
     *
     * @throws IllegalArgumentException unless it has each number from 0 to size − 1 once
     */
    public static void check(int[] order, int size) {
        checkLength(order, size);
        boolean[] seen = new boolean[size];
        for (int city : order) {
            if (city < 0 || city >= size) {
                throw new IllegalArgumentException(
                        "The tour has a city (" + city + ") outside the range 0 to " + (size - 1) + ".");
            }
            if (seen[city]) {
                throw new IllegalArgumentException("The tour visits a city (" + city + ") twice.");
            }
            seen[city] = true;
        }
    }

    static void checkLength(int[] order, int size) {
        if (order.length != size) {
            throw new IllegalArgumentException(
                    "The tour has " + order.length + " cities, but the problem has " + size + ".");
        }
    }

    private static int[] newOrder(int size) {
        if (size < 0) {
            throw new IllegalArgumentException("The size (" + size + ") must not be negative.");
        }
        return new int[size];
    }
}
