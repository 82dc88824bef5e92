package io.hypertour.algorithm.internal.eax;

import io.hypertour.operator.internal.EaxPairCrossover;
import io.hypertour.operator.internal.EdgeDifference;
import io.hypertour.operator.internal.EdgeFrequencies;
import io.hypertour.operator.internal.LinkedTour;
import io.hypertour.problem.internal.CandidateLists;
import io.hypertour.problem.internal.SymmetricGraph;
import io.hypertour.problem.internal.WorkerPool;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The population of the EAX genetic algorithm. In a generation the members are put in a random ring and each is crossed
 * with the next. It is replaced by the child that saves the most length for the edge entropy that it loses.
 *
 * With several threads all pairs see the population as it was when the generation began.
 */
public final class EaxPopulation {
    private static final int WORK_PER_PAIR = 50;

    private final List<LinkedTour> members = new ArrayList<>();
    private final EdgeFrequencies counts;
    private final WorkerPool workers;
    private final List<EaxPairCrossover> crossovers;
    private final int size;
    private long overhead;
    private double diversity = 1;
    private double success = 1;

    EaxPopulation(SymmetricGraph graph, CandidateLists neighbours, int capacity, WorkerPool workers) {
        this.workers = workers;
        size = graph.size();
        counts = new EdgeFrequencies(size, capacity);
        crossovers = Stream.generate(() -> new EaxPairCrossover(graph, neighbours))
                .limit(workers.size())
                .toList();
    }

    List<LinkedTour> members() {
        return Collections.unmodifiableList(members);
    }

    int size() {
        return members.size();
    }

    void add(LinkedTour member) {
        members.add(member);
        counts.count(member, 1);
    }

    void removeLongest() {
        LinkedTour longest = Collections.max(members, Comparator.comparingLong(LinkedTour::length));
        members.remove(longest);
        counts.count(longest, -1);
    }

    public LinkedTour shortest() {
        return Collections.min(members, Comparator.comparingLong(LinkedTour::length));
    }

    public double meanLength() {
        return members.stream()
                .mapToDouble(member -> (double) member.length())
                .average()
                .orElseThrow();
    }

    /** Returns the share of nodes at which the parents of the last generation differed. */
    double diversity() {
        return diversity;
    }

    /** Returns the share of members that the last generation replaced. */
    double success() {
        return success;
    }

    long work() {
        // Members take turns in the caches, which costs half as much again.
        return crossovers.stream().mapToLong(EaxPairCrossover::work).sum() * 3 / 2 + overhead;
    }

    /** Runs a generation, with E-sets of single AB-cycles or of blocks. */
    void breed(int children, boolean block, boolean prunes, RandomGenerator random, BooleanSupplier stop) {
        int count = members.size();
        for (int i = count - 1; i > 0; i--) {
            Collections.swap(members, i, random.nextInt(i + 1));
        }
        long[] seeds = random.longs(count).toArray();
        int[] distances = new int[count];
        @Nullable EdgeDifference[] winners = new EdgeDifference[count];
        workers.run(
                count,
                (i, worker, signal) -> {
                    EaxPairCrossover crossover = crossovers.get(worker);
                    LinkedTour parent = members.get(i);
                    LinkedTour mate = members.get((i + 1) % count);
                    EdgeDifference child = crossover.bestChild(
                            parent, mate, children, block, prunes, counts, new SplittableRandom(seeds[i]));
                    distances[i] = crossover.distance();
                    winners[i] = child;
                    if (child != null) {
                        crossover.reorder(parent, child);
                        if (workers.size() == 1) {
                            commit(parent, child);
                        }
                    }
                },
                stop);
        overhead += (long) WORK_PER_PAIR * count;
        long distance = 0;
        int replaced = 0;
        for (int i = 0; i < count; i++) {
            EdgeDifference child = winners[i];
            distance += distances[i];
            replaced += child == null ? 0 : 1;
            if (child != null && workers.size() > 1) {
                commit(members.get(i), child);
            }
        }
        if (!stop.getAsBoolean()) {
            diversity = (double) distance / count / size;
            success = (double) replaced / count;
        }
    }

    private void commit(LinkedTour parent, EdgeDifference child) {
        parent.relink(child);
        counts.count(child);
    }
}
