package io.hypertour.algorithm;

import io.hypertour.localsearch.internal.Neighbourhood;
import java.util.Map;

/** Chained Lin-Kernighan: a greedy-edge tour, one descent, then local double-bridge kicks. */
record ChainedLk(Parameters settings) implements Algorithm {
    private static final Parameter<Neighbourhood> LOCAL_SEARCH = Parts.neighbourhood("lk");

    ChainedLk() {
        this(Parameters.of("chained-lk", LOCAL_SEARCH));
    }

    @Override
    public String name() {
        return settings.algorithm();
    }

    @Override
    public Search start(Task task) {
        return new ChainedLkSearch(task, name(), settings.get(LOCAL_SEARCH));
    }

    @Override
    public Map<String, String> parameters() {
        return settings.asText();
    }

    @Override
    public Algorithm with(String parameter, String value) {
        return new ChainedLk(settings.with(parameter, value));
    }

    @Override
    public String toString() {
        return settings.toString();
    }
}
