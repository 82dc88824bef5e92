package io.hypertour.algorithm;

/**
 * The adaptive grey wolf optimiser (Jabbar and Ku-Mahamud).
 *
 * <pre>{@code
 * Solution best = Algorithms.aGwo().withLocalSearch(LocalSearch.linKernighan()).solve(Task.of(tsp));
 * }</pre>
 *
 * <p>In the first half of the budget each wolf tries a crossover with each of the three best wolves.
 * Throughout, it tries a pair swap and a displacement. The paper has no local search, so by default
 * there is none. Immutable and thread-safe.
 */
public final class AGwo extends PublishedAlgorithm<AGwo> {

    static final Parameter<Integer> POPULATION = Parts.population(100, WolfPack.LEADERS);

    AGwo() {
        this(Parameters.of(
                "a-gwo", POPULATION, Parts.iterations(500), Parts.START, Parts.localSearch("none"), Parts.KICKS));
    }

    private AGwo(Parameters parameters) {
        super(parameters);
    }

    /** Sets the number of wolves, by default 100 and at least 3. */
    public AGwo withPopulation(int population) {
        return set(POPULATION, population);
    }

    @Override
    public Search start(Task task) {
        return new WolfPack(task, parameters);
    }

    @Override
    AGwo copy(Parameters changed) {
        return new AGwo(changed);
    }
}
