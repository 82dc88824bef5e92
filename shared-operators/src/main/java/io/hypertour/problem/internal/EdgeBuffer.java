package io.hypertour.problem.internal;

import io.hypertour.problem.Permutations;
import java.util.Arrays;

/** A growing list of undirected edges, which may repeat. */
final class EdgeBuffer {
    private int[] ends = new int[64];
    private int size;

    void add(int a, int b) {
        if (2 * size == ends.length) {
            ends = Arrays.copyOf(ends, 2 * ends.length);
        }
        ends[2 * size] = a;
        ends[2 * size + 1] = b;
        size++;
    }

    int size() {
        return size;
    }

    int first(int edge) {
        return ends[2 * edge];
    }

    int second(int edge) {
        return ends[2 * edge + 1];
    }

    /** Returns the numbers of the edges in the order of a key for each, ties in the order added. */
    static int[] sortedBy(long[] keys) {
        return sortedBy(keys, 0);
    }

    /** The same without regard to a number of the keys' lowest bits. */
    static int[] sortedBy(long[] keys, int ignoredBits) {
        int[] order = Permutations.identity(keys.length);
        int[] other = new int[keys.length];
        long differing = differingBits(keys);
        // A radix sort, since the JDK cannot sort primitives by a key.
        for (int shift = ignoredBits; shift < Long.SIZE; shift += Byte.SIZE) {
            if ((differing >>> shift & 255) != 0) {
                int[] sorted = other;
                scatter(keys, shift, starts(keys, shift), order, sorted);
                other = order;
                order = sorted;
            }
        }
        return order;
    }

    private static long differingBits(long[] keys) {
        long bits = 0;
        for (long key : keys) {
            bits |= key ^ keys[0];
        }
        return bits;
    }

    private static int digit(long key, int shift) {
        return (int) ((key ^ Long.MIN_VALUE) >>> shift) & 255;
    }

    private static int[] starts(long[] keys, int shift) {
        int[] starts = new int[257];
        for (long key : keys) {
            starts[digit(key, shift) + 1]++;
        }
        for (int digit = 0; digit < 256; digit++) {
            starts[digit + 1] += starts[digit];
        }
        return starts;
    }

    private static void scatter(long[] keys, int shift, int[] starts, int[] order, int[] sorted) {
        for (int edge : order) {
            sorted[starts[digit(keys[edge], shift)]++] = edge;
        }
    }
}
