package io.hypertour.algorithm;

import io.hypertour.algorithm.internal.BudgetLimits;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * When a search ends. With both a time and a number of iterations, the first to run out ends it. A search that is
 * limited by iterations alone gives the same result for the same seed. Immutable and thread-safe.
 */
public final class Budget {
    private static final long NO_LIMIT = -1;
    private static final Budget NATURAL = new Budget(true, null, NO_LIMIT);
    private static final Budget UNLIMITED = new Budget(false, null, NO_LIMIT);

    private final boolean natural;
    private final @Nullable Duration time;
    private final long iterations;

    private Budget(boolean natural, @Nullable Duration time, long iterations) {
        this.natural = natural;
        this.time = time;
        this.iterations = iterations;
    }

    /**
     * Returns the budget that lets the algorithm decide when to end: after its paper's number of iterations, or when it
     * stops improving.
     */
    public static Budget natural() {
        return NATURAL;
    }

    /** Returns a budget that never runs out. End such a search with a stop signal, or by no longer stepping it. */
    public static Budget unlimited() {
        return UNLIMITED;
    }

    /** Returns a time limit. The time runs from {@link Algorithm#start} and so covers all preparation. */
    public static Budget ofTime(Duration time) {
        return UNLIMITED.withTime(time);
    }

    /** Returns a limit on the number of {@linkplain Search#step steps}. */
    public static Budget ofIterations(long iterations) {
        return UNLIMITED.withIterations(iterations);
    }

    /** Returns this budget with the given time limit, in addition to its natural end or iterations. */
    public Budget withTime(Duration limit) {
        if (limit.isNegative()) {
            throw new IllegalArgumentException("The time (" + limit + ") must not be negative.");
        }
        return new Budget(natural, limit, iterations);
    }

    /** Returns this budget with the given number of steps, which takes the place of a natural end. */
    public Budget withIterations(long limit) {
        if (limit < 0) {
            throw new IllegalArgumentException("The iterations (" + limit + ") must not be negative.");
        }
        return new Budget(false, time, limit);
    }

    /** Returns the budget in the form that the built-in searches read. */
    BudgetLimits limits() {
        return new BudgetLimits(natural, time(), iterations());
    }

    /** Returns the time limit, if any. */
    public Optional<Duration> time() {
        return Optional.ofNullable(time);
    }

    /** Returns the limit on steps, if any. */
    public OptionalLong iterations() {
        return iterations == NO_LIMIT ? OptionalLong.empty() : OptionalLong.of(iterations);
    }

    @Override
    public String toString() {
        return "Budget[" + (natural ? "natural" : iterations == NO_LIMIT ? "any" : iterations) + " iterations, "
                + (time == null ? "any time" : time) + "]";
    }
}
