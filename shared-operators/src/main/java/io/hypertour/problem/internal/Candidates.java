package io.hypertour.problem.internal;

/**
 * For each node the edges that a move may add, cheapest first and with their costs. Never changed once made.
 *
 * <p>Costs may carry a penalty for each end. That adds the same amount to every tour, so gains stay true.
 */
public final class Candidates {
    /** The list of a node runs from its own start up to the next node's. */
    public final int[] starts;

    public final int[] nodes;
    public final long[] costs;
    private final Graph graph;
    private final long[] penalties;
    private final long precision;

    /** Takes the lists over, and sorts them. */
    Candidates(Graph graph, int[] starts, int[] nodes, long[] penalties, long precision) {
        this.graph = graph;
        this.starts = starts;
        this.nodes = nodes;
        this.penalties = penalties;
        this.precision = precision;
        costs = new long[nodes.length];
        for (int node = 0; node < graph.size(); node++) {
            for (int i = starts[node]; i < starts[node + 1]; i++) {
                int other = nodes[i];
                long cost = cost(node, other);
                int slot = i;
                for (; slot > starts[node] && costs[slot - 1] > cost; slot--) {
                    nodes[slot] = nodes[slot - 1];
                    costs[slot] = costs[slot - 1];
                }
                nodes[slot] = other;
                costs[slot] = cost;
            }
        }
    }

    /** Returns the cost of any edge as the lists have it. */
    public long cost(int a, int b) {
        long cost = graph.cost(a, b);
        return cost == Graph.FORBIDDEN ? cost : cost * precision + penalties[a] + penalties[b];
    }

    /** Converts the difference in {@link #cost} between two tours to their difference in length. */
    public long toLength(long difference) {
        return difference / precision;
    }
}
