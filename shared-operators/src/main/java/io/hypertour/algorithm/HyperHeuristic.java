package io.hypertour.algorithm;

import io.hypertour.algorithm.internal.papers.Variant;
import io.hypertour.algorithm.internal.parameter.Parameters;
import io.hypertour.algorithm.internal.parameter.SharedParameters;
import io.hypertour.operator.Heuristic;
import io.hypertour.operator.Operator;
import io.hypertour.selection.Clock;
import io.hypertour.selection.Selection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * An algorithm that learns, while it runs, which of its low-level heuristics to apply next. A low-level heuristic is an
 * {@link Operator}: a random change to a tour. Immutable and thread-safe.
 *
 * @param <A> the algorithm itself
 */
public abstract sealed class HyperHeuristic<A extends Algorithm> extends PublishedAlgorithm<A> permits McfAbc, McfFfa {

    HyperHeuristic(Parameters parameters, Function<Parameters, A> copier) {
        super(parameters, copier);
    }

    /** Returns an algorithm's own parameters followed by those of every hyper-heuristic. */
    static Parameters withShared(Parameters own) {
        return own.and(
                SharedParameters.START,
                SharedParameters.LOCAL_SEARCH,
                SharedParameters.KICKS,
                SharedParameters.OPERATORS,
                SharedParameters.SELECTION,
                SharedParameters.CLOCK,
                Variant.PARAMETER);
    }

    @Override
    final Map<String, String> paperDefaults() {
        return Map.of("selection", "raw-choice-function", "clock", "wall");
    }

    /** Sets the heuristics to choose from, by default {@link Heuristic#ten()}. */
    public final A withOperators(List<? extends Operator> operators) {
        return set(SharedParameters.OPERATORS, List.copyOf(operators));
    }

    /** Sets how the heuristics are chosen, by default {@link Selection#choiceFunction()}. */
    public final A withSelection(Selection selection) {
        return set(SharedParameters.SELECTION, selection);
    }

    /** Sets how the heuristics are timed, by default {@link Clock#work()}. */
    public final A withClock(Clock clock) {
        return set(SharedParameters.CLOCK, clock);
    }

    /** Returns this algorithm under another name, with one parameter changed. */
    final A alias(String name, String parameter, String value) {
        return copy(parameters.renamed(name).with(parameter, value));
    }
}
