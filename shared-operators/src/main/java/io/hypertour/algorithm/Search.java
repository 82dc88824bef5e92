package io.hypertour.algorithm;

import io.hypertour.selection.Usage;
import java.util.List;
import java.util.Optional;

/**
 * One run of an {@link Algorithm}, driven step by step.
 *
 * <pre>{@code
 * Search search = Algorithms.mcfAbc().start(task);
 * while (!search.isDone()) {
 *     search.step();
 *     show(search.best());
 * }
 * }</pre>
 *
 * <p>For one thread at a time. Another thread ends it through the task's stop signal.
 */
public interface Search {

    /** Runs one iteration. On the stop signal or at the deadline it returns early and leaves the search valid. */
    void step();

    /** Tells whether the budget is spent, the stop signal is on, or the problem is too small to improve further. */
    boolean isDone();

    /** Returns the number of steps taken. */
    long steps();

    /** Returns the best solution so far. There is one from the start. */
    Solution best();

    /** Returns the solutions that the algorithm is working on, which need not include the best. Never empty. */
    List<Solution> population();

    /** Returns how often each heuristic was chosen, if the algorithm chooses among heuristics. */
    Optional<Usage> usage();
}
