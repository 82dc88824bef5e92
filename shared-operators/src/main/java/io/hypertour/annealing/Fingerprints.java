package io.hypertour.annealing;

/** Names an order by 64 bits, so that a cache need not hold the order itself. */
public final class Fingerprints {

    private Fingerprints() {}

    public static long of(int[] order) {
        long hash = 0;
        for (int item : order) {
            hash = (hash + item + 1) * 0x9E3779B97F4A7C15L;
            hash ^= hash >>> 32;
        }
        return hash;
    }
}
