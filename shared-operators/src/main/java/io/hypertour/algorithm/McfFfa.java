package io.hypertour.algorithm;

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

    static final Parameter<Integer> POPULATION = Parts.population(10, 2);
    static final Parameter<Integer> SECTIONS = Parameter.whole("sections", 3, 2);
    static final Parameter<Double> Q = Parameter.real("q", 0.5, 0, 1);

    McfFfa() {
        this(withShared(Parameters.of("mcf-ffa", POPULATION, SECTIONS, Q, Parts.iterations(400))));
    }

    private McfFfa(Parameters parameters) {
        super(parameters);
    }

    /** Sets the number of tours, by default 10. */
    public McfFfa withPopulation(int population) {
        return set(POPULATION, population);
    }

    /** Sets the number of sections, by default 3 and at most the population. */
    public McfFfa withSections(int sections) {
        return set(SECTIONS, sections);
    }

    /** Sets the probability that an extra trial goes to another than the worst section, by default 0.5. */
    public McfFfa withQ(double q) {
        return set(Q, q);
    }

    @Override
    public Search start(Task task) {
        if (parameters.get(SECTIONS) > parameters.get(POPULATION)) {
            throw new IllegalArgumentException(
                    "The sections (%d) outnumber the population (%d). Maybe raise the population."
                            .formatted(parameters.get(SECTIONS), parameters.get(POPULATION)));
        }
        return new Farmland(task, parameters);
    }

    @Override
    McfFfa copy(Parameters changed) {
        return new McfFfa(changed);
    }
}
