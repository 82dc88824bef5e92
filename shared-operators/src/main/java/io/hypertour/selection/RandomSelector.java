package io.hypertour.selection;

import java.util.List;
import java.util.random.RandomGenerator;

/** Chooses uniformly and learns nothing. */
final class RandomSelector extends Selector {

    RandomSelector(List<String> names) {
        super(names);
    }

    @Override
    public int choose(RandomGenerator random) {
        return random.nextInt(count());
    }
}
