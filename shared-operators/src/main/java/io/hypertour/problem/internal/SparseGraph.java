package io.hypertour.problem.internal;

import java.util.Arrays;

/** An undirected graph as adjacency lists without repeated edges, on which spanning trees are computed. */
final class SparseGraph {
    /** The edges at a node run from its own start up to the next node's. */
    final int[] starts;

    final int[] nodes;

    /** Takes the edges of the lists and of a round trip through all nodes, which makes the graph connected. */
    SparseGraph(CandidateLists lists, int[] tour) {
        int size = tour.length;
        int[] offsets = new int[size + 1];
        for (int node : lists.nodes) {
            offsets[node + 1]++;
        }
        for (int node = 0; node < size; node++) {
            offsets[node + 1] += offsets[node] + lists.starts[node + 1] - lists.starts[node] + 2;
        }
        int[] all = new int[offsets[size]];
        int[] ends = Arrays.copyOf(offsets, size);
        for (int node = 0; node < size; node++) {
            for (int i = lists.starts[node]; i < lists.starts[node + 1]; i++) {
                all[ends[node]++] = lists.nodes[i];
                all[ends[lists.nodes[i]]++] = node;
            }
        }
        for (int i = 0, from = tour[size - 1]; i < size; from = tour[i++]) {
            all[ends[from]++] = tour[i];
            all[ends[tour[i]]++] = from;
        }
        starts = new int[size + 1];
        nodes = withoutRepeats(all, offsets, starts);
    }

    private static int[] withoutRepeats(int[] all, int[] offsets, int[] starts) {
        int size = starts.length - 1;
        int[] listedAt = new int[size];
        Arrays.fill(listedAt, SymmetricGraph.NONE);
        int count = 0;
        for (int node = 0; node < size; node++) {
            for (int i = offsets[node]; i < offsets[node + 1]; i++) {
                int other = all[i];
                if (listedAt[other] != node) {
                    listedAt[other] = node;
                    all[count++] = other;
                }
            }
            starts[node + 1] = count;
        }
        return Arrays.copyOf(all, count);
    }

    /** Returns the two ends of each edge, the lower first, in the order of the lists. */
    int[] edgeEnds() {
        int[] ends = new int[nodes.length];
        int count = 0;
        for (int node = 0; node < starts.length - 1; node++) {
            for (int i = starts[node]; i < starts[node + 1]; i++) {
                if (node < nodes[i]) {
                    ends[count++] = node;
                    ends[count++] = nodes[i];
                }
            }
        }
        return ends;
    }
}
