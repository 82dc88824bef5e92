package io.hypertour.algorithm;

/**
 * The artificial bee colony with the Modified Choice Function (Choong, Wong and Lim, 2019).
 *
 * <pre>{@code
 * Solution best = Algorithms.mcfAbc().withLimit(100).withKicks(50).solve(Task.of(tsp));
 * }</pre>
 *
 * <p>Half the bees own a tour each. In an iteration each of them perturbs its tour and applies the
 * local search, the other half do the same to tours drawn by roulette wheel, and scouts replace the
 * tours that have failed too often. Immutable and thread-safe.
 */
public final class McfAbc extends HyperHeuristic<McfAbc> {

    static final Parameter<Integer> POPULATION = Parts.population(10, 2);
    static final Parameter<Integer> LIMIT = Parameter.whole("limit", 200, 0);

    McfAbc() {
        this(withShared(Parameters.of("mcf-abc", POPULATION, LIMIT, Parts.iterations(1_000))));
    }

    private McfAbc(Parameters parameters) {
        super(parameters);
    }

    /** Sets the number of bees, by default 10. There are half as many tours, rounded down. */
    public McfAbc withPopulation(int population) {
        return set(POPULATION, population);
    }

    /** Sets how many failures in a row a tour survives, by default 200. */
    public McfAbc withLimit(int limit) {
        return set(LIMIT, limit);
    }

    @Override
    public Search start(Task task) {
        return new BeeColony(task, parameters);
    }

    @Override
    McfAbc copy(Parameters changed) {
        return new McfAbc(changed);
    }
}
