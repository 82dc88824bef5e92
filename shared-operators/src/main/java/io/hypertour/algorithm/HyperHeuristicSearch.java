package io.hypertour.algorithm;

import io.hypertour.operator.Edit;
import io.hypertour.operator.Operator;
import io.hypertour.selection.Clock;
import io.hypertour.selection.Selector;
import io.hypertour.selection.Usage;
import java.util.List;
import java.util.Optional;

/** A search whose trials use the heuristic that a selector chooses. */
abstract class HyperHeuristicSearch extends PopulationSearch {

    private final List<Operator> operators;
    private final Selector selector;
    private final Clock clock;
    private final Edit edit = new Edit();

    HyperHeuristicSearch(Task task, Parameters parameters, int count) {
        super(task, parameters, count, HyperHeuristic.autoKicks(task.size()));
        operators = parameters.get(Parts.OPERATORS);
        selector = parameters
                .get(Parts.SELECTION)
                .over(operators.stream().map(Operator::name).toList());
        clock = parameters.get(Parts.CLOCK);
    }

    /** Perturbs a member, applies the local search, and tells whether the member improved. */
    final boolean trial(int member) {
        Member parent = members.get(member);
        double cost = parent.cost();
        if (!parent.settled) {
            // The first descent of a new tour dwarfs all later results and owes nothing to a heuristic.
            bench.polish(parent);
            if (stop.getAsBoolean()) {
                return parent.cost() < cost;
            }
        }
        int choice = selector.choose(random);
        double before = clock.now(bench.work());
        edit.clear();
        operators.get(choice).draw(size, random, edit);
        double improvement = bench.attempt(parent, edit);
        selector.record(choice, improvement, clock.now(bench.work()) - before);
        return parent.cost() < cost;
    }

    @Override
    public final Optional<Usage> usage() {
        return Optional.of(selector.usage());
    }
}
