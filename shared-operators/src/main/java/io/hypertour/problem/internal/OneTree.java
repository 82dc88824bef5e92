package io.hypertour.problem.internal;

import java.util.Arrays;

/**
 * A minimum spanning tree with one more edge at a leaf, under node penalties: Held and Karp's relaxation of a tour.
 */
final class OneTree {
    /** Stands for the cost of a fixed edge, which every tree must have. */
    static final long FIXED = Long.MIN_VALUE / 4;

    /** The two ends of each edge of the spanning tree, and its penalised cost. */
    final int[] ends;

    final long[] keys;
    final int[] degrees;
    /** The lower bound on a tour that the tree gives, without the fixed edges. */
    double bound;

    private final SparseGraph sparse;
    private final long[] costs;
    private final SpanningTree spanning;
    private final int[] edgeEnds;
    private final long[] edgeCosts;
    private final float[] weights;

    /** Prepares for a connected graph with the given cost, or {@link #FIXED}, for each entry of its lists. */
    OneTree(SparseGraph sparse, long[] costs) {
        int size = sparse.starts.length - 1;
        this.sparse = sparse;
        this.costs = costs;
        edgeEnds = sparse.edgeEnds();
        edgeCosts = new long[costs.length / 2];
        int count = 0;
        for (int node = 0; node < size; node++) {
            for (int i = sparse.starts[node]; i < sparse.starts[node + 1]; i++) {
                if (node < sparse.nodes[i]) {
                    edgeCosts[count++] = costs[i];
                }
            }
        }
        weights = new float[count];
        spanning = new SpanningTree(size, edgeEnds);
        ends = new int[2 * (size - 1)];
        keys = new long[size - 1];
        degrees = new int[size];
    }

    void grow(long[] penalties) {
        weigh(penalties);
        bound = take(spanning.cheapest(weights), penalties);
        bound += (double) closeAtLeaf(penalties);
    }

    private void weigh(long[] penalties) {
        for (int edge = 0; edge < weights.length; edge++) {
            weights[edge] =
                    (float) (edgeCosts[edge] + penalties[edgeEnds[2 * edge]] + penalties[edgeEnds[2 * edge + 1]]);
        }
    }

    /** Takes the edges over, and returns their cost less twice the penalties. */
    private double take(int[] edges, long[] penalties) {
        Arrays.fill(degrees, 0);
        double sum = -2.0 * (double) penalties[edges.length];
        for (int i = 0; i < edges.length; i++) {
            int a = edgeEnds[2 * edges[i]];
            int b = edgeEnds[2 * edges[i] + 1];
            ends[2 * i] = a;
            ends[2 * i + 1] = b;
            degrees[a]++;
            degrees[b]++;
            keys[i] = edgeCosts[edges[i]] + penalties[a] + penalties[b];
            sum += (double) (withoutFixed(keys[i]) - 2 * penalties[i]);
        }
        return sum;
    }

    /** Adds the second edge at the leaf where it costs most, and returns that cost. */
    private long closeAtLeaf(long[] penalties) {
        long worst = Long.MIN_VALUE;
        int leaf = 0;
        int partner = 0;
        for (int end = 0; end < ends.length; end++) {
            int node = ends[end];
            if (degrees[node] != 1) {
                continue;
            }
            long second = Long.MAX_VALUE;
            int nearest = node;
            for (int i = sparse.starts[node]; i < sparse.starts[node + 1] && second > worst; i++) {
                int other = sparse.nodes[i];
                long key = costs[i] + penalties[node] + penalties[other];
                if (key < second && other != ends[end ^ 1]) {
                    second = key;
                    nearest = other;
                }
            }
            if (second > worst) {
                worst = second;
                leaf = node;
                partner = nearest;
            }
        }
        degrees[leaf]++;
        degrees[partner]++;
        return withoutFixed(worst);
    }

    private static long withoutFixed(long key) {
        return key < FIXED / 2 ? key - FIXED : key;
    }
}
