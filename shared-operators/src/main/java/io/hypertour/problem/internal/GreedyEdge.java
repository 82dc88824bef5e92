package io.hypertour.problem.internal;

import io.hypertour.problem.Neighbours;
import io.hypertour.problem.Permutations;
import io.hypertour.problem.internal.spatial.NearestItems;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.LongUnaryOperator;
import java.util.random.RandomGenerator;

/**
 * The greedy-edge tour of a graph: fixed edges first, then the shortest edges that keep the fragments paths.
 *
 * <p>Each round joins fragments along the edges between their ends' nearest ends, so the ends thin out geometrically.
 */
public final class GreedyEdge {
    private static final int NEIGHBOURS = 6;
    /** With this few ends left, all pairs are compared. */
    private static final int FEW_ENDS = 600;

    private static final int FEW_ENDS_AFTER_LISTS = 100;
    private static final int LISTED_NEIGHBOURS = 5;

    private final SymmetricGraph graph;
    private final int fewEnds;
    private final long[] penalties;
    private final int[] links;
    /** For the end of a fragment, its other end. */
    private final int[] otherEnd;

    private int fragments;

    private GreedyEdge(SymmetricGraph graph, int fewEnds, BooleanSupplier stop) {
        penalties = graph.reduction(stop);
        this.graph = graph;
        this.fewEnds = fewEnds;
        fragments = graph.size();
        links = new int[2 * fragments];
        Arrays.fill(links, SymmetricGraph.NONE);
        otherEnd = Permutations.identity(fragments);
        for (int link = 0; link < links.length; link++) {
            int tied = graph.tiedTo(link / 2, link % 2);
            if (tied > link / 2) {
                join(link / 2, tied);
            }
        }
    }

    /** Returns the nodes in visiting order. After the stop signal the fragments are joined as they come. */
    public static int[] tour(SymmetricGraph graph, BooleanSupplier stop) {
        return new GreedyEdge(graph, FEW_ENDS, stop).finish(cost -> cost, stop);
    }

    /** The same, faster, for a graph that has its lists. */
    public static int[] tour(SymmetricGraph graph, CandidateLists near, BooleanSupplier stop) {
        return new GreedyEdge(graph, FEW_ENDS_AFTER_LISTS, stop).finish(near, GreedyEdge::coarse, stop);
    }

    /** The upper bits of a float order it finely enough, and sort in two passes. */
    private static long coarse(double cost) {
        return Float.floatToRawIntBits((float) cost) >> 15;
    }

    /**
     * Returns a tour that starts from the candidate edges, each lengthened by a random share, so that it differs each
     * time.
     *
     * @param noise the largest share
     */
    public static int[] noisyTour(
            SymmetricGraph graph, CandidateLists near, double noise, RandomGenerator random, BooleanSupplier stop) {
        LongUnaryOperator noisy = cost -> coarse((double) (cost + 1) * (1 + noise * random.nextDouble()));
        return new GreedyEdge(graph, FEW_ENDS_AFTER_LISTS, stop).finish(near, noisy, stop);
    }

    /** Returns a tour that has the fixed edges, and of the edges of a round trip those that fit. Not for a split graph. */
    static int[] following(SymmetricGraph graph, int[] nodes, BooleanSupplier stop) {
        if (!graph.hasFixedEdges()) {
            return nodes;
        }
        GreedyEdge greedy = new GreedyEdge(graph, FEW_ENDS_AFTER_LISTS, stop);
        for (int i = 0; i < nodes.length; i++) {
            greedy.join(nodes[i], nodes[(i + 1) % nodes.length]);
        }
        return greedy.finish(cost -> cost, stop);
    }

    private int[] finish(CandidateLists near, LongUnaryOperator key, BooleanSupplier stop) {
        EdgeBuffer edges = new EdgeBuffer();
        long[] keys = new long[LISTED_NEIGHBOURS * graph.size()];
        for (int node = 0; node < graph.size(); node++) {
            int end = Math.min(near.starts[node + 1], near.starts[node] + LISTED_NEIGHBOURS);
            for (int i = near.starts[node]; i < end; i++) {
                if (graph.placeOfNode(node) != graph.gap() && graph.placeOfNode(near.nodes[i]) != graph.gap()) {
                    keys[edges.size()] = key.applyAsLong(Math.max(0, near.costs[i]));
                    edges.add(node, near.nodes[i]);
                }
            }
        }
        joinInOrder(edges, Arrays.copyOf(keys, edges.size()));
        return finish(key, stop);
    }

    private int[] finish(LongUnaryOperator key, BooleanSupplier stop) {
        int before = Integer.MAX_VALUE;
        while (fragments > 1 && fragments < before && !stop.getAsBoolean()) {
            before = fragments;
            joinShortest(edgesBetweenEnds(stop), key);
        }
        return walk();
    }

    /** Leaves the gap out: it costs nothing, so it is best used for the last and longest join. */
    private EdgeBuffer edgesBetweenEnds(BooleanSupplier stop) {
        int[] ends = ends();
        EdgeBuffer edges = new EdgeBuffer();
        if (ends.length <= fewEnds || graph.isReduced()) {
            addByScan(ends, edges, stop);
            return edges;
        }
        int[] places = graph.isSplit()
                ? Arrays.stream(ends).map(graph::placeOfNode).distinct().toArray()
                : ends;
        Neighbours neighbours = Neighbours.of(
                places.length == graph.places().size()
                        ? graph.places()
                        : graph.places().select(places),
                NEIGHBOURS,
                stop);
        for (int i = 0; i < places.length; i++) {
            for (int rank = 0; rank < neighbours.count(); rank++) {
                edges.add(graph.exit(places[i]), graph.entrance(places[neighbours.get(i, rank)]));
            }
        }
        return edges;
    }

    private int[] ends() {
        int[] ends = new int[graph.size()];
        int count = 0;
        for (int node = 0; node < ends.length; node++) {
            if (isEnd(node) && graph.placeOfNode(node) != graph.gap()) {
                ends[count++] = node;
            }
        }
        return Arrays.copyOf(ends, count);
    }

    private void addByScan(int[] ends, EdgeBuffer edges, BooleanSupplier stop) {
        NearestItems nearest = new NearestItems(NEIGHBOURS);
        // Legs leave exits only, and scanning from there reads a table row by row.
        int[] sources = graph.isSplit()
                ? Arrays.stream(ends).filter(node -> node % 2 == 1).toArray()
                : ends;
        int[] targets = graph.isSplit()
                ? Arrays.stream(ends).filter(node -> node % 2 == 0).toArray()
                : ends;
        for (int end : sources) {
            if (ends.length > FEW_ENDS && stop.getAsBoolean()) {
                return;
            }
            nearest.clear();
            for (int other : targets) {
                if (fits(end, other)) {
                    nearest.offer(other, (double) cost(end, other));
                }
            }
            for (int rank = 0; rank < nearest.size(); rank++) {
                edges.add(end, nearest.item(rank));
            }
        }
    }

    private void joinShortest(EdgeBuffer edges, LongUnaryOperator key) {
        long[] costs = new long[edges.size()];
        for (int edge = 0; edge < costs.length; edge++) {
            costs[edge] = key.applyAsLong(cost(edges.first(edge), edges.second(edge)));
        }
        joinInOrder(edges, costs);
    }

    private void joinInOrder(EdgeBuffer edges, long[] keys) {
        for (int edge : EdgeBuffer.sortedBy(keys)) {
            join(edges.first(edge), edges.second(edge));
        }
    }

    private long cost(int a, int b) {
        return graph.cost(a, b) + penalties[a] + penalties[b];
    }

    private boolean isEnd(int node) {
        return links[2 * node + 1] == SymmetricGraph.NONE;
    }

    private boolean fits(int a, int b) {
        return a != b && isEnd(a) && isEnd(b) && otherEnd[a] != b && (!graph.isSplit() || ((a ^ b) & 1) == 1);
    }

    private void join(int a, int b) {
        if (fits(a, b)) {
            links[links[2 * a] == SymmetricGraph.NONE ? 2 * a : 2 * a + 1] = b;
            links[links[2 * b] == SymmetricGraph.NONE ? 2 * b : 2 * b + 1] = a;
            int farA = otherEnd[a];
            int farB = otherEnd[b];
            otherEnd[farA] = farB;
            otherEnd[farB] = farA;
            fragments--;
        }
    }

    /** Lays the fragments end to end, each from its entrance. */
    private int[] walk() {
        int[] order = new int[graph.size()];
        int count = 0;
        for (int start = 0; start < order.length; start++) {
            if (isEnd(start) && (graph.isSplit() ? start % 2 == 0 : start <= otherEnd[start])) {
                int from = SymmetricGraph.NONE;
                int node = start;
                while (node != SymmetricGraph.NONE) {
                    order[count++] = node;
                    int onward = links[2 * node] == from ? links[2 * node + 1] : links[2 * node];
                    from = node;
                    node = onward;
                }
            }
        }
        return order;
    }
}
