package io.hypertour.localsearch;

import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;

/**
 * A {@link LocalSearch} prepared for one problem. Use it from one thread at a time, and {@link #fork} it for each
 * further thread.
 */
public interface Improver {

    /**
     * Shortens a route in place, trying moves at every city.
     *
     * <p>The result respects the problem's fixed edges and ends, and if the given order did too, the result is no
     * longer than it. A round trip keeps its first city unless the problem fixes another.
     *
     * @param order a permutation of the cities
     * @param stop polled often; ends the search early with a valid route
     * @return the length of the result, which {@link io.hypertour.problem.Tsp#unscale} converts to your unit
     */
    long improve(int[] order, RandomGenerator random, BooleanSupplier stop);

    /** Marks a city whose legs changed, for the next {@link #repair}. */
    void wake(int city);

    /**
     * Does what {@link #improve} does, but starts only at the cities that were passed to {@link #wake} since the last
     * call of either method. That is much faster after a small change.
     */
    long repair(int[] order, RandomGenerator random, BooleanSupplier stop);

    /** Returns the work done so far: a count that repeats exactly, in units of roughly 10 ns. */
    long work();

    /** Returns a fresh improver for the same problem that shares this one's preparation. Callable from any thread. */
    Improver fork();
}
