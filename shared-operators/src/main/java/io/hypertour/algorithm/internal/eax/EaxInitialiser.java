package io.hypertour.algorithm.internal.eax;

import io.hypertour.localsearch.internal.ChainedLocalSearch;
import io.hypertour.operator.internal.LinkedTour;
import io.hypertour.problem.internal.SymmetricGraph;
import io.hypertour.problem.internal.WorkerPool;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes the initial members of an EAX population (its founders): randomised tours, each improved by local search. */
public final class EaxInitialiser {
    private static final int START_WORK_PER_NODE = 60;

    /** Returns a round trip through the nodes, another one each time. Several threads may call it. */
    public interface Starts extends BiFunction<RandomGenerator, BooleanSupplier, int[]> {}

    private final SymmetricGraph graph;
    private final Starts starts;
    private final WorkerPool workers;
    private final List<ChainedLocalSearch> chains;
    private final int kinds;
    private long made;

    /** Members take turns among chains like the given ones, whose local optima differ in kind. */
    public EaxInitialiser(SymmetricGraph graph, Starts starts, List<ChainedLocalSearch> patterns, WorkerPool workers) {
        this.graph = graph;
        this.starts = starts;
        this.workers = workers;
        kinds = patterns.size();
        chains = IntStream.range(0, kinds * workers.size())
                .mapToObj(i -> patterns.get(i % kinds).twin())
                .toList();
    }

    long work() {
        return chains.stream().mapToLong(ChainedLocalSearch::work).sum() + made * START_WORK_PER_NODE * graph.size();
    }

    /** Returns how many members it has made. */
    long made() {
        return made;
    }

    /** Returns new members; fewer after the stop signal. */
    List<LinkedTour> make(int count, RandomGenerator random, BooleanSupplier stop) {
        long[] seeds = random.longs(count).toArray();
        @Nullable LinkedTour[] members = new LinkedTour[count];
        workers.run(
                count,
                (i, worker, signal) -> {
                    ChainedLocalSearch chain = chains.get(worker * kinds + (int) ((made + i) % kinds));
                    chain.loadNodes(starts.apply(new SplittableRandom(seeds[i]), signal));
                    chain.wakeAll();
                    chain.descend(signal);
                    members[i] = signal.getAsBoolean() ? null : new LinkedTour(graph, chain.nodes());
                },
                stop);
        List<LinkedTour> finished =
                Arrays.stream(members).filter(Objects::nonNull).toList();
        made += finished.size();
        return finished;
    }
}
