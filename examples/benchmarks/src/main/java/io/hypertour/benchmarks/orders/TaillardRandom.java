package io.hypertour.benchmarks.orders;

/** The generator of Taillard's "Benchmarks for basic scheduling problems" (1993), which defines his instances. */
final class TaillardRandom {
    private static final long MULTIPLIER = 16_807;
    private static final long MODULUS = Integer.MAX_VALUE;

    private long state;

    TaillardRandom(long seed) {
        state = seed;
    }

    /** Draws from low to high, both included. */
    int next(int low, int high) {
        state = state * MULTIPLIER % MODULUS;
        return low + (int) ((double) state / MODULUS * (high - low + 1));
    }

    /** Draws a table row by row. */
    int[][] table(int rows, int columns, int low, int high) {
        int[][] table = new int[rows][columns];
        for (int[] row : table) {
            for (int column = 0; column < columns; column++) {
                row[column] = next(low, high);
            }
        }
        return table;
    }
}
