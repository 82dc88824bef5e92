package io.hypertour.algorithm;

import io.hypertour.localsearch.internal.Neighbourhood;
import java.util.Map;

/** Nagata and Kobayashi's genetic algorithm with edge assembly crossover. */
record Eax(Parameters settings) implements Algorithm {
    static final Parameter<Integer> POPULATION = Parts.population(Parameter.AUTO, 2);
    static final Parameter<Integer> CHILDREN = Parameter.whole("children", 30, 1);
    static final Parameter<Neighbourhood> LOCAL_SEARCH = Parts.neighbourhood("2-opt");
    static final Parameter<Boolean> HASTY =
            Parameter.part("hasty", "no", new Menu<Boolean>().and("no", false).and("yes", true));

    Eax() {
        this(Parameters.of("eax", POPULATION, CHILDREN, Parts.START, LOCAL_SEARCH, HASTY));
    }

    @Override
    public String name() {
        return settings.algorithm();
    }

    @Override
    public Search start(Task task) {
        return new EaxSearch(task, settings);
    }

    @Override
    public Map<String, String> parameters() {
        return settings.asText();
    }

    @Override
    public Algorithm with(String parameter, String value) {
        return new Eax(settings.with(parameter, value));
    }

    @Override
    public String toString() {
        return settings.toString();
    }
}
