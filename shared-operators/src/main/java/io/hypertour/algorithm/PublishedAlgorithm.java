package io.hypertour.algorithm;

import io.hypertour.algorithm.internal.papers.Variant;
import io.hypertour.algorithm.internal.parameter.Parameter;
import io.hypertour.algorithm.internal.parameter.Parameters;
import io.hypertour.algorithm.internal.parameter.SharedParameters;
import io.hypertour.construction.Construction;
import io.hypertour.localsearch.LocalSearch;
import java.util.Map;
import java.util.function.Function;

/**
 * The parameters that the algorithms from the papers have in common. Immutable and thread-safe.
 *
 * <p>A value that is wrong by itself is refused when it is set. Values that do not fit together are
 * refused by {@link #start}, so the order of setting them does not matter.
 *
 * @param <A> the algorithm itself
 */
public abstract sealed class PublishedAlgorithm<A extends Algorithm> implements Algorithm
        permits HyperHeuristic, AGwo, Aeo, Dm3 {

    final Parameters parameters;

    /** Makes the same algorithm with other parameters. */
    private final Function<Parameters, A> copier;

    PublishedAlgorithm(Parameters parameters, Function<Parameters, A> copier) {
        this.copier = copier;
        this.parameters = parameters;
    }

    final <T> A set(Parameter<T> parameter, T value) {
        return copy(parameters.with(parameter, value));
    }

    /**
     * Sets {@code variant=paper}: the algorithm follows its paper wherever the paper is specific, also where that gives
     * longer tours, takes longer or keeps a seeded run from repeating. A parameter that you set, before or after,
     * keeps your value.
     */
    public final A asPublished() {
        return set(Variant.PARAMETER, Variant.PAPER);
    }

    /** Returns the defaults that {@code variant=paper} changes, by name. */
    abstract Map<String, String> paperDefaults();

    /**
     * Sets the iterations of a {@linkplain Budget#natural() natural} budget. Under an unlimited budget, an algorithm
     * that changes its behaviour in the course of a run starts that schedule over after this many.
     */
    public final A withIterations(int iterations) {
        return set(SharedParameters.ITERATIONS, iterations);
    }

    /** Sets how new tours are made. Without distances they are always random. */
    public final A withStart(Construction start) {
        return set(SharedParameters.START, start);
    }

    /** Sets the local search applied to each new tour. Without distances it is skipped. */
    public final A withLocalSearch(LocalSearch localSearch) {
        return set(SharedParameters.LOCAL_SEARCH, localSearch);
    }

    /**
     * Sets the kicks in each call of {@link LocalSearch#linKernighan()}; a kick is a small random change that the local
     * search then repairs. With 0, each call stops at its first local optimum.
     */
    public final A withKicks(int kicks) {
        return set(SharedParameters.KICKS, kicks);
    }

    @Override
    public final A with(String parameter, String value) {
        return copy(parameters.with(parameter, value));
    }

    @Override
    public final String name() {
        return parameters.algorithm();
    }

    @Override
    public final Map<String, String> parameters() {
        return parameters.asText();
    }

    @Override
    public final String toString() {
        return parameters.toString();
    }

    final A copy(Parameters changed) {
        return copier.apply(changed.withDefaults(Variant.isPaper(changed) ? paperDefaults() : Map.of()));
    }
}
