package io.hypertour.algorithm;

import io.hypertour.algorithm.internal.AbstractSearch;
import io.hypertour.annealing.Revisable;
import io.hypertour.selection.Usage;
import java.util.List;
import java.util.Optional;

/** Presents a search from the internal packages as a public {@link Search}, so that they need not know this package. */
record BuiltInSearch(AbstractSearch search) implements Search, Revisable {

    @Override
    public void step() {
        search.step();
    }

    @Override
    public boolean isDone() {
        return search.isDone();
    }

    @Override
    public long steps() {
        return search.steps();
    }

    @Override
    public Solution best() {
        return Solution.of(search.best());
    }

    @Override
    public List<Solution> population() {
        return search.population().stream().map(Solution::of).toList();
    }

    @Override
    public boolean revise(List<int[]> orders) {
        return search.revise(orders);
    }

    @Override
    public Optional<Usage> usage() {
        return search.usage();
    }
}
