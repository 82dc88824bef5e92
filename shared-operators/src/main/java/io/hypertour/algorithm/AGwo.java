package io.hypertour.algorithm;

import io.hypertour.algorithm.internal.papers.AGwoSearch;
import io.hypertour.algorithm.internal.papers.Variant;
import io.hypertour.algorithm.internal.parameter.Parameters;
import io.hypertour.algorithm.internal.parameter.SharedParameters;
import java.util.Map;

/**
 * The adaptive grey wolf optimiser (Jabbar and Ku-Mahamud).
 *
 * <pre>{@code
 * Solution best = Algorithms.aGwo().withLocalSearch(LocalSearch.linKernighan()).solve(Task.of(tsp));
 * }</pre>
 *
 * <p>A wolf is a tour. In the first half of the budget each wolf tries a crossover with each of the three best wolves.
 * Throughout, it tries a pair swap and a displacement. The paper has no local search, so by default there is none.
 * {@linkplain #asPublished() As published}, a wolf repeats these moves up to n times in an iteration. Immutable and
 * thread-safe.
 */
public final class AGwo extends PublishedAlgorithm<AGwo> {

    AGwo() {
        this(Parameters.of(
                "a-gwo",
                AGwoSearch.POPULATION,
                SharedParameters.iterations(500),
                SharedParameters.START,
                SharedParameters.localSearch("none"),
                SharedParameters.KICKS,
                AGwoSearch.READING,
                Variant.PARAMETER));
    }

    private AGwo(Parameters parameters) {
        super(parameters, AGwo::new);
    }

    /** Sets the number of wolves, by default 100 and at least 3. */
    public AGwo withPopulation(int population) {
        return set(AGwoSearch.POPULATION, population);
    }

    @Override
    Map<String, String> paperDefaults() {
        return Map.of("reading", "inner-loop");
    }

    @Override
    public Search start(Task task) {
        return new BuiltInSearch(new AGwoSearch(task.input(), parameters));
    }
}
