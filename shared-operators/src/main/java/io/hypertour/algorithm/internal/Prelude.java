package io.hypertour.algorithm.internal;

import io.hypertour.operator.internal.Circuit;
import io.hypertour.problem.Permutations;
import io.hypertour.problem.internal.Graph;
import io.hypertour.problem.internal.GreedyEdge;
import io.hypertour.problem.internal.Routes;
import io.hypertour.problem.internal.TwoWay;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Solves an asymmetric problem with the mean of each leg's two directions first.
 *
 * <p>Road times are nearly symmetric. Moves that keep the direction of travel then miss most improvements, and parents
 * that pass a region in opposite directions have nothing to exchange. The prelude ends at once if its first descent is
 * not ahead of the directed one.
 */
final class Prelude implements Stage {
    /** Below this many nodes the directed search finds the optimum by itself. */
    static final int FEWEST_NODES = 200;

    private static final double SHARE = 0.5;
    private static final double OPEN_ENDED_WORK_PER_NODE = 25_000;

    private final Incumbent incumbent;
    private final Pace pace;
    private final Pace own;
    private final Graph twoWay;
    private final Campaign campaign;
    private final int[] model;
    private long offered = Long.MAX_VALUE;
    private boolean ahead;

    Prelude(Incumbent incumbent, Pace pace, Crew crew, BooleanSupplier stop) {
        this.incumbent = incumbent;
        this.pace = pace;
        own = pace.share(SHARE, OPEN_ENDED_WORK_PER_NODE * incumbent.graph.size());
        twoWay = new Graph(TwoWay.of(incumbent.graph, stop));
        campaign = Campaign.of(twoWay, GreedyEdge.tour(twoWay, stop), own, crew);
        model = Permutations.identity(incumbent.graph.cities().size());
    }

    /** Tells whether it has given the incumbent a shorter tour. */
    boolean isAhead() {
        return ahead;
    }

    @Override
    public boolean step(RandomGenerator random, BooleanSupplier stop) {
        long before = own.spent();
        campaign.step(random, stop);
        if (campaign.best().length() < offered) {
            offered = campaign.best().length();
            int[] order = Routes.decode(twoWay, campaign.best().nodes(), model);
            offer(order);
            offer(IntStream.range(0, order.length)
                    .map(i -> order[order.length - 1 - i])
                    .toArray());
        }
        pace.record(own.spent() - before, 1);
        return stop.getAsBoolean() || (ahead && own.left() > 0 && campaign.confirmations() == 0);
    }

    private void offer(int[] order) {
        Graph graph = incumbent.graph;
        Circuit tour = new Circuit(graph, Routes.encode(graph, graph.cities().conform(order)));
        ahead |= tour.length() < incumbent.tour().length();
        incumbent.offer(tour);
    }
}
