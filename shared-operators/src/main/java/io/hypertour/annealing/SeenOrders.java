package io.hypertour.annealing;

import java.util.Arrays;

/** The costs of the orders that were evaluated lately, by fingerprint. A new one may displace an old one. */
final class SeenOrders {
    private static final int SLOTS = 1 << 17;

    private final long[] fingerprints = new long[SLOTS];
    private final double[] costs = new double[SLOTS];

    SeenOrders() {
        clear();
    }

    /** Returns NaN for an order that is not known. */
    double cost(long fingerprint) {
        int slot = (int) fingerprint & (SLOTS - 1);
        return fingerprints[slot] == fingerprint ? costs[slot] : Double.NaN;
    }

    void put(long fingerprint, double cost) {
        int slot = (int) fingerprint & (SLOTS - 1);
        fingerprints[slot] = fingerprint;
        costs[slot] = cost;
    }

    void clear() {
        Arrays.fill(costs, Double.NaN);
    }
}
