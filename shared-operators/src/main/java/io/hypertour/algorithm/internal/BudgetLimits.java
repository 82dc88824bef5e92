package io.hypertour.algorithm.internal;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * When a search ends: the values of a public {@code Budget}.
 *
 * @param isNatural whether the algorithm's own end applies, such as its paper's number of iterations
 */
public record BudgetLimits(boolean isNatural, Optional<Duration> time, OptionalLong iterations) {

    /** Tells whether only the stop signal or the caller ends the search. */
    public boolean isUnlimited() {
        return !isNatural && time.isEmpty() && iterations.isEmpty();
    }
}
