package io.hypertour.algorithm.internal.auto;

import io.hypertour.algorithm.internal.ScoredOrder;
import io.hypertour.algorithm.internal.SearchInput;
import io.hypertour.algorithm.internal.WorkBudget;
import io.hypertour.localsearch.internal.ChainedLocalSearch;
import io.hypertour.operator.internal.LinkedTour;
import io.hypertour.problem.Tsp;
import io.hypertour.problem.internal.OrderCodec;
import io.hypertour.problem.internal.SymmetricGraph;
import io.hypertour.problem.internal.WorkerPool;
import io.hypertour.selection.Selection;
import io.hypertour.selection.Usage;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** The search of {@code auto} for the shortest tour, which a {@link StageScheduler} runs. */
public final class AutoSearch extends TourGuide {
    public static final String NAME = "auto";

    /** About a millisecond for each node. */
    private static final double NATURAL_WORK_PER_NODE = 1e5;
    /** About a minute, which only the least work for each node can exceed. */
    private static final double MOST_NATURAL_WORK = 6e9;

    private static final double LEAST_NATURAL_WORK_PER_NODE = 6e3;
    private static final int NATURAL_CONFIRMATIONS = 2;

    private final SymmetricGraph graph;
    private final boolean natural;
    private final boolean counted;
    private final WorkBudget budget;
    private final StageScheduler scheduler;
    /** The length of the scheduler's tour when it was last offered. */
    private long offeredLength = Long.MAX_VALUE;

    /** Takes a task without an objective, and a first tour if that is not to be the greedy one. */
    public AutoSearch(SearchInput input, int @Nullable [] constructed, Selection selection) {
        super(input, Long.MAX_VALUE);
        Tsp distances = requireDistances(NAME);
        graph = new SymmetricGraph(distances);
        natural = input.limits().isNatural();
        OptionalLong iterations = input.limits().iterations();
        counted = iterations.isPresent();
        double work = natural ? naturalWork(graph.size()) : Double.POSITIVE_INFINITY;
        budget = new WorkBudget(
                counted ? (double) iterations.getAsLong() * stepWork() : work, this::secondsLeft, input.threads());
        FirstDescent first = new FirstDescent(graph, budget, new WorkerPool(input.threads()), stop);
        int[] nodes = constructed == null ? first.greedy().clone() : OrderCodec.encode(graph, constructed);
        scheduler = StageScheduler.of(first, firstTour(distances, nodes), selection);
        offerShortest();
    }

    /** Returns the shortest of the constructed tour and the starting tours. */
    private int[] firstTour(Tsp distances, int[] nodes) {
        if (starts().isEmpty()) {
            return nodes;
        }
        long shortest = distances.length(decode(graph, nodes));
        for (ScoredOrder start : starts()) {
            long length = distances.length(start.order());
            if (length < shortest) {
                shortest = length;
                OrderCodec.encode(graph, start.order(), nodes);
            }
        }
        return nodes;
    }

    private static double naturalWork(int nodes) {
        return Math.max(
                LEAST_NATURAL_WORK_PER_NODE * nodes, Math.min(MOST_NATURAL_WORK, NATURAL_WORK_PER_NODE * nodes));
    }

    private double stepWork() {
        return (double) STEP_WORK_PER_NODE * graph.size();
    }

    @Override
    protected void iterate() {
        long before = budget.spent();
        // Counted steps make up for one that ran over, so that their number is a budget that can be planned for.
        double end = counted ? (double) (steps() + 1) * stepWork() : (double) before + stepWork();
        while ((double) budget.spent() < end) {
            scheduler.step(random, stop);
            // The first descent is worth showing at once.
            if (steps() == 0 || isDone()) {
                break;
            }
        }
    }

    private void offerShortest() {
        LinkedTour shortest = scheduler.best();
        if (shortest.length() < offeredLength) {
            offeredLength = shortest.length();
            offer(evaluate(decode(graph, shortest.nodes())));
        }
    }

    @Override
    boolean isSettled() {
        return scheduler.confirmations() >= NATURAL_CONFIRMATIONS;
    }

    @Override
    @Nullable
    ChainedLocalSearch forkChain() {
        return scheduler.forkChain();
    }

    @Override
    public boolean isDone() {
        return super.isDone() || (natural && (isSettled() || scheduler.isSpent()));
    }

    @Override
    public ScoredOrder best() {
        offerShortest();
        return super.best();
    }

    @Override
    public List<ScoredOrder> population() {
        return List.of(best());
    }

    @Override
    public Optional<Usage> usage() {
        return Optional.of(scheduler.usage());
    }
}
