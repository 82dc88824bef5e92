package io.hypertour.routing.search;

import io.hypertour.routing.learn.CostModel;
import io.hypertour.routing.plan.Plan;
import io.hypertour.routing.plan.PlanScore;
import org.jspecify.annotations.Nullable;

/**
 * The last stage, which anneals the main level. If the survey leaves it in doubt that distances matter there, a short
 * {@link Cooling} and a short {@link BlindCooling} run from the same plan, and the better gets the rest of the budget.
 */
final class MainAnnealing implements RoutingStage {

    /** The share of the remaining budget for each of the two short runs. */
    private static final double PILOT = 0.07;

    private final SearchContext context;
    private final Incumbents incumbents;
    private final Annealer annealer;
    private final ParallelAnnealing parallel;
    private @Nullable RoutingStage running;
    private int[][] startPlan = {};
    private @Nullable PlanScore guidedResult;

    MainAnnealing(SearchContext context, Annealer annealer, ParallelAnnealing parallel) {
        this.parallel = parallel;
        this.context = context;
        incumbents = context.incumbents();
        this.annealer = annealer;
    }

    @Override
    public boolean step(double progress) {
        while (running == null || !running.step(progress)) {
            running = next(progress + (1 - progress) * PILOT);
        }
        return true;
    }

    private RoutingStage next(double pilotEnd) {
        CostModel costs = context.costs();
        Plan plan = context.plan();
        if (running == null) {
            incumbents.returnToBest();
            startPlan = plan.snapshot();
            boolean sure = costs.followsDistance() || costs.growsWithDistance(costs.mainLevel());
            return new Cooling(context, parallel, Cooling.HOT, sure ? 1 : pilotEnd);
        } else if (guidedResult == null) {
            guidedResult = incumbents.best();
            plan.restore(startPlan);
            incumbents.accept(plan.score());
            return new BlindCooling(context, annealer, pilotEnd);
        }
        incumbents.returnToBest();
        return incumbents.best().isBetterThan(guidedResult)
                ? new BlindCooling(context, annealer, 1)
                : new Cooling(context, parallel, Cooling.HOT, 1);
    }
}
