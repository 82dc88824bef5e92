package io.hypertour.problem.internal;

import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * Subgradient ascent on the Held-Karp bound: raises the penalty of nodes with more than two tree edges and lowers that
 * of leaves, until the tree is as much like a tour as it can be.
 *
 * <p>Moving nodes one by one takes thousands of rounds on clustered instances, where all of a cluster's penalties must
 * shift together before a second edge leaves it. So each cluster of the {@link Dendrogram} also moves as a whole, by a
 * step in proportion to the empty space around it. That comes close to the bound in some tens of rounds.
 */
final class SubgradientAscent {
    private static final double FIRST_STEP = 0.4;
    private static final double LAST_STEP = 0.01;
    private static final double MOMENTUM = 0.6;
    /** The width that a single node has at least, as a share of an average edge. */
    private static final double NODE_SHARE = 0.15;

    private static final double LARGEST_EXCESS = 2;

    private final OneTree tree;
    private final int size;
    private final long[] penalties;
    private final int[] parents;
    private final double[] widths;
    private final double[] directions;
    private final double[] moves;

    /** Prepares to improve the given penalties. */
    SubgradientAscent(OneTree tree, long[] penalties, double meanEdge) {
        this.tree = tree;
        this.penalties = penalties;
        size = penalties.length;
        tree.grow(penalties);
        Dendrogram clusters = new Dendrogram(tree);
        parents = clusters.parents;
        widths = new double[parents.length];
        for (int cluster = 0; cluster < parents.length - 1; cluster++) {
            long moat = Math.max(0, clusters.heights[parents[cluster]]) - Math.max(0, clusters.heights[cluster]);
            widths[cluster] = (double) moat + (cluster < size ? NODE_SHARE * meanEdge : 0);
        }
        directions = new double[size];
        moves = new double[parents.length];
    }

    /** Returns the penalties with the highest bound found. */
    long[] run(int rounds, BooleanSupplier stop) {
        long[] best = penalties.clone();
        double bestBound = tree.bound;
        double step = FIRST_STEP;
        double decay = Math.pow(LAST_STEP / FIRST_STEP, 1.0 / rounds);
        for (int round = 0; round < rounds && !stop.getAsBoolean(); round++, step *= decay) {
            move(step);
            tree.grow(penalties);
            if (tree.bound > bestBound) {
                bestBound = tree.bound;
                System.arraycopy(penalties, 0, best, 0, size);
            }
        }
        return best;
    }

    private void move(double step) {
        followDegrees();
        sumClusters();
        spreadClusters();
        addMoves(step);
    }

    private void followDegrees() {
        for (int node = 0; node < size; node++) {
            directions[node] = (1 - MOMENTUM) * (tree.degrees[node] - 2) + MOMENTUM * directions[node];
            moves[node] = directions[node];
        }
    }

    /** Upwards, each cluster sums its excess degree. */
    private void sumClusters() {
        Arrays.fill(moves, size, moves.length, 0);
        for (int cluster = 0; cluster < moves.length - 1; cluster++) {
            moves[parents[cluster]] += moves[cluster];
        }
    }

    /** Downwards, that is replaced by the sum of the moves of the cluster and of those above it. */
    private void spreadClusters() {
        moves[moves.length - 1] = 0;
        for (int cluster = moves.length - 2; cluster >= 0; cluster--) {
            double excess = Math.abs(moves[cluster]) > LARGEST_EXCESS
                    ? Math.copySign(LARGEST_EXCESS, moves[cluster])
                    : moves[cluster];
            moves[cluster] = moves[parents[cluster]] + widths[cluster] * excess;
        }
    }

    private void addMoves(double step) {
        for (int node = 0; node < size; node++) {
            penalties[node] += (long) Math.rint(step * moves[node]);
        }
    }
}
