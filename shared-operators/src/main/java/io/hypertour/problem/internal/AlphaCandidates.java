package io.hypertour.problem.internal;

import io.hypertour.problem.internal.spatial.Nearest;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * Builds candidate lists by alpha-nearness (Helsgaun, 2000): an edge is near if forcing it into the minimum spanning
 * tree costs little. Node penalties, found by subgradient ascent, first make that tree as much like a tour as they can.
 *
 * <p>Only the edges of the near lists and of one tour are considered, so a round of the ascent takes O(n log n).
 */
public final class AlphaCandidates {
    private static final int KEPT = 5;
    private static final int ROUNDS = 100;
    private static final double FIRST_STEP = 0.1;
    private static final double LAST_STEP = 0.002;
    private static final double MOMENTUM = 0.3;
    /** Penalties are whole numbers, so costs are multiplied until an average edge is at least this long. */
    private static final long FINE_EDGE = 10_000;

    private final Graph graph;
    private final int size;
    private final SparseGraph sparse;
    private final long[] costs;
    private final long precision;
    private final double meanEdge;
    private final OneTree tree;

    private AlphaCandidates(Graph graph, Candidates near, int[] tour) {
        this.graph = graph;
        size = graph.size();
        Edges edges = new Edges();
        double length = 0;
        for (int i = 0; i < size; i++) {
            edges.add(tour[i], tour[(i + 1) % size]);
            length += (double) graph.cost(tour[i], tour[(i + 1) % size]);
            for (int j = near.starts[i]; j < near.starts[i + 1]; j++) {
                edges.add(i, near.nodes[j]);
            }
        }
        sparse = new SparseGraph(size, edges);
        double mean = Math.max(length, 1) / (graph.isSplit() ? size / 2.0 : size);
        precision = precision(mean);
        meanEdge = mean * (double) precision;
        costs = new long[sparse.nodes.length];
        for (int node = 0; node < size; node++) {
            for (int i = sparse.starts[node]; i < sparse.starts[node + 1]; i++) {
                int other = sparse.nodes[i];
                costs[i] = graph.isFixed(node, other) ? OneTree.FIXED : graph.cost(node, other) * precision;
            }
        }
        tree = new OneTree(sparse, costs);
    }

    /** Returns the cost of {@link #of} for each node, in the units of the local search's work. */
    public static long workPerNode() {
        return 15L * ROUNDS;
    }

    /**
     * Builds the lists.
     *
     * @param tour a good round trip through the nodes, which keeps the sparse graph connected
     * @param stop ends the ascent early, which gives valid but weaker lists
     */
    public static Candidates of(Graph graph, Candidates near, int[] tour, BooleanSupplier stop) {
        AlphaCandidates builder = new AlphaCandidates(graph, near, tour);
        return builder.rank(builder.ascend(stop));
    }

    private long precision(double mean) {
        // No distance is above 2^58 / n, so up to n / 128 is always safe; and so is more if none is that long.
        long wanted = (long) Math.ceil(FINE_EDGE / mean);
        return Math.min(wanted, 128);
    }

    private long[] ascend(BooleanSupplier stop) {
        long[] penalties = new long[size];
        long[] best = new long[size];
        double bestBound = Double.NEGATIVE_INFINITY;
        double[] directions = new double[size];
        double step = FIRST_STEP * meanEdge;
        double decay = Math.pow(LAST_STEP / FIRST_STEP, 1.0 / ROUNDS);
        for (int round = 0; round < ROUNDS && !stop.getAsBoolean(); round++, step *= decay) {
            double bound = tree.grow(penalties);
            if (bound > bestBound) {
                bestBound = bound;
                System.arraycopy(penalties, 0, best, 0, size);
            }
            for (int node = 0; node < size; node++) {
                directions[node] = (1 - MOMENTUM) * (tree.degrees[node] - 2) + MOMENTUM * directions[node];
                penalties[node] += Math.round(step * directions[node]);
            }
        }
        return best;
    }

    private Candidates rank(long[] penalties) {
        tree.grow(penalties);
        Bottlenecks bottlenecks = new Bottlenecks(tree);
        int[] starts = new int[size + 1];
        int[] nodes = new int[size * KEPT];
        int count = 0;
        Nearest kept = new Nearest(KEPT);
        for (int node = 0; node < size; node++) {
            kept.clear();
            for (int i = sparse.starts[node]; i < sparse.starts[node + 1]; i++) {
                int other = sparse.nodes[i];
                if (costs[i] != OneTree.FIXED) {
                    double cost = (double) (costs[i] + penalties[node] + penalties[other]);
                    kept.offer(other, cost - (double) bottlenecks.between(node, other) + 1e-6 * cost);
                }
            }
            for (int rank = 0; rank < kept.size(); rank++) {
                nodes[count++] = kept.item(rank);
            }
            starts[node + 1] = count;
        }
        return new Candidates(graph, starts, Arrays.copyOf(nodes, count), penalties, precision);
    }

    /** Finds the dearest edge on a tree path in O(log n), from the order in which Kruskal's method would join it. */
    private static final class Bottlenecks {
        private final int[] leaders;
        private final long[] joinedAt;

        Bottlenecks(OneTree tree) {
            int size = tree.parents.length;
            leaders = new int[size];
            joinedAt = new long[size];
            int[] members = new int[size];
            Arrays.fill(leaders, Graph.NONE);
            Arrays.fill(joinedAt, Long.MAX_VALUE);
            Arrays.fill(members, 1);
            for (int node : Edges.sortedBy(tree.keys)) {
                if (tree.parents[node] != Graph.NONE) {
                    int a = root(node);
                    int b = root(tree.parents[node]);
                    int small = members[a] < members[b] ? a : b;
                    leaders[small] = a + b - small;
                    joinedAt[small] = tree.keys[node];
                    members[a + b - small] += members[small];
                }
            }
        }

        private int root(int node) {
            int root = node;
            while (leaders[root] != Graph.NONE) {
                root = leaders[root];
            }
            return root;
        }

        long between(int first, int second) {
            int a = first;
            int b = second;
            long dearest = Long.MIN_VALUE;
            while (a != b) {
                // Of two nodes joined at the same cost, one may lead the other.
                if (joinedAt[a] < joinedAt[b] || (joinedAt[a] == joinedAt[b] && depth(a) >= depth(b))) {
                    dearest = joinedAt[a];
                    a = leaders[a];
                } else {
                    dearest = joinedAt[b];
                    b = leaders[b];
                }
            }
            return dearest;
        }

        private int depth(int node) {
            int depth = 0;
            for (int above = leaders[node]; above != Graph.NONE; above = leaders[above]) {
                depth++;
            }
            return depth;
        }
    }
}
