package io.hypertour.routing.search;

import io.hypertour.routing.learn.CapacityEstimator;
import io.hypertour.routing.learn.CostModel;
import io.hypertour.routing.plan.Plan;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Fills vehicles that cannot take all stops, where a harder level than the main one counts those left out. Exchanging a
 * heavy stop for a light one changes nothing on that level, so this stage also rewards free room, at the price that the
 * fractional knapsack problem gives it, and more if it is in one place.
 */
final class Packing implements RoutingStage, Annealer.Guide {

    private static final double SHARE = 0.4;

    // The first and last temperature, as shares of the prize of the stop that just fits no more.
    private static final double HOT = 0.12;
    private static final double COLD = 0.01;

    // The shares of its price that room gets when it is scattered, and when it suffices for that stop.
    private static final double SCATTERED = 0.6;
    private static final double GATHERED = 0.9;

    private final SearchContext context;
    private final Incumbents incumbents;
    private final Annealer annealer;
    private final CapacityEstimator capacities;
    private final int level;
    private double start = Double.NaN;
    private double legCost;
    private double weight;

    // The stop that just fits no more, and the highest value that the level can reach.
    private double criticalPrize;
    private double criticalWeight;
    private double bound;
    private double smallestPrize = Double.POSITIVE_INFINITY;

    Packing(SearchContext context, Annealer annealer, CapacityEstimator capacities, int level) {
        this.context = context;
        incumbents = context.incumbents();
        this.annealer = annealer;
        this.capacities = capacities;
        this.level = level;
    }

    @Override
    public boolean step(double progress) {
        if (Double.isNaN(start)) {
            start = progress;
            incumbents.returnToBest();
            solveFractionalKnapsack();
            ScoreScale scale = new ScoreScale(context, incumbents.current());
            legCost = scale.meanLeg() * scale.rate(context.costs().mainLevel(), 0.25);
        }
        double share = (progress - start) / ((1 - start) * SHARE);
        if (criticalPrize == 0 || !(share < 1) || bound - incumbents.best().level(level) < smallestPrize) {
            return false;
        }
        weight = legCost / (criticalPrize * HOT * StrictMath.pow(COLD / HOT, share));
        context.costs().relax(level, weight);
        annealer.iterate(legCost, this);
        context.costs().restoreWeights();
        return true;
    }

    private void solveFractionalKnapsack() {
        Plan plan = context.plan();
        CostModel costs = context.costs();
        double room = Arrays.stream(plan.fleet().openRoutes())
                .mapToDouble(capacities::limit)
                .sum();
        List<Integer> stops = IntStream.range(0, plan.fleet().stopCount())
                .filter(stop -> costs.prize(level, stop) > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(stop -> capacities.weight(stop) / costs.prize(level, stop)))
                .toList();
        bound = incumbents.current().level(level);
        for (int stop : stops) {
            double prize = costs.prize(level, stop);
            double stopWeight = capacities.weight(stop);
            smallestPrize = Math.min(smallestPrize, prize);
            bound += prize * (stopWeight <= room ? 1 : room / stopWeight) - (plan.isMovable(stop) ? prize : 0);
            if (criticalPrize == 0 && (stopWeight > room || (stop == stops.get(stops.size() - 1) && stopWeight > 0))) {
                criticalPrize = prize;
                criticalWeight = stopWeight;
            }
            room = Math.max(0, room - stopWeight);
        }
    }

    @Override
    public double delta(Plan plan) {
        double gained = 0;
        for (int i = 0; i < plan.uncommitted().size(); i++) {
            int route = plan.uncommitted().get(i);
            gained += valueOfRoom(route, plan.route(route)) - valueOfRoom(route, plan.committed(route));
        }
        return -weight * criticalPrize * gained;
    }

    /** Returns the value of a route's free room, in critical stops. */
    private double valueOfRoom(int route, int[] stops) {
        double room = (capacities.limit(route) - capacities.sum(stops)) / criticalWeight;
        return Double.isFinite(room) ? room * (SCATTERED + (GATHERED - SCATTERED) * Math.max(0, Math.min(1, room))) : 0;
    }

    @Override
    public boolean rulesOutPruning() {
        return true;
    }
}
