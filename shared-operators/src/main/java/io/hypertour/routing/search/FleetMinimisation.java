package io.hypertour.routing.search;

import io.hypertour.routing.learn.CapacityEstimator;
import io.hypertour.routing.learn.CostModel;
import io.hypertour.routing.plan.Plan;
import io.hypertour.routing.plan.PlanScore;
import io.hypertour.routing.plan.Routes;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import org.jspecify.annotations.Nullable;

/** Where vehicles have a fixed cost, empties one route after the other and finds room for its stops in the rest. */
final class FleetMinimisation implements RoutingStage {

    // The shares of the remaining budget if a vehicle costs more than any route is long, and otherwise.
    private static final double LARGE_SHARE = 0.5;
    private static final double SMALL_SHARE = 0.1;

    /** A vehicle that costs as much as so many typical legs is worth nearly any detour. */
    private static final int LEGS_OF_A_DEAR_VEHICLE = 200;

    private final SearchContext context;
    private final Plan plan;
    private final Incumbents incumbents;
    private final int level;
    private final AbsenceSearch search;
    private double end = Double.NaN;
    private @Nullable PlanScore before;

    FleetMinimisation(SearchContext context, int level) {
        this.context = context;
        incumbents = context.incumbents();
        this.level = level;
        plan = context.plan();
        search = new AbsenceSearch(context, false);
    }

    @Override
    public boolean step(double progress) {
        if (Double.isNaN(end)) {
            end = progress + (1 - progress) * share();
            return end > progress && emptyARoute();
        } else if (progress >= end) {
            return false;
        }
        // It goes on only while giving up a vehicle pays.
        return !search.iterate() || (incumbents.best() != before && emptyARoute());
    }

    private double share() {
        CostModel costs = context.costs();
        int[] open = plan.fleet().openRoutes();
        DoubleSummaryStatistics fixed = Arrays.stream(open)
                .mapToDouble(route -> costs.fixedCost(level, route))
                .summaryStatistics();
        double legCost = costs.rate(open[0]) * context.distances().typicalLeg();
        if (level < costs.mainLevel() || fixed.getMin() > LEGS_OF_A_DEAR_VEHICLE * legCost) {
            return LARGE_SHARE;
        }
        // In a fleet of cheap and dear vehicles, fewer need not be cheaper.
        return fixed.getMin() > 0.9 * fixed.getMax() ? SMALL_SHARE : 0;
    }

    private boolean emptyARoute() {
        incumbents.returnToBest();
        before = incumbents.best();
        int[] used = Arrays.stream(plan.fleet().openRoutes())
                .filter(route -> !plan.isEmpty(route))
                .toArray();
        int shortest = Arrays.stream(used)
                .filter(route -> context.costs().fixedCost(level, route) > 0)
                .boxed()
                .min(Comparator.comparingInt(plan::size))
                .orElse(Routes.UNASSIGNED);
        if (shortest == Routes.UNASSIGNED || used.length < 2 || !before.isFeasible()) {
            return false;
        }
        CapacityEstimator capacities = context.survey().failures().capacities();
        if (capacities != null
                && Arrays.stream(used).mapToDouble(capacities::room).sum() < capacities.limit(shortest)) {
            return false;
        }
        int[] stops = plan.freeStops(shortest);
        plan.set(shortest, plan.withOnly(shortest));
        return search.begin(stops);
    }
}
