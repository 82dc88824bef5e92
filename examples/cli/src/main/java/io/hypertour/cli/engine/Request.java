package io.hypertour.cli.engine;

import io.hypertour.algorithm.Algorithm;
import io.hypertour.algorithm.Budget;
import io.hypertour.algorithm.Task;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * One run, as asked of an {@link Engine}.
 *
 * @param algorithm one of the engine's {@linkplain Engine#algorithms() algorithms}
 * @param parameters the algorithm's parameters that differ from their defaults
 * @param threads the most threads that the search may use
 * @param stop raised, from any thread, to end the run early with its best plan so far
 * @param initial a plan for the instance to continue from
 */
public record Request(
        Instance instance,
        String algorithm,
        Map<String, String> parameters,
        long seed,
        Limits limits,
        int threads,
        BooleanSupplier stop,
        Optional<Plan> initial) {

    /** Refuses a number of threads that a task would not take. */
    public static void checkThreads(int threads) {
        try {
            Task.checkThreads(threads);
        } catch (IllegalArgumentException e) {
            throw new BadInputException("--threads: " + e.getMessage(), e);
        }
    }

    /** Returns the instance, for an engine or algorithm that solves single tours only. */
    public TourInstance tourInstance() {
        if (instance instanceof TourInstance tour) {
            return tour;
        }
        throw new BadInputException("The instance (" + instance.name()
                + ") is a vehicle problem, which this engine does not solve. Maybe use --engine timefold.");
    }

    /** Returns the named algorithm of ours with the parameters applied. Not for {@code native} or {@code plugin}. */
    public Algorithm configuredAlgorithm() {
        return new Recipe(algorithm, parameters).configured();
    }

    /** Returns what is left of the limits at this moment; the algorithm's own end if there are none. */
    public Budget budget() {
        Budget budget = limits.isEmpty() ? Budget.natural() : Budget.unlimited();
        Duration remaining = limits.remaining().orElse(null);
        if (remaining != null) {
            budget = budget.withTime(remaining);
        }
        return limits.iterations().isPresent()
                ? budget.withIterations(limits.iterations().getAsLong())
                : budget;
    }

    /** Returns the order of the initial tour, or nothing. */
    public List<int[]> initialOrders() {
        return initial.orElse(null) instanceof Plan.Tour tour ? List.of(tour.order()) : List.of();
    }

    /** Returns the tour instance with the initial tour, the seed, the stop signal and the budget left now. */
    Task task() {
        return Task.of(tourInstance().tsp())
                .startingFrom(initialOrders())
                .withSeed(seed)
                .withBudget(budget())
                .withStop(stop)
                .withThreads(threads);
    }

    /** Returns whether the stop signal is raised or the time is up. */
    public boolean shouldStop() {
        return stop.getAsBoolean() || limits.isTimeUp();
    }
}
