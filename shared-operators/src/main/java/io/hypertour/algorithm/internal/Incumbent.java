package io.hypertour.algorithm.internal;

import io.hypertour.operator.internal.Circuit;
import io.hypertour.operator.internal.PartitionCrossover;
import io.hypertour.problem.internal.Graph;

/** The shortest round trip so far. */
final class Incumbent {
    final Graph graph;
    private Circuit tour;

    Incumbent(Graph graph, int[] nodes) {
        this.graph = graph;
        tour = new Circuit(graph, nodes);
    }

    /** Returns the tour itself, which a stage may shorten in place. */
    Circuit tour() {
        return tour;
    }

    /** Takes a copy of a tour that is no longer. */
    void replace(int[] nodes) {
        tour = new Circuit(graph, nodes);
    }

    /** Takes a copy of a tour if it is shorter. */
    void offer(Circuit other) {
        if (other.length() < tour.length()) {
            tour = other.copy();
        }
    }

    /** Takes from another tour whatever parts of it are shorter. */
    void merge(Circuit other) {
        tour = PartitionCrossover.cross(graph, tour, other);
    }
}
