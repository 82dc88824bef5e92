package io.hypertour.selection;

import java.util.random.RandomGenerator;

/**
 * Your own way to choose among heuristics. {@link Selection#of} makes it a selection that every search takes.
 *
 * <p>An instance serves one search and knows its heuristics by index. It is never called by two threads at once.
 */
@FunctionalInterface
public interface SelectionRule {

    /** Returns the index of the heuristic to run next. Draw only from this generator, so that seeded runs repeat. */
    int choose(RandomGenerator random);

    /**
     * Receives the result of a choice. Further choices may have been made in the meantime.
     *
     * @param choice the index of the heuristic
     * @param gain what it gained, in a unit that the search sets; may be negative or infinite, not NaN
     * @param work the time or work that it took, in a unit that the search sets; finite, 0 or more
     */
    default void learn(int choice, double gain, double work) {}
}
