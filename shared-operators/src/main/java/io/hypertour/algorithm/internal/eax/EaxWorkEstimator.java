package io.hypertour.algorithm.internal.eax;

import java.util.ArrayList;
import java.util.List;

/**
 * Estimates the work that it takes to make an EAX population and to evolve it to convergence. It starts from a formula
 * and corrects that by what earlier populations took.
 */
public final class EaxWorkEstimator {
    private static final double FOUNDING_WORK_PER_NODE = 450;
    /** The breeding work for each node of a member grows with both the nodes and the members, by these powers. */
    private static final double NODE_POWER = 0.6;

    private static final double MEMBER_POWER = 0.2;
    private static final double LEAST_NODES = 1_500;
    private static final int BYTES_PER_NODE = 16;
    private static final long MOST_BYTES = 1L << 30;

    private final int nodes;
    private final List<Integer> finishedSizes = new ArrayList<>();
    private double workPerFounder;
    private double breedingFactor;

    /** Takes a first guess at how slowly a population converges; 1 suits Lin-Kernighan's tours. */
    public EaxWorkEstimator(int nodes, double breedingFactor) {
        this.nodes = nodes;
        this.breedingFactor = breedingFactor;
        workPerFounder = FOUNDING_WORK_PER_NODE * nodes;
    }

    /** Returns how many members of a size fit in a third of the heap, and in a gigabyte. */
    public static int mostMembers(int nodes) {
        long bytes = Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / 3);
        return (int) (bytes / BYTES_PER_NODE / nodes);
    }

    public double foundingWork(int members) {
        return members * workPerFounder;
    }

    public double breedingWork(int members) {
        return breedingFactor * usualBreedingWork(members);
    }

    private double usualBreedingWork(int members) {
        return (double) nodes
                * StrictMath.pow(Math.max(LEAST_NODES, nodes), NODE_POWER)
                * StrictMath.pow(members, 1 + MEMBER_POWER);
    }

    /** Returns how many populations of at least some size have run their course. */
    public long finished(int fewestMembers) {
        return finishedSizes.stream()
                .filter(members -> members >= fewestMembers)
                .count();
    }

    /** Takes note of all the members founded so far. */
    void learnFounding(long members, long work) {
        if (members > 0) {
            workPerFounder = (double) work / (double) members;
        }
    }

    /** Takes note of a population that has run its course. */
    void learnBreeding(int members, long work) {
        finishedSizes.add(members);
        breedingFactor = (double) work / usualBreedingWork(members);
    }
}
