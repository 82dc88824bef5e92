package io.hypertour.algorithm;

import java.util.Map;
import java.util.function.BiFunction;

/** An algorithm whose parameters are set as text only. */
record PlainAlgorithm(Parameters settings, BiFunction<Task, Parameters, Search> starter) implements Algorithm {
    @Override
    public String name() {
        return settings.algorithm();
    }

    @Override
    public Search start(Task task) {
        return starter.apply(task, settings);
    }

    @Override
    public Map<String, String> parameters() {
        return settings.asText();
    }

    @Override
    public Algorithm with(String parameter, String value) {
        return new PlainAlgorithm(settings.with(parameter, value), starter);
    }

    @Override
    public String toString() {
        return settings.toString();
    }
}
