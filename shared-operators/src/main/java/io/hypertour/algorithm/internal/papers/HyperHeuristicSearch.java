package io.hypertour.algorithm.internal.papers;

import io.hypertour.algorithm.internal.SearchInput;
import io.hypertour.algorithm.internal.parameter.Parameters;
import io.hypertour.algorithm.internal.parameter.SharedParameters;
import io.hypertour.operator.Edit;
import io.hypertour.operator.Operator;
import io.hypertour.selection.Clock;
import io.hypertour.selection.Selector;
import io.hypertour.selection.Usage;
import java.util.List;
import java.util.Optional;

/** A population search in which a selector, such as the choice function, picks the heuristic for each trial. */
abstract class HyperHeuristicSearch extends PopulationSearch {

    private final List<Operator> operators;
    private final Selector selector;
    private final Clock clock;
    private final boolean polishesNewTours;
    private final Edit edit = new Edit();

    HyperHeuristicSearch(SearchInput input, Parameters parameters, int count) {
        super(input, parameters, count, autoKicks(input.size()));
        operators = parameters.get(SharedParameters.OPERATORS);
        selector = parameters
                .get(SharedParameters.SELECTION)
                .over(operators.stream().map(Operator::name).toList());
        clock = parameters.get(SharedParameters.CLOCK);
        polishesNewTours = !Variant.isPaper(parameters);
    }

    /** Returns the kicks in each call of Lin-Kernighan unless they are set. */
    private static int autoKicks(int size) {
        return Math.max(20, Math.min(size / 4, 1_000));
    }

    /** Perturbs a member, applies the local search, and tells whether the member improved. */
    final boolean trial(int member) {
        Individual parent = members.get(member);
        double cost = parent.cost();
        if (polishesNewTours && !parent.settled) {
            // The first descent of a new tour dwarfs all later results and owes nothing to a heuristic.
            trials.polish(parent);
            trials.evaluate();
            if (stop.getAsBoolean()) {
                return parent.cost() < cost;
            }
        }
        int choice = selector.choose(random);
        double before = clock.now(trials.work());
        edit.clear();
        operators.get(choice).draw(size, random, edit);
        double improvement = trials.attempt(parent, edit);
        selector.record(choice, improvement, clock.now(trials.work()) - before);
        return parent.cost() < cost;
    }

    @Override
    public final Optional<Usage> usage() {
        return Optional.of(selector.usage());
    }
}
