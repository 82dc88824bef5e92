package io.hypertour.problem.internal;

import io.hypertour.problem.Neighbours;
import io.hypertour.problem.Permutations;
import io.hypertour.problem.internal.spatial.Nearest;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * The greedy-edge tour of a graph: fixed edges first, then the shortest edges that keep the fragments paths.
 *
 * <p>Each round joins fragments along the edges between their ends' nearest ends, so the ends thin out geometrically.
 */
public final class GreedyEdge {
    private static final int NEIGHBOURS = 6;
    /** With this few ends left, all pairs are compared. */
    private static final int FEW_ENDS = 600;

    private final Graph graph;
    private final int[] links;
    /** For the end of a fragment, its other end. */
    private final int[] otherEnd;

    private int fragments;

    private GreedyEdge(Graph graph) {
        this.graph = graph;
        fragments = graph.size();
        links = new int[2 * fragments];
        Arrays.fill(links, Graph.NONE);
        otherEnd = Permutations.identity(fragments);
    }

    /** Returns the nodes in visiting order. After the stop signal the fragments are joined as they come. */
    public static int[] tour(Graph graph, BooleanSupplier stop) {
        GreedyEdge greedy = new GreedyEdge(graph);
        for (int node = 0; node < 2 * graph.size(); node++) {
            int tied = graph.tiedTo(node / 2, node % 2);
            if (tied > node / 2) {
                greedy.join(node / 2, tied);
            }
        }
        int before = Integer.MAX_VALUE;
        while (greedy.fragments > 1 && greedy.fragments < before && !stop.getAsBoolean()) {
            before = greedy.fragments;
            greedy.joinShortest(greedy.edgesBetweenEnds(stop));
        }
        return greedy.walk();
    }

    /** Leaves the gap out: it costs nothing, so it is best used for the last and longest join. */
    private Edges edgesBetweenEnds(BooleanSupplier stop) {
        int[] ends = IntStream.range(0, graph.size())
                .filter(node -> isEnd(node) && graph.placeOfNode(node) != graph.gap())
                .toArray();
        Edges edges = new Edges();
        if (ends.length <= FEW_ENDS) {
            addByScan(ends, edges);
            return edges;
        }
        int[] places = Arrays.stream(ends).map(graph::placeOfNode).distinct().toArray();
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

    private void addByScan(int[] ends, Edges edges) {
        Nearest nearest = new Nearest(NEIGHBOURS);
        for (int end : ends) {
            nearest.clear();
            for (int other : ends) {
                if (fits(end, other)) {
                    nearest.offer(other, (double) graph.cost(end, other));
                }
            }
            for (int rank = 0; rank < nearest.size(); rank++) {
                edges.add(end, nearest.item(rank));
            }
        }
    }

    private void joinShortest(Edges edges) {
        long[] costs = new long[edges.size()];
        for (int edge = 0; edge < costs.length; edge++) {
            costs[edge] = graph.cost(edges.first(edge), edges.second(edge));
        }
        for (int edge : Edges.sortedBy(costs)) {
            join(edges.first(edge), edges.second(edge));
        }
    }

    private boolean isEnd(int node) {
        return links[2 * node + 1] == Graph.NONE;
    }

    private boolean fits(int a, int b) {
        return a != b && isEnd(a) && isEnd(b) && otherEnd[a] != b && (!graph.isSplit() || ((a ^ b) & 1) == 1);
    }

    private void join(int a, int b) {
        if (fits(a, b)) {
            links[links[2 * a] == Graph.NONE ? 2 * a : 2 * a + 1] = b;
            links[links[2 * b] == Graph.NONE ? 2 * b : 2 * b + 1] = a;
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
                int from = Graph.NONE;
                int node = start;
                while (node != Graph.NONE) {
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
