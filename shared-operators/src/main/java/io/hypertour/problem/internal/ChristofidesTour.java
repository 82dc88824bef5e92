package io.hypertour.problem.internal;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;

/**
 * Tours after Christofides (1976): a minimum spanning tree, more edges that make every degree even, a walk along all
 * the edges, and shortcuts past the nodes that the walk repeats. Thread-safe.
 *
 * <p>Odd nodes are matched greedily along candidate edges, and those left over are joined along the tree. So a tour
 * crosses the gap between two clusters only where the tree does. It is longer than a greedy tour, but its faults are
 * local, and a descent removes them. A greedy tour's last edges leave needless crossings, which no short move removes.
 */
public final class ChristofidesTour {
    private final SymmetricGraph graph;
    private final int size;
    private final int[] ends;
    private final float[] costs;
    private final float[] lengths;

    /**
     * Prepares tours of a graph that is not split.
     *
     * @param lists their penalties make the tree more like a tour
     * @param tour any round trip through the nodes, which keeps the edges connected
     */
    public ChristofidesTour(SymmetricGraph graph, CandidateLists lists, int[] tour) {
        this.graph = graph;
        size = graph.size();
        ends = new SparseGraph(lists, tour).edgeEnds();
        costs = new float[ends.length / 2];
        lengths = new float[costs.length];
        for (int edge = 0; edge < costs.length; edge++) {
            int a = ends[2 * edge];
            int b = ends[2 * edge + 1];
            long cost = lists.cost(a, b);
            costs[edge] = graph.isFixed(a, b) ? Float.NEGATIVE_INFINITY : (float) cost;
            lengths[edge] = (float) (cost - lists.penalties[a] - lists.penalties[b]);
        }
    }

    /**
     * Returns the nodes in visiting order.
     *
     * @param noise for each edge, the share of its length by which it is taken to be longer
     */
    public int[] build(DoubleSupplier noise, BooleanSupplier stop) {
        float[] weights = weights(noise);
        boolean[] odd = new boolean[size];
        EdgeBuffer edges = edges(new SpanningTree(size, ends).cheapest(weights), odd);
        long[] keys = oddEdges(weights, odd);
        match(keys, EdgeBuffer.sortedBy(keys, Integer.SIZE + Byte.SIZE), edges, odd);
        joinAlongTree(edges, odd);
        return GreedyEdge.following(graph, shortcut(eulerWalk(edges)), stop);
    }

    private float[] weights(DoubleSupplier noise) {
        float[] weights = new float[costs.length];
        for (int edge = 0; edge < weights.length; edge++) {
            weights[edge] = costs[edge] + lengths[edge] * (float) noise.getAsDouble();
        }
        return weights;
    }

    private EdgeBuffer edges(int[] tree, boolean[] odd) {
        EdgeBuffer edges = new EdgeBuffer();
        for (int edge : tree) {
            add(ends[2 * edge], ends[2 * edge + 1], edges, odd);
        }
        return edges;
    }

    private static void add(int a, int b, EdgeBuffer edges, boolean[] odd) {
        edges.add(a, b);
        odd[a] = !odd[a];
        odd[b] = !odd[b];
    }

    /** Returns the keys of the edges that join two odd nodes and are not fixed. */
    private long[] oddEdges(float[] weights, boolean[] odd) {
        long[] keys = new long[weights.length];
        int count = 0;
        for (int edge = 0; edge < weights.length; edge++) {
            if (odd[ends[2 * edge]] && odd[ends[2 * edge + 1]] && Float.isFinite(weights[edge])) {
                keys[count++] = SpanningTree.key(weights[edge], edge);
            }
        }
        return Arrays.copyOf(keys, count);
    }

    private void match(long[] keys, int[] cheapestFirst, EdgeBuffer edges, boolean[] odd) {
        for (int i : cheapestFirst) {
            int edge = SpanningTree.edgeOf(keys[i]);
            if (odd[ends[2 * edge]] && odd[ends[2 * edge + 1]]) {
                add(ends[2 * edge], ends[2 * edge + 1], edges, odd);
            }
        }
    }

    /** Strips the tree, whose edges come first, leaf by leaf, and doubles the edge of each leaf that is odd. */
    private void joinAlongTree(EdgeBuffer edges, boolean[] odd) {
        int[] degrees = new int[size];
        // The exclusive or of a node's neighbours is, at a leaf, the only one.
        int[] neighbours = new int[size];
        for (int edge = 0; edge < size - 1; edge++) {
            degrees[edges.first(edge)]++;
            degrees[edges.second(edge)]++;
            neighbours[edges.first(edge)] ^= edges.second(edge);
            neighbours[edges.second(edge)] ^= edges.first(edge);
        }
        for (int node = 0; node < size; node++) {
            for (int leaf = node; degrees[leaf] == 1; leaf = neighbours[leaf]) {
                int parent = neighbours[leaf];
                degrees[leaf]--;
                degrees[parent]--;
                neighbours[parent] ^= leaf;
                if (odd[leaf]) {
                    add(leaf, parent, edges, odd);
                }
            }
        }
    }

    /** Returns a closed walk that takes each edge once, by Hierholzer's method. */
    private int[] eulerWalk(EdgeBuffer edges) {
        int[] firstEnd = new int[size];
        int[] nextEnd = new int[2 * edges.size()];
        Arrays.fill(firstEnd, SymmetricGraph.NONE);
        for (int end = 0; end < nextEnd.length; end++) {
            int node = end % 2 == 0 ? edges.first(end / 2) : edges.second(end / 2);
            nextEnd[end] = firstEnd[node];
            firstEnd[node] = end;
        }
        boolean[] taken = new boolean[edges.size()];
        int[] stack = new int[edges.size() + 1];
        int[] walk = new int[edges.size()];
        for (int top = 0, count = 0; count < walk.length; ) {
            int node = stack[top];
            int end = firstEnd[node];
            if (end == SymmetricGraph.NONE) {
                walk[count++] = stack[top--];
            } else {
                firstEnd[node] = nextEnd[end];
                if (!taken[end / 2]) {
                    taken[end / 2] = true;
                    stack[++top] = edges.first(end / 2) + edges.second(end / 2) - node;
                }
            }
        }
        return walk;
    }

    /** Of two visits to a node, drops the one that is the longer detour. */
    private int[] shortcut(int[] walk) {
        int[] before = new int[walk.length];
        int[] after = new int[walk.length];
        for (int visit = 0; visit < walk.length; visit++) {
            after[visit] = (visit + 1) % walk.length;
            before[after[visit]] = visit;
        }
        int[] kept = new int[size];
        Arrays.fill(kept, SymmetricGraph.NONE);
        for (int visit = 0; visit < walk.length; visit++) {
            int earlier = kept[walk[visit]];
            kept[walk[visit]] = visit;
            if (earlier != SymmetricGraph.NONE) {
                boolean keepsEarlier = detour(walk[before[visit]], walk[visit], walk[after[visit]])
                        >= detour(walk[before[earlier]], walk[earlier], walk[after[earlier]]);
                int dropped = keepsEarlier ? visit : earlier;
                kept[walk[visit]] = keepsEarlier ? earlier : visit;
                after[before[dropped]] = after[dropped];
                before[after[dropped]] = before[dropped];
            }
        }
        int[] order = new int[size];
        for (int i = 0, visit = kept[0]; i < size; i++, visit = after[visit]) {
            order[i] = walk[visit];
        }
        return order;
    }

    private long detour(int from, int via, int to) {
        return graph.cost(from, via) + graph.cost(via, to) - graph.cost(from, to);
    }
}
