package io.hypertour.algorithm.internal;

import io.hypertour.operator.internal.Circuit;
import io.hypertour.operator.internal.Difference;
import io.hypertour.operator.internal.EdgeCounts;
import io.hypertour.operator.internal.Mating;
import io.hypertour.problem.internal.Candidates;
import io.hypertour.problem.internal.Graph;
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
 * The members of Nagata and Kobayashi's genetic algorithm, and one generation of it: in a random ring each member is
 * crossed with the next, and replaced by the child that gains most for the edge entropy that it costs.
 *
 * <p>With several threads all pairs see the population as it was when the generation began.
 */
final class Population {
    private static final int WORK_PER_PAIR = 50;

    private final List<Circuit> members = new ArrayList<>();
    private final EdgeCounts counts;
    private final Crew crew;
    private final List<Mating> matings;
    private final int size;
    private long overhead;
    private double diversity = 1;
    private double success = 1;

    Population(Graph graph, Candidates neighbours, int capacity, Crew crew) {
        this.crew = crew;
        size = graph.size();
        counts = new EdgeCounts(size, capacity);
        matings = Stream.generate(() -> new Mating(graph, neighbours))
                .limit(crew.size())
                .toList();
    }

    List<Circuit> members() {
        return Collections.unmodifiableList(members);
    }

    int size() {
        return members.size();
    }

    void add(Circuit member) {
        members.add(member);
        counts.count(member, 1);
    }

    void removeLongest() {
        Circuit longest = Collections.max(members, Comparator.comparingLong(Circuit::length));
        members.remove(longest);
        counts.count(longest, -1);
    }

    Circuit shortest() {
        return Collections.min(members, Comparator.comparingLong(Circuit::length));
    }

    double meanLength() {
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
        return matings.stream().mapToLong(Mating::work).sum() * 3 / 2 + overhead;
    }

    /** Runs a generation, with E-sets of single AB-cycles or of blocks. */
    void breed(int children, boolean block, boolean prunes, RandomGenerator random, BooleanSupplier stop) {
        int count = members.size();
        for (int i = count - 1; i > 0; i--) {
            Collections.swap(members, i, random.nextInt(i + 1));
        }
        long[] seeds = random.longs(count).toArray();
        int[] distances = new int[count];
        @Nullable Difference[] winners = new Difference[count];
        crew.run(
                count,
                (i, worker, signal) -> {
                    Mating mating = matings.get(worker);
                    Circuit parent = members.get(i);
                    Circuit mate = members.get((i + 1) % count);
                    Difference child = mating.bestChild(
                            parent, mate, children, block, prunes, counts, new SplittableRandom(seeds[i]));
                    distances[i] = mating.distance();
                    winners[i] = child;
                    if (child != null) {
                        mating.reorder(parent, child);
                        if (crew.size() == 1) {
                            commit(parent, child);
                        }
                    }
                },
                stop);
        overhead += (long) WORK_PER_PAIR * count;
        long distance = 0;
        int replaced = 0;
        for (int i = 0; i < count; i++) {
            Difference child = winners[i];
            distance += distances[i];
            replaced += child == null ? 0 : 1;
            if (child != null && crew.size() > 1) {
                commit(members.get(i), child);
            }
        }
        if (!stop.getAsBoolean()) {
            diversity = (double) distance / count / size;
            success = (double) replaced / count;
        }
    }

    private void commit(Circuit parent, Difference child) {
        parent.relink(child);
        counts.count(child);
    }
}
