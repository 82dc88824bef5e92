package io.hypertour.algorithm.internal;

import io.hypertour.problem.Permutations;
import io.hypertour.problem.Tsp;
import io.hypertour.problem.internal.OrderCodec;
import io.hypertour.problem.internal.SymmetricGraph;
import io.hypertour.selection.Usage;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * The base of every built-in search. It keeps the time and step limits, evaluates orders by the objective or by their
 * length, and remembers the best one.
 *
 * A subclass must {@link #offer} a first order in its constructor, so that there is a result from the start. The
 * methods that callers use keep the contract of the public {@code Search}.
 */
public abstract class AbstractSearch {
    private static final Duration FOREVER = Duration.ofNanos(Long.MAX_VALUE);

    public final int size;
    public final @Nullable Tsp tsp;
    public final @Nullable ToDoubleFunction<int[]> objective;
    public final RandomGenerator random;
    /** The task's stop signal or its deadline. */
    public final BooleanSupplier stop;

    private final LongSupplier nanoTime;
    private final long startNanos;
    private final long timeLimit;
    private final long stepLimit;
    private final long naturalSteps;
    private final List<ScoredOrder> starts;
    private long steps;
    private @Nullable ScoredOrder best;

    /** Starts the clock and judges the task's starting orders; {@code naturalSteps} ends a natural budget. */
    protected AbstractSearch(SearchInput input, long naturalSteps) {
        BudgetLimits limits = input.limits();
        this.nanoTime = input.nanoTime();
        this.startNanos = nanoTime.getAsLong();
        this.size = input.size();
        this.tsp = input.tsp();
        this.objective = input.objective();
        this.random = new SplittableRandom(input.seed());
        this.naturalSteps = naturalSteps;
        this.timeLimit = limits.time()
                .filter(time -> time.compareTo(FOREVER) < 0)
                .orElse(FOREVER)
                .toNanos();
        this.stepLimit = limits.iterations().orElse(limits.isNatural() ? naturalSteps : Long.MAX_VALUE);
        BooleanSupplier signal = input.stop();
        this.stop = timeLimit == Long.MAX_VALUE ? signal : () -> elapsed() >= timeLimit || signal.getAsBoolean();
        this.starts = input.starts().stream()
                .map(order -> offer(evaluate(conform(order))))
                .toList();
    }

    /** Runs one iteration. */
    protected abstract void iterate();

    /** Returns the orders that the search is working on. Never empty. */
    public abstract List<ScoredOrder> population();

    public final void step() {
        iterate();
        steps++;
    }

    public boolean isDone() {
        return steps >= stepLimit || (objective == null && isTrivial()) || size < 2 || stop.getAsBoolean();
    }

    /** Tells whether all orders are equally long. */
    private boolean isTrivial() {
        return tsp != null && tsp.ends().isClosed() && size <= (tsp.isSymmetric() ? 3 : 2);
    }

    public final long steps() {
        return steps;
    }

    public ScoredOrder best() {
        return Objects.requireNonNull(best);
    }

    public Optional<Usage> usage() {
        return Optional.empty();
    }

    /** Goes on after the objective has changed, from the best of some orders. Returns false if it cannot. */
    public boolean revise(List<int[]> orders) {
        return false;
    }

    /** Returns the task's starting orders, made allowed, judged and already offered. */
    protected final List<ScoredOrder> starts() {
        return starts;
    }

    /** Returns the share of the budget spent, from 0 to 1. Without limits it starts over after the natural steps. */
    protected final double progress() {
        return progress(steps);
    }

    /** Returns that share after a number of iterations, for a search whose steps are not whole iterations. */
    protected final double progress(long iterations) {
        if (timeLimit == Long.MAX_VALUE && stepLimit == Long.MAX_VALUE) {
            return (double) (iterations % naturalSteps) / (double) naturalSteps;
        }
        double ofSteps = (double) iterations / (double) Math.max(1, stepLimit);
        double ofTime = timeLimit == Long.MAX_VALUE ? 0 : (double) elapsed() / (double) Math.max(1, timeLimit);
        return Math.min(1, Math.max(ofSteps, ofTime));
    }

    /** Returns the time to the deadline; infinity without one, and then no clock is read. */
    protected final double secondsLeft() {
        return timeLimit == Long.MAX_VALUE ? Double.POSITIVE_INFINITY : (double) (timeLimit - elapsed()) / 1e9;
    }

    private long elapsed() {
        return nanoTime.getAsLong() - startNanos;
    }

    /** Returns the distances, for an algorithm that cannot do without. */
    protected final Tsp requireDistances(String algorithm) {
        if (tsp == null) {
            throw new IllegalArgumentException("The algorithm (" + algorithm + ") needs distances, but the task has "
                    + "none. Maybe give it distances, or use auto, mcf-abc, mcf-ffa or a-gwo, which work without.");
        }
        return tsp;
    }

    /** Returns the order itself if it is allowed, else an allowed one close to it. */
    public final int[] conform(int[] order) {
        return tsp == null || tsp.allows(order) ? order : tsp.conform(order);
    }

    /** Returns a round trip through a graph's nodes as an order that starts and runs like the best, if it can. */
    protected final int[] decode(SymmetricGraph graph, int[] nodes) {
        return OrderCodec.decode(graph, nodes, best == null ? Permutations.identity(size) : best.order());
    }

    /** Returns the judge's cost of an allowed order. */
    public final double cost(int[] order) {
        if (objective == null) {
            Tsp distances = Objects.requireNonNull(tsp);
            return distances.unscale(distances.length(order));
        }
        double cost = objective.applyAsDouble(order);
        if (Double.isNaN(cost)) {
            throw new IllegalArgumentException("The objective returned NaN, which cannot be compared. "
                    + "Maybe return positive infinity for an order that is not feasible.");
        }
        return cost;
    }

    /** Judges an allowed order and takes the array over. */
    public final ScoredOrder evaluate(int[] order) {
        return new ScoredOrder(order, cost(order));
    }

    /** Keeps a solution if it is the best so far, and returns it. */
    public final ScoredOrder offer(ScoredOrder solution) {
        if (best == null || solution.cost() < best.cost()) {
            best = solution;
        }
        return solution;
    }
}
