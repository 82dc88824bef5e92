package io.hypertour.algorithm;

import io.hypertour.algorithm.internal.SearchInput;
import io.hypertour.algorithm.internal.auto.AutoSearch;
import io.hypertour.algorithm.internal.auto.ObjectiveSearch;
import io.hypertour.selection.Selection;
import java.util.Map;

/** The default algorithm. It has no parameters, since it sizes itself. */
record Auto() implements Algorithm {

    @Override
    public String name() {
        return AutoSearch.NAME;
    }

    @Override
    public Search start(Task task) {
        SearchInput input = task.input();
        return new BuiltInSearch(
                input.objective() == null
                        ? new AutoSearch(input, null)
                        : new ObjectiveSearch(input, Selection.adaptiveWeights()));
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
        return AutoSearch.NAME;
    }
}
