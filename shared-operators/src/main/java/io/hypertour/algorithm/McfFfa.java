package io.hypertour.algorithm;

import io.hypertour.algorithm.internal.papers.McfFfaSearch;
import io.hypertour.algorithm.internal.parameter.Parameters;
import io.hypertour.algorithm.internal.parameter.SharedParameters;

/**
 * Farmland fertility with the Modified Choice Function (Gharehchopogh, Abdollahzadeh and Arasteh,
 * 2023).
 *
 * <pre>{@code
 * Solution best = Algorithms.mcfFfa().withSections(4).withQ(0.7).solve(Task.of(tsp));
 * }</pre>
 *
 * <p>The tours are divided into sections. An iteration perturbs every tour and applies the local
 * search, and then makes one more such trial for each section, on the best tour of either the worst
 * section or another. Immutable and thread-safe.
 */
public final class McfFfa extends HyperHeuristic<McfFfa> {

    McfFfa() {
        this(withShared(Parameters.of(
                "mcf-ffa",
                McfFfaSearch.POPULATION,
                McfFfaSearch.SECTIONS,
                McfFfaSearch.Q,
                SharedParameters.iterations(400))));
    }

    private McfFfa(Parameters parameters) {
        super(parameters, McfFfa::new);
    }

    /** Sets the number of tours, by default 10. */
    public McfFfa withPopulation(int population) {
        return set(McfFfaSearch.POPULATION, population);
    }

    /** Sets the number of sections, by default 3 and at most the population. */
    public McfFfa withSections(int sections) {
        return set(McfFfaSearch.SECTIONS, sections);
    }

    /** Sets the probability that an extra trial goes to a section other than the worst, by default 0.5. */
    public McfFfa withQ(double q) {
        return set(McfFfaSearch.Q, q);
    }

    @Override
    public Search start(Task task) {
        if (parameters.get(McfFfaSearch.SECTIONS) > parameters.get(McfFfaSearch.POPULATION)) {
            throw new IllegalArgumentException(
                    "The sections (%d) outnumber the population (%d). Maybe raise the population."
                            .formatted(parameters.get(McfFfaSearch.SECTIONS), parameters.get(McfFfaSearch.POPULATION)));
        }
        return new BuiltInSearch(new McfFfaSearch(task.input(), parameters));
    }
}
