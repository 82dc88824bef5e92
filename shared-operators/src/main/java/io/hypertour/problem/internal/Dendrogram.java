package io.hypertour.problem.internal;

import java.util.Arrays;

/**
 * The clusters that form as the edges of a spanning tree are added cheapest first. Clusters 0 to n − 1 are the nodes,
 * and each later one is the union of two earlier ones.
 */
final class Dendrogram {
    /** For each cluster but the last, the one it becomes part of. */
    final int[] parents;
    /** For each cluster above the nodes, the cost of the edge that made it. */
    final long[] heights;

    /** A union-find forest without shortcuts: O(log n) deep, and a node is always joined before its leader. */
    private final int[] leaders;

    private final int[] joinedIn;

    Dendrogram(OneTree tree) {
        int size = tree.degrees.length;
        parents = new int[2 * size - 1];
        heights = new long[2 * size - 1];
        leaders = new int[size];
        joinedIn = new int[size];
        Arrays.fill(leaders, SymmetricGraph.NONE);
        Arrays.fill(joinedIn, Integer.MAX_VALUE);
        int[] members = new int[size];
        int[] clusters = new int[size];
        Arrays.fill(members, 1);
        Arrays.setAll(clusters, node -> node);
        int cluster = size;
        for (int edge : EdgeBuffer.sortedBy(tree.keys)) {
            int a = root(tree.ends[2 * edge]);
            int b = root(tree.ends[2 * edge + 1]);
            int small = members[a] < members[b] ? a : b;
            int large = a + b - small;
            leaders[small] = large;
            joinedIn[small] = cluster;
            members[large] += members[small];
            parents[clusters[a]] = cluster;
            parents[clusters[b]] = cluster;
            heights[cluster] = tree.keys[edge];
            clusters[large] = cluster++;
        }
    }

    private int root(int node) {
        int root = node;
        while (leaders[root] != SymmetricGraph.NONE) {
            root = leaders[root];
        }
        return root;
    }

    /** Returns the cost of the dearest edge on the tree's path between two different nodes, in O(log n). */
    long bottleneck(int first, int second) {
        int a = first;
        int b = second;
        int cluster = 0;
        while (a != b) {
            if (joinedIn[a] < joinedIn[b]) {
                cluster = joinedIn[a];
                a = leaders[a];
            } else {
                cluster = joinedIn[b];
                b = leaders[b];
            }
        }
        return heights[cluster];
    }
}
