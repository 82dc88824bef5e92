package io.hypertour.benchmarks.selection;

import io.hypertour.selection.Selection;
import io.hypertour.selection.SelectionRule;
import io.hypertour.selection.Selector;
import java.util.List;
import java.util.random.RandomGenerator;

/** A rule that lets a selector choose among some of a search's actions. */
final class ActionSubset implements SelectionRule {

    private final Selector selector;

    /** By the selector's index, the search's; and the other way round. */
    private final int[] toSearch;

    private final int[] toSelector;

    ActionSubset(Selector selector, List<String> kept, List<String> offered) {
        this.selector = selector;
        toSearch = kept.stream().mapToInt(offered::indexOf).toArray();
        toSelector = offered.stream().mapToInt(kept::indexOf).toArray();
    }

    /** Returns a selection that never picks these actions, and otherwise chooses as the given one does. */
    static Selection without(List<String> actions, Selection selection) {
        return Selection.of(selection + " without " + String.join("+", actions), offered -> {
            List<String> kept =
                    offered.stream().filter(name -> !actions.contains(name)).toList();
            return new ActionSubset(selection.over(kept), kept, offered);
        });
    }

    @Override
    public int choose(RandomGenerator random) {
        return toSearch[selector.choose(random)];
    }

    @Override
    public void learn(int choice, double gain, double work) {
        selector.record(toSelector[choice], gain, work);
    }
}
