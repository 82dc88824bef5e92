package io.hypertour.algorithm;

/**
 * Artificial ecosystem optimisation on {@linkplain RandomKeys random keys} (Nguyen and Bui, 2021).
 *
 * <pre>{@code
 * Solution best = Algorithms.aeo().withPopulation(20).withIterations(200).solve(Task.of(tsp));
 * }</pre>
 *
 * <p>An iteration moves all keys twice: relative to other members, and then around the best. The
 * paper's local search, the default, makes the single best 2-opt move in O(n²). Population and
 * iterations default to the paper's for the size: 10 and 50 up to 14 cities, 20 and 200 up to 30, and
 * 40 and 300 above. Immutable and thread-safe.
 */
public final class Aeo extends PublishedAlgorithm<Aeo> {

    private static final Parameter<Integer> POPULATION = Parts.population(Parameter.AUTO, 2);

    Aeo() {
        this(Parameters.of(
                "aeo",
                POPULATION,
                Parts.iterations(Parameter.AUTO),
                Parts.START,
                Parts.localSearch("best-2-opt-move"),
                Parts.KICKS));
    }

    private Aeo(Parameters parameters) {
        super(parameters);
    }

    /** Sets the number of tours. */
    public Aeo withPopulation(int population) {
        return set(POPULATION, population);
    }

    @Override
    public Search start(Task task) {
        int size = task.size();
        int population = parameters.get(POPULATION, size <= 14 ? 10 : size <= 30 ? 20 : 40);
        int iterations = parameters.get(Parts.ITERATIONS, size <= 14 ? 50 : size <= 30 ? 200 : 300);
        return new Ecosystem(task, parameters.with(Parts.ITERATIONS, iterations), population);
    }

    @Override
    Aeo copy(Parameters changed) {
        return new Aeo(changed);
    }
}
