package io.hypertour.selection;

import java.util.random.RandomGenerator;

/** Chooses heuristics during one search and learns from their results. Not thread-safe. */
public interface Selector {

    /**
     * Returns the index of the heuristic to run next. Several choices may be open at once, but each
     * should be recorded in the end, also one that changed nothing: time passes only by recording.
     */
    int choose(RandomGenerator random);

    /**
     * Reports one run of a heuristic.
     *
     * @param choice its index
     * @param improvement the cost before minus the cost after; may be negative or infinite, not NaN
     * @param elapsed the time it took, including any local search after it; finite, 0 or more
     */
    void record(int choice, double improvement, double elapsed);

    /** Returns a snapshot of what has been recorded. */
    Usage usage();
}
