package io.hypertour.algorithm;

import io.hypertour.algorithm.internal.SearchInput;
import io.hypertour.annealing.SearchHost;
import io.hypertour.problem.Permutations;
import io.hypertour.problem.Tsp;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * What to solve, for how long and with which randomness.
 *
 * <pre>{@code
 * Task task = Task.of(tsp).withSeed(7).withBudget(Budget.ofTime(Duration.ofSeconds(5)));
 * Solution best = Algorithms.auto().solve(task);
 * }</pre>
 *
 * <p>By default a task has seed 1, one thread and the {@linkplain Budget#natural() natural} budget. Immutable; several
 * threads may search one task if its objective and stop signal are thread-safe.
 */
public final class Task {
    private static final int MOST_THREADS = 256;

    private final TaskFields settings;

    /** Changed only before the task that owns it is made. */
    private static final class TaskFields {
        private int size;
        private @Nullable Tsp tsp;
        private @Nullable Objective objective;
        private List<int[]> starts = List.of();
        private long seed = 1;
        private Budget budget = Budget.natural();
        private BooleanSupplier stop = () -> false;
        private LongSupplier nanoTime = System::nanoTime;
        private int threads = 1;
    }

    private Task(TaskFields settings) {
        this.settings = settings;
    }

    /** Returns the task of finding the shortest route. */
    public static Task of(Tsp tsp) {
        TaskFields settings = new TaskFields();
        settings.size = tsp.size();
        settings.tsp = tsp;
        return new Task(settings);
    }

    /** Returns the task of finding the cheapest order of {@code size} things between which there are no distances. */
    public static Task of(int size, Objective objective) {
        if (size < 1) {
            throw new IllegalArgumentException("The size (" + size + ") must be at least 1.");
        }
        TaskFields settings = new TaskFields();
        settings.size = size;
        settings.objective = Objects.requireNonNull(objective, "objective");
        return new Task(settings);
    }

    /**
     * Returns this task with an objective that decides in place of the length. Distances still guide the search. The
     * objective sees only orders that respect the problem's fixed edges and ends.
     */
    public Task judgedBy(Objective objective) {
        return change(copy -> copy.objective = Objects.requireNonNull(objective, "objective"));
    }

    /**
     * Returns this task with orders to start from, in place of any earlier ones. They are copied, and one that misses a
     * fixed edge or end is {@linkplain Tsp#conform repaired}. The result is no worse than the best of the repaired
     * orders.
     *
     * @throws IllegalArgumentException unless each order has every city once
     */
    public Task startingFrom(List<int[]> orders) {
        orders.forEach(order -> Permutations.check(order, size()));
        return change(copy -> copy.starts = orders.stream().map(int[]::clone).toList());
    }

    /** Returns this task with a seed, from which each search makes its own generator. */
    public Task withSeed(long seed) {
        return change(copy -> copy.seed = seed);
    }

    /** Returns this task with another budget. */
    public Task withBudget(Budget budget) {
        return change(copy -> copy.budget = Objects.requireNonNull(budget, "budget"));
    }

    /** Returns this task with a signal that is polled often, also inside a step, and ends the search while true. */
    public Task withStop(BooleanSupplier stop) {
        return change(copy -> copy.stop = Objects.requireNonNull(stop, "stop"));
    }

    /**
     * Returns this task with a number of threads for {@code auto} and {@code eax}; the other algorithms use one.
     * Several threads may call your {@link io.hypertour.problem.DistanceFunction} at once, but only the calling thread
     * asks the objective and the stop signal. The same seed, threads and iterations give the same result.
     *
     * @throws IllegalArgumentException unless the number is from 1 to 256
     */
    public Task withThreads(int threads) {
        return change(copy -> copy.threads = checkThreads(threads));
    }

    /**
     * Checks a number of threads as {@link #withThreads} does, and returns it. This lets code that is configured before
     * it has a task refuse a bad number early.
     *
     * @throws IllegalArgumentException unless the number is from 1 to 256
     */
    public static int checkThreads(int threads) {
        if (threads < 1 || threads > MOST_THREADS) {
            throw new IllegalArgumentException("The threads (" + threads + ") must be from 1 to " + MOST_THREADS
                    + ". Maybe use the number of cores.");
        }
        return threads;
    }

    /** Returns this task with another source of nanoseconds for its time budget. */
    Task withNanoTime(LongSupplier nanoTime) {
        return change(copy -> copy.nanoTime = nanoTime);
    }

    private Task change(Consumer<TaskFields> change) {
        TaskFields copy = new TaskFields();
        copy.size = settings.size;
        copy.tsp = settings.tsp;
        copy.objective = settings.objective;
        copy.starts = settings.starts;
        copy.seed = settings.seed;
        copy.budget = settings.budget;
        copy.stop = settings.stop;
        copy.nanoTime = settings.nanoTime;
        copy.threads = settings.threads;
        change.accept(copy);
        return new Task(copy);
    }

    /** Returns the number of cities or things to order. */
    public int size() {
        return settings.size;
    }

    /** Returns when the search ends. */
    public Budget budget() {
        return settings.budget;
    }

    /** Returns the task in the form that the built-in searches read. */
    SearchInput input() {
        Objective objective = settings.objective;
        return new SearchInput(
                settings.size,
                settings.tsp,
                objective == null ? null : objective::cost,
                objective instanceof SearchHost host ? host : null,
                settings.starts,
                settings.seed,
                settings.budget.limits(),
                settings.stop,
                settings.nanoTime,
                settings.threads);
    }
}
