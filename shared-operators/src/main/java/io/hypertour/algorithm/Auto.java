package io.hypertour.algorithm;

import io.hypertour.algorithm.internal.SearchInput;
import io.hypertour.algorithm.internal.auto.AutoSearch;
import io.hypertour.algorithm.internal.auto.ObjectiveSearch;
import io.hypertour.annealing.MoveKinds;
import io.hypertour.selection.Selection;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The default algorithm. It sizes itself, so its one parameter is the selection rule.
 *
 * @param selection the rule for every choice that it makes, or null for the one that suits each
 */
record Auto(@Nullable Selection selection) implements Algorithm {
    private static final String SELECTION = "selection";
    private static final String UNSET = "auto";

    @Override
    public String name() {
        return AutoSearch.NAME;
    }

    @Override
    public Search start(Task task) {
        SearchInput input = task.input();
        Selection ofKicks = Objects.requireNonNullElse(selection, Selection.choiceFunction());
        Selection ofMoves = Objects.requireNonNullElse(selection, MoveKinds.DEFAULT_SELECTION);
        return new BuiltInSearch(
                input.objective() == null
                        ? new AutoSearch(input, null, ofKicks)
                        : new ObjectiveSearch(input, ofMoves, ofKicks));
    }

    @Override
    public Map<String, String> parameters() {
        return Map.of(SELECTION, Objects.toString(selection, UNSET));
    }

    @Override
    public Algorithm with(String parameter, String value) {
        if (!parameter.equals(SELECTION)) {
            throw new IllegalArgumentException("The algorithm auto has no parameter (" + parameter
                    + "), since it sizes itself. Maybe use selection, or another algorithm such as eax or chained-lk.");
        }
        return new Auto(value.strip().equalsIgnoreCase(UNSET) ? null : Selection.named(value));
    }

    @Override
    public String toString() {
        return selection == null ? AutoSearch.NAME : AutoSearch.NAME + parameters();
    }
}
