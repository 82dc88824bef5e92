package io.hypertour.problem.internal;

import java.util.Arrays;

/**
 * Borůvka's minimum spanning tree of one connected graph, for any number of weightings. Each round contracts the
 * cheapest edge of every component. Its passes read memory in order and hardly branch, which makes them several times
 * faster than a heap.
 */
final class SpanningTree {
    private final int size;
    private final int[] ends;
    /** The edges between different components: those components, and a key of weight and edge number. */
    private final int[] liveEnds;

    private final long[] liveKeys;
    /** For each component the least key of its edges, with the edge's place among the live ones for its number. */
    private final long[] least;

    private final int[] leaders;
    private final int[] labels;
    private final int[] chosen;
    private int chosenCount;

    /** Takes the two ends of each edge. The array is not copied. */
    SpanningTree(int size, int[] ends) {
        this.size = size;
        this.ends = ends;
        liveEnds = new int[ends.length];
        liveKeys = new long[ends.length / 2];
        least = new long[size];
        leaders = new int[size];
        labels = new int[size];
        chosen = new int[size - 1];
    }

    /** Returns the numbers of the tree's edges, in an array that the next call changes. */
    int[] cheapest(float[] weights) {
        chosenCount = 0;
        System.arraycopy(ends, 0, liveEnds, 0, ends.length);
        setKeys(weights);
        int live = weights.length;
        for (int components = size; components > 1; ) {
            findLeast(components, live);
            join(components);
            components = relabel(components);
            live = contract(live);
        }
        return chosen;
    }

    private void setKeys(float[] weights) {
        for (int edge = 0; edge < weights.length; edge++) {
            liveKeys[edge] = key(weights[edge], edge);
        }
    }

    /** Packs an edge's weight and number into a key that sorts by the weight. Two keys can be subtracted. */
    static long key(float weight, int edge) {
        int bits = Float.floatToRawIntBits(weight);
        return (long) (bits ^ (bits >> 31 >>> 1)) << 31 | edge;
    }

    static int edgeOf(long key) {
        return (int) key & Integer.MAX_VALUE;
    }

    private void findLeast(int components, int live) {
        Arrays.fill(least, 0, components, (1L << 62) - 1);
        for (int i = 0; i < live; i++) {
            long key = liveKeys[i] >> 31 << 31 | i;
            int a = liveEnds[2 * i];
            int b = liveEnds[2 * i + 1];
            least[a] = lesser(least[a], key);
            least[b] = lesser(least[b], key);
        }
    }

    /** The minimum without a branch, which would be mispredicted often. */
    private static long lesser(long a, long b) {
        return b + ((a - b) & (a - b) >> 63);
    }

    /** Points each component at the other end of its cheapest edge. Of two that share it, the lower leads. */
    private void join(int components) {
        for (int component = 0; component < components; component++) {
            int i = edgeOf(least[component]);
            int other = liveEnds[2 * i] + liveEnds[2 * i + 1] - component;
            if (least[other] == least[component] && component < other) {
                leaders[component] = component;
            } else {
                leaders[component] = other;
                chosen[chosenCount++] = edgeOf(liveKeys[i]);
            }
        }
    }

    /** Numbers the joined components, and returns how many there are. */
    private int relabel(int components) {
        int count = 0;
        for (int component = 0; component < components; component++) {
            labels[component] = count;
            count += leaders[component] == component ? 1 : 0;
        }
        for (int component = 0; component < components; component++) {
            int root = leaders[leaders[component]];
            while (leaders[root] != root) {
                leaders[root] = leaders[leaders[root]];
                root = leaders[root];
            }
            leaders[component] = root;
            labels[component] = labels[root];
        }
        return count;
    }

    private int contract(int live) {
        int kept = 0;
        for (int i = 0; i < live; i++) {
            int a = labels[liveEnds[2 * i]];
            int b = labels[liveEnds[2 * i + 1]];
            liveEnds[2 * kept] = a;
            liveEnds[2 * kept + 1] = b;
            liveKeys[kept] = liveKeys[i];
            kept += -(a ^ b) >>> 31;
        }
        return kept;
    }
}
