package io.hypertour.timefold;

import io.hypertour.selection.Usage;
import java.util.Optional;

/** What a running phase has done so far, as passed to the listener of {@link Hypertour#withListener}. Immutable. */
public final class PhaseProgress {
    private final long iterations;
    private final Optional<Usage> usage;

    PhaseProgress(long iterations, Optional<Usage> usage) {
        this.iterations = iterations;
        this.usage = usage;
    }

    /** Returns the iterations of the search, summed over the routes. */
    public long iterations() {
        return iterations;
    }

    /**
     * Returns how often each action, such as a kind of move, was chosen and what it gained. It is empty if the search
     * makes no such choice.
     */
    public Optional<Usage> usage() {
        return usage;
    }

    @Override
    public String toString() {
        return "PhaseProgress[" + iterations + " iterations]";
    }
}
