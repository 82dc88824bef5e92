package io.hypertour.algorithm;

import io.hypertour.algorithm.internal.papers.AeoSearch;
import io.hypertour.algorithm.internal.papers.Variant;
import io.hypertour.algorithm.internal.parameter.Parameter;
import io.hypertour.algorithm.internal.parameter.Parameters;
import io.hypertour.algorithm.internal.parameter.SharedParameters;
import java.util.Map;

/**
 * Artificial ecosystem optimisation on {@linkplain RandomKeys random keys} (Nguyen and Bui, 2021).
 *
 * <pre>{@code
 * Solution best = Algorithms.aeo().withPopulation(20).withIterations(200).solve(Task.of(tsp));
 * }</pre>
 *
 * <p>An iteration moves all keys twice: relative to other members, and then around the best. The paper's local search,
 * the default, makes the single best 2-opt move in O(n²). As in the paper, the defaults depend on the size: 10 tours
 * and 50 iterations up to 14 cities, 20 tours and 200 iterations up to 30 cities, and 40 tours and 300 iterations above
 * that. Immutable and thread-safe.
 */
public final class Aeo extends PublishedAlgorithm<Aeo> {

    private static final Parameter<Integer> POPULATION = SharedParameters.population(Parameter.AUTO, 2);

    Aeo() {
        this(Parameters.of(
                "aeo",
                POPULATION,
                SharedParameters.iterations(Parameter.AUTO),
                SharedParameters.START,
                SharedParameters.localSearch("best-2-opt-move"),
                SharedParameters.KICKS,
                Variant.PARAMETER));
    }

    private Aeo(Parameters parameters) {
        super(parameters, Aeo::new);
    }

    /** Sets the number of tours. */
    public Aeo withPopulation(int population) {
        return set(POPULATION, population);
    }

    @Override
    Map<String, String> paperDefaults() {
        return Map.of();
    }

    @Override
    public Search start(Task task) {
        int size = task.size();
        int population = parameters.get(POPULATION, size <= 14 ? 10 : size <= 30 ? 20 : 40);
        int iterations = parameters.get(SharedParameters.ITERATIONS, size <= 14 ? 50 : size <= 30 ? 200 : 300);
        return new BuiltInSearch(
                new AeoSearch(task.input(), parameters.with(SharedParameters.ITERATIONS, iterations), population));
    }
}
