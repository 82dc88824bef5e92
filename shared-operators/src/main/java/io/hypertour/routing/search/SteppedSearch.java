package io.hypertour.routing.search;

import io.hypertour.selection.Usage;
import java.util.Optional;

/** A search that takes one short step at a time, so that its host can publish the best plan in between. */
public interface SteppedSearch {
    void step();

    boolean isDone();

    /** Leaves the best plan so far in the working solution, and returns whether it is a new one. */
    boolean publish();

    long iterations();

    /** Releases what it holds of the framework, once it is done. */
    default void close() {}

    /** Returns how often each heuristic was chosen, if the search chooses among heuristics. */
    Optional<Usage> usage();
}
