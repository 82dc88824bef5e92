package io.hypertour.algorithm.internal;

import io.hypertour.problem.internal.Candidates;
import io.hypertour.problem.internal.Graph;
import java.util.ArrayList;
import java.util.List;

/** Starts populations on one graph, and learns from each what the next will cost. */
public final class Nursery {
    private static final double FOUNDING_WORK_PER_NODE = 600;
    /** The breeding work for each node of a member grows with both the nodes and the members, by these powers. */
    private static final double NODE_POWER = 0.6;

    private static final double MEMBER_POWER = 0.2;
    private static final double LEAST_NODES = 1_500;
    private static final int BYTES_PER_NODE = 16;
    private static final long MOST_BYTES = 1L << 30;

    final Graph graph;
    final Founders founders;
    final Crew crew;
    private final Candidates neighbours;
    private final List<Integer> finishedSizes = new ArrayList<>();
    private double breedingFactor;

    /**
     * Prepares for populations whose subtours are merged along the given lists.
     *
     * @param breedingFactor a first guess at how slowly a population converges; 1 suits Lin-Kernighan's tours
     */
    public Nursery(Graph graph, Candidates neighbours, Founders founders, Crew crew, double breedingFactor) {
        this.graph = graph;
        this.neighbours = neighbours;
        this.founders = founders;
        this.crew = crew;
        this.breedingFactor = breedingFactor;
    }

    Population newPopulation(int capacity) {
        return new Population(graph, neighbours, capacity, crew);
    }

    /** Returns how many members of a size fit in a third of the heap, and in a gigabyte. */
    public static int mostMembers(int nodes) {
        long bytes = Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / 3);
        return (int) (bytes / BYTES_PER_NODE / nodes);
    }

    /** Guesses the work of a whole run, where no population has been seen. */
    static double guessWork(int nodes, int members) {
        return FOUNDING_WORK_PER_NODE * nodes * members + usualBreedingWork(nodes, members);
    }

    private static double usualBreedingWork(int nodes, int members) {
        return (double) nodes
                * StrictMath.pow(Math.max(LEAST_NODES, nodes), NODE_POWER)
                * StrictMath.pow(members, 1 + MEMBER_POWER);
    }

    double foundingWork(int members) {
        return members * founders.workPerMember(FOUNDING_WORK_PER_NODE * graph.size());
    }

    double breedingWork(int members) {
        return breedingFactor * usualBreedingWork(graph.size(), members);
    }

    /** Returns how many populations of at least some size have run their course. */
    long finished(int fewestMembers) {
        return finishedSizes.stream()
                .filter(members -> members >= fewestMembers)
                .count();
    }

    void learn(int members, long breedingWork) {
        finishedSizes.add(members);
        breedingFactor = (double) breedingWork / usualBreedingWork(graph.size(), members);
    }
}
