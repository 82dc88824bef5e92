package io.hypertour.problem.internal;

import io.hypertour.problem.internal.spatial.NearestItems;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * Builds candidate lists by alpha-nearness (Helsgaun, 2000): an edge is near if forcing it into the minimum spanning
 * tree costs little, under the node penalties of an {@link SubgradientAscent}.
 *
 * <p>Only the edges of the near lists and of one tour are considered, so all of it takes O(n log n).
 */
public final class AlphaCandidates {
    /** Smaller graphs gain nothing from these lists. */
    public static final int FEWEST_NODES = 30;
    /** More rounds of the ascent hardly raise the bound. */
    public static final int ROUNDS = 50;

    private static final int KEPT = 7;
    /** Penalties are whole numbers, so costs are multiplied until an average edge is about this long. */
    private static final double FINE_EDGE = 10_000;
    /** Distances are below 2^51, so this factor is safe. */
    private static final long FINEST = 128;
    /** Of two equally near edges, the cheaper is kept. */
    private static final double TIE_BREAK = 1e-6;

    private final SymmetricGraph graph;
    private final int size;
    private final SparseGraph sparse;
    private final long[] costs;
    private final long precision;
    private final double meanEdge;
    private final long longestEdge;
    private final long[] firstPenalties;
    private final OneTree tree;

    AlphaCandidates(SymmetricGraph graph, CandidateLists near, int[] tour) {
        this.graph = graph;
        size = graph.size();
        firstPenalties = near.penalties;
        sparse = new SparseGraph(near, tour);
        long total = 0;
        long longest = 0;
        for (int i = 0, from = tour[size - 1]; i < size; from = tour[i++]) {
            long length = graph.isFixed(from, tour[i]) ? 0 : graph.cost(from, tour[i]);
            total += length;
            longest = Math.max(longest, length);
        }
        double mean = (double) Math.max(total, 1) / (graph.isSplit() ? size / 2.0 : size);
        precision = Math.min((long) Math.ceil(FINE_EDGE / mean), FINEST);
        meanEdge = mean * (double) precision;
        longestEdge = longest * precision;
        costs = sparseCosts();
        tree = new OneTree(sparse, costs);
    }

    private long[] sparseCosts() {
        long[] all = new long[sparse.nodes.length];
        for (int node = 0; node < size; node++) {
            for (int i = sparse.starts[node]; i < sparse.starts[node + 1]; i++) {
                int other = sparse.nodes[i];
                all[i] = graph.isFixed(node, other) ? OneTree.FIXED : graph.cost(node, other) * precision;
            }
        }
        return all;
    }

    /**
     * Builds the lists, unless the stop signal comes first.
     *
     * @param tour a good round trip through the nodes, which keeps the sparse graph connected
     */
    public static Optional<CandidateLists> of(
            SymmetricGraph graph, CandidateLists near, int[] tour, int rounds, BooleanSupplier stop) {
        if (stop.getAsBoolean()) {
            return Optional.empty();
        }
        AlphaCandidates builder = new AlphaCandidates(graph, near, tour);
        long[] penalties = builder.ascend(rounds, stop);
        return stop.getAsBoolean() ? Optional.empty() : Optional.of(builder.rank(penalties));
    }

    long[] ascend(int rounds, BooleanSupplier stop) {
        long[] penalties = Arrays.stream(firstPenalties).map(p -> p * precision).toArray();
        if (graph.gap() != SymmetricGraph.NONE && Arrays.stream(penalties).allMatch(p -> p == 0)) {
            // Free of charge, the gap would be every node's parent.
            penalties[graph.entrance(graph.gap())] = longestEdge;
            penalties[graph.exit(graph.gap())] = longestEdge;
        }
        return new SubgradientAscent(tree, penalties, meanEdge).run(rounds, stop);
    }

    /** Returns the length that no tour in the sparse graph can beat, by the given penalties. */
    double bound(long[] penalties) {
        tree.grow(penalties);
        return tree.bound / (double) precision;
    }

    private CandidateLists rank(long[] penalties) {
        tree.grow(penalties);
        Dendrogram clusters = new Dendrogram(tree);
        int[] starts = new int[size + 1];
        int[] nodes = new int[size * KEPT];
        int count = 0;
        NearestItems kept = new NearestItems(KEPT);
        for (int node = 0; node < size; node++) {
            kept.clear();
            for (int i = sparse.starts[node]; i < sparse.starts[node + 1]; i++) {
                int other = sparse.nodes[i];
                if (costs[i] != OneTree.FIXED) {
                    double cost = (double) (costs[i] + penalties[node] + penalties[other]);
                    kept.offer(other, cost - (double) clusters.bottleneck(node, other) + TIE_BREAK * cost);
                }
            }
            for (int rank = 0; rank < kept.size(); rank++) {
                nodes[count++] = kept.item(rank);
            }
            starts[node + 1] = count;
        }
        return new CandidateLists(graph, starts, Arrays.copyOf(nodes, count), penalties, precision);
    }
}
