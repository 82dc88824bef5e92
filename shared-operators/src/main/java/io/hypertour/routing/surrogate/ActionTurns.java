package io.hypertour.routing.surrogate;

import io.hypertour.selection.Selection;
import io.hypertour.selection.Selector;
import io.hypertour.selection.Usage;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * Lets a selection give the actions of a {@link RegionSearch} turns of equal work.
 *
 * <p>An action's gain is the number of new edges in its accepted attempts. At a steady temperature the falls of the cost
 * only undo its rises, so crediting them would favour the smallest changes and starve those that reshape routes.
 */
final class ActionTurns {

    /** The work of a turn, in units of about 10 ns. */
    private static final int TURN = 10_000;

    private final List<RegionSearch.Action> actions;
    private final Selector selector;
    private final RandomGenerator random;

    // The turn that is under way.
    private int choice = -1;
    private long gain;
    private long work;

    ActionTurns(List<RegionSearch.Action> actions, Selection selection, RandomGenerator random) {
        this.actions = actions;
        this.random = random;
        selector = selection.over(
                actions.stream().map(action -> "SURROGATE_" + action).toList());
    }

    /** Makes an attempt with the action whose turn it is. Returns its cost, or NaN if it was not kept. */
    double attempt(RegionSearch search, double temperature) {
        if (choice < 0) {
            choice = selector.choose(random);
        }
        long workBefore = search.work();
        long edgesBefore = search.newEdges();
        double cost = search.attempt(actions.get(choice), temperature * random.nextExponential());
        work += search.work() - workBefore;
        gain += search.newEdges() - edgesBefore;
        if (work >= TURN) {
            selector.record(choice, (double) gain, (double) work / 1e8);
            choice = -1;
            gain = 0;
            work = 0;
        }
        return cost;
    }

    Usage usage() {
        return selector.usage();
    }
}
