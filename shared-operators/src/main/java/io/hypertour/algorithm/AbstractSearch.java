package io.hypertour.algorithm;

import io.hypertour.problem.Permutations;
import io.hypertour.problem.Tsp;
import io.hypertour.problem.internal.Graph;
import io.hypertour.problem.internal.Routes;
import io.hypertour.selection.Usage;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** What all searches share: the budget, the judge and the best solution. A subclass offers one while it is made. */
abstract class AbstractSearch implements Search {
    private static final Duration FOREVER = Duration.ofNanos(Long.MAX_VALUE);

    final int size;
    final @Nullable Tsp tsp;
    final @Nullable Objective objective;
    final RandomGenerator random;
    /** The task's stop signal or its deadline. */
    final BooleanSupplier stop;

    private final LongSupplier nanoTime;
    private final long startNanos;
    private final long timeLimit;
    private final long stepLimit;
    private final long naturalSteps;
    private final List<Solution> starts;
    private long steps;
    private @Nullable Solution best;

    /** Starts the clock and judges the task's starting orders; {@code naturalSteps} ends a natural budget. */
    AbstractSearch(Task task, long naturalSteps) {
        Budget budget = task.budget();
        this.nanoTime = task.nanoTime();
        this.startNanos = nanoTime.getAsLong();
        this.size = task.size();
        this.tsp = task.tsp();
        this.objective = task.objective();
        this.random = task.newRandom();
        this.naturalSteps = naturalSteps;
        this.timeLimit = budget.time()
                .filter(time -> time.compareTo(FOREVER) < 0)
                .orElse(FOREVER)
                .toNanos();
        this.stepLimit = budget.iterations().orElse(budget.isNatural() ? naturalSteps : Long.MAX_VALUE);
        BooleanSupplier signal = task.stop();
        this.stop = timeLimit == Long.MAX_VALUE ? signal : () -> elapsed() >= timeLimit || signal.getAsBoolean();
        this.starts = task.starts().stream()
                .map(order -> offer(evaluate(conform(order))))
                .toList();
    }

    /** Runs one iteration. */
    abstract void iterate();

    @Override
    public final void step() {
        iterate();
        steps++;
    }

    @Override
    public boolean isDone() {
        return steps >= stepLimit || (objective == null && isTrivial()) || size < 2 || stop.getAsBoolean();
    }

    /** Tells whether all orders are equally long. */
    private boolean isTrivial() {
        return tsp != null && tsp.ends().isClosed() && size <= (tsp.isSymmetric() ? 3 : 2);
    }

    @Override
    public final long steps() {
        return steps;
    }

    @Override
    public Solution best() {
        return Objects.requireNonNull(best);
    }

    @Override
    public Optional<Usage> usage() {
        return Optional.empty();
    }

    /** Returns the task's starting orders, made allowed, judged and already offered. */
    final List<Solution> starts() {
        return starts;
    }

    /** Returns the share of the budget spent, from 0 to 1. Without limits it starts over after the natural steps. */
    final double progress() {
        if (timeLimit == Long.MAX_VALUE && stepLimit == Long.MAX_VALUE) {
            return (double) (steps % naturalSteps) / (double) naturalSteps;
        }
        double ofSteps = (double) steps / (double) Math.max(1, stepLimit);
        double ofTime = timeLimit == Long.MAX_VALUE ? 0 : (double) elapsed() / (double) Math.max(1, timeLimit);
        return Math.min(1, Math.max(ofSteps, ofTime));
    }

    /** Returns the time to the deadline; infinity without one, and then no clock is read. */
    final double secondsLeft() {
        return timeLimit == Long.MAX_VALUE ? Double.POSITIVE_INFINITY : (double) (timeLimit - elapsed()) / 1e9;
    }

    private long elapsed() {
        return nanoTime.getAsLong() - startNanos;
    }

    /** Returns the distances, for an algorithm that cannot do without. */
    final Tsp requireDistances(String algorithm) {
        if (tsp == null) {
            throw new IllegalArgumentException("The algorithm (" + algorithm + ") needs distances, but the task has "
                    + "none. Maybe give it distances, or use mcf-abc, mcf-ffa or a-gwo, which work without.");
        }
        return tsp;
    }

    /** Returns the order itself if it is allowed, else an allowed one close to it. */
    final int[] conform(int[] order) {
        return tsp == null || tsp.allows(order) ? order : tsp.conform(order);
    }

    /** Returns a round trip through a graph's nodes as an order that starts and runs like the best, if it can. */
    final int[] decode(Graph graph, int[] nodes) {
        return Routes.decode(graph, nodes, best == null ? Permutations.identity(size) : best.shared());
    }

    /** Returns the judge's cost of an allowed order. */
    final double cost(int[] order) {
        if (objective == null) {
            Tsp distances = Objects.requireNonNull(tsp);
            return distances.unscale(distances.length(order));
        }
        double cost = objective.cost(order);
        if (Double.isNaN(cost)) {
            throw new IllegalArgumentException("The objective returned NaN, which cannot be compared. "
                    + "Maybe return positive infinity for an order that is not feasible.");
        }
        return cost;
    }

    /** Judges an allowed order and takes the array over. */
    final Solution evaluate(int[] order) {
        return new Solution(order, cost(order));
    }

    /** Keeps a solution if it is the best so far, and returns it. */
    final Solution offer(Solution solution) {
        if (best == null || solution.cost() < best.cost()) {
            best = solution;
        }
        return solution;
    }
}
