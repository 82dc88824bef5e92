package io.hypertour.algorithm;

import java.util.Map;

/** The default algorithm. It has no parameters, since it sizes itself. */
record Auto() implements Algorithm {
    static final String NAME = "auto";

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Search start(Task task) {
        return new AutoSearch(task);
    }

    @Override
    public Map<String, String> parameters() {
        return Map.of();
    }

    @Override
    public Algorithm with(String parameter, String value) {
        throw new IllegalArgumentException("The algorithm auto has no parameter (" + parameter
                + "), since it sizes itself. Maybe choose another algorithm, such as eax or chained-lk.");
    }

    @Override
    public String toString() {
        return NAME;
    }
}
