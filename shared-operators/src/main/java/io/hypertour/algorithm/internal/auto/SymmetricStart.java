package io.hypertour.algorithm.internal.auto;

import io.hypertour.algorithm.internal.WorkBudget;
import io.hypertour.operator.internal.LinkedTour;
import io.hypertour.problem.Permutations;
import io.hypertour.problem.internal.OrderCodec;
import io.hypertour.problem.internal.SymmetricApproximation;
import io.hypertour.problem.internal.SymmetricGraph;
import io.hypertour.problem.internal.WorkerPool;
import io.hypertour.selection.Selection;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * The stage of {@code auto} that starts an asymmetric problem by solving a symmetric one, in which each distance is the
 * mean of its two directions.
 *
 * Road times are nearly symmetric. Moves that keep the direction of travel then miss most improvements, and parents
 * that pass a region in opposite directions have nothing to exchange. The stage ends at once if its first descent gives
 * no shorter tour than the directed descent did.
 */
final class SymmetricStart implements AutoStage {
    /** Below this many nodes the directed search finds the optimum by itself. */
    static final int FEWEST_NODES = 200;

    private static final double SHARE = 0.5;
    private static final double OPEN_ENDED_WORK_PER_NODE = 25_000;

    private final Incumbent incumbent;
    private final WorkBudget budget;
    private final WorkBudget own;
    private final SymmetricGraph twoWay;
    private final StageScheduler scheduler;
    private final int[] model;
    private long offered = Long.MAX_VALUE;
    private boolean ahead;

    SymmetricStart(
            Incumbent incumbent, WorkBudget budget, WorkerPool workers, Selection selection, BooleanSupplier stop) {
        this.incumbent = incumbent;
        this.budget = budget;
        own = budget.share(SHARE, OPEN_ENDED_WORK_PER_NODE * incumbent.graph.size());
        twoWay = new SymmetricGraph(SymmetricApproximation.of(incumbent.graph, stop));
        FirstDescent first = new FirstDescent(twoWay, own, workers, stop);
        scheduler = StageScheduler.of(first, first.greedy(), selection);
        model = Permutations.identity(incumbent.graph.cities().size());
    }

    /** Tells whether it has given the incumbent a shorter tour. */
    boolean isAhead() {
        return ahead;
    }

    @Override
    public boolean step(RandomGenerator random, BooleanSupplier stop) {
        long before = own.spent();
        scheduler.step(random, stop);
        if (scheduler.best().length() < offered) {
            offered = scheduler.best().length();
            int[] order = OrderCodec.decode(twoWay, scheduler.best().nodes(), model);
            offer(order);
            offer(IntStream.range(0, order.length)
                    .map(i -> order[order.length - 1 - i])
                    .toArray());
        }
        budget.record(own.spent() - before, 1);
        return stop.getAsBoolean() || (ahead && own.left() > 0 && scheduler.confirmations() == 0);
    }

    private void offer(int[] order) {
        SymmetricGraph graph = incumbent.graph;
        LinkedTour tour =
                new LinkedTour(graph, OrderCodec.encode(graph, graph.cities().conform(order)));
        ahead |= tour.length() < incumbent.tour().length();
        incumbent.offer(tour);
    }
}
