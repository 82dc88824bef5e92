package io.hypertour.selection;

import java.util.List;
import java.util.random.RandomGenerator;

/** Runs a user's rule and checks its choices. */
final class CustomSelector extends Selector {

    private final String name;
    private final SelectionRule rule;

    CustomSelector(List<String> names, String name, SelectionRule rule) {
        super(names);
        this.name = name;
        this.rule = rule;
    }

    @Override
    public int choose(RandomGenerator random) {
        int choice = rule.choose(random);
        if (choice < 0 || choice >= count()) {
            throw new IllegalStateException(
                    "The selection %s made a choice (%d) that is not in [0, %d). Maybe size the rule by its list of names."
                            .formatted(name, choice, count()));
        }
        return choice;
    }

    @Override
    public void record(int choice, double improvement, double elapsed) {
        super.record(choice, improvement, elapsed);
        rule.learn(choice, improvement, elapsed);
    }
}
