package io.hypertour.algorithm.internal;

import io.hypertour.localsearch.internal.Chain;
import io.hypertour.operator.internal.Circuit;
import io.hypertour.problem.internal.Graph;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes the first members of a population: random starts, each under local search. */
public final class Founders {
    private static final int START_WORK_PER_NODE = 40;

    /** Returns a round trip through the nodes, another one each time. Several threads may call it. */
    public interface Starts extends BiFunction<RandomGenerator, BooleanSupplier, int[]> {}

    private final Graph graph;
    private final Starts starts;
    private final Crew crew;
    private final List<Chain> chains;
    private final int kinds;
    private long made;

    /** Members take turns among chains like the given ones, whose local optima differ in kind. */
    public Founders(Graph graph, Starts starts, List<Chain> patterns, Crew crew) {
        this.graph = graph;
        this.starts = starts;
        this.crew = crew;
        kinds = patterns.size();
        chains = IntStream.range(0, kinds * crew.size())
                .mapToObj(i -> patterns.get(i % kinds).twin())
                .toList();
    }

    long work() {
        return chains.stream().mapToLong(Chain::work).sum() + made * START_WORK_PER_NODE * graph.size();
    }

    /** Returns how many members it has made. */
    long made() {
        return made;
    }

    /** Returns new members; fewer after the stop signal. */
    List<Circuit> make(int count, RandomGenerator random, BooleanSupplier stop) {
        long[] seeds = random.longs(count).toArray();
        @Nullable Circuit[] members = new Circuit[count];
        crew.run(
                count,
                (i, worker, signal) -> {
                    Chain chain = chains.get(worker * kinds + (int) ((made + i) % kinds));
                    chain.loadNodes(starts.apply(new SplittableRandom(seeds[i]), signal));
                    chain.wakeAll();
                    chain.descend(signal);
                    members[i] = signal.getAsBoolean() ? null : new Circuit(graph, chain.nodes());
                },
                stop);
        List<Circuit> finished = Arrays.stream(members).filter(Objects::nonNull).toList();
        made += finished.size();
        return finished;
    }
}
