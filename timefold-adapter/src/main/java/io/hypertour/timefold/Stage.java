package io.hypertour.timefold;

/** A search that a phase runs in slices. */
interface Stage {
    void step();

    boolean isDone();

    /** Leaves the best plan so far in the working solution, and returns whether it is a new one. */
    boolean publish();

    PhaseProgress progress();
}
