package io.hypertour.algorithm.internal.auto;

import io.hypertour.algorithm.internal.AbstractSearch;
import io.hypertour.algorithm.internal.SearchInput;
import io.hypertour.localsearch.internal.ChainedLocalSearch;
import org.jspecify.annotations.Nullable;

/** A search for the shortest tour, which can also suggest tours to an {@link ObjectiveSearch}. */
abstract class TourGuide extends AbstractSearch {

    /** A step is long enough that a host's own work on it hardly counts. */
    static final int STEP_WORK_PER_NODE = 500;

    TourGuide(SearchInput input, long naturalSteps) {
        super(input, naturalSteps);
    }

    /** Tells whether a shorter tour is no longer to be expected. */
    abstract boolean isSettled();

    /** Returns a Lin-Kernighan search without a tour, if this search has one by now. */
    abstract @Nullable ChainedLocalSearch forkChain();
}
