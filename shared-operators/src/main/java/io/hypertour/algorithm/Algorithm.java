package io.hypertour.algorithm;

import java.util.Map;

/**
 * A search method with its parameters. {@link Algorithms} has the built-in ones, which are immutable and thread-safe.
 * One of your own can combine their searches.
 */
public interface Algorithm {

    /** Returns its name, by which {@link Algorithms#named} and the command line know a built-in one. */
    String name();

    /**
     * Starts a search and with it the clock of the task's budget.
     *
     * @throws IllegalArgumentException if the algorithm needs distances and the task has none
     */
    Search start(Task task);

    /** Searches until the task's budget is spent or its stop signal is on, and returns the best solution found. */
    default Solution solve(Task task) {
        Search search = start(task);
        while (!search.isDone()) {
            search.step();
        }
        return search.best();
    }

    /** Returns the name and value of each parameter, in the form that {@link #with} takes. */
    Map<String, String> parameters();

    /**
     * Returns this algorithm with one parameter changed.
     *
     * @throws IllegalArgumentException if it has no such parameter or the value does not suit it
     */
    Algorithm with(String parameter, String value);
}
