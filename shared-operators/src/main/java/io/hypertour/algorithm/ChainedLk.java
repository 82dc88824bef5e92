package io.hypertour.algorithm;

import io.hypertour.localsearch.internal.Neighbourhood;
import java.util.Map;

/** Chained Lin-Kernighan: a greedy-edge tour, one descent, then local double-bridge kicks. */
record ChainedLk(String name) implements Algorithm {

    @Override
    public Search start(Task task) {
        return new ChainedLkSearch(task, name, Neighbourhood.LIN_KERNIGHAN);
    }

    @Override
    public Map<String, String> parameters() {
        return Map.of();
    }

    @Override
    public Algorithm with(String parameter, String value) {
        throw new IllegalArgumentException("The algorithm (" + name + ") has no parameter (" + parameter + ").");
    }
}
