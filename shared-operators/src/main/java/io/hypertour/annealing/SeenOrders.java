package io.hypertour.annealing;

import java.util.Arrays;

/**
 * The costs of the orders that were evaluated lately, by fingerprint. A new one may displace an old one. Each has a pair of
 * slots, so that two orders which the search keeps meeting do not displace each other.
 */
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
        slot ^= fingerprints[slot] == fingerprint ? 0 : 1;
        return fingerprints[slot] == fingerprint ? costs[slot] : Double.NaN;
    }

    void put(long fingerprint, double cost) {
        int slot = (int) fingerprint & (SLOTS - 1);
        if (fingerprints[slot] != fingerprint && !Double.isNaN(costs[slot])) {
            fingerprints[slot ^ 1] = fingerprints[slot];
            costs[slot ^ 1] = costs[slot];
        }
        fingerprints[slot] = fingerprint;
        costs[slot] = cost;
    }

    void clear() {
        Arrays.fill(costs, Double.NaN);
    }
}
