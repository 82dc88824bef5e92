package io.hypertour.routing.learn;

import io.hypertour.routing.plan.Plan;
import io.hypertour.routing.plan.PlanDistances;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * What a search knows of the user's score. All of it comes from trials, none from the user's classes, and it only
 * decides what is tried: no plan is accepted without its score.
 */
public record ScoreSurvey(VehicleTypes types, CostModel costs, StopGroups groups, FailedInsertionCache failures) {

    /** Makes the trials and leaves the plan as it was. What the termination cuts short stays unknown. */
    public static ScoreSurvey of(
            Plan plan, PlanDistances distances, RandomGenerator random, BooleanSupplier terminated) {
        ScoreSurvey survey = withoutGroups(plan, distances, random, terminated);
        survey.findGroups(plan, distances, random, terminated);
        return survey;
    }

    /** Makes all trials but those for groups, which may be many. */
    public static ScoreSurvey withoutGroups(
            Plan plan, PlanDistances distances, RandomGenerator random, BooleanSupplier terminated) {
        int[][] before = plan.snapshot();
        EmptyPlanTrials trials = new EmptyPlanTrials(plan, distances, random, terminated);
        VehicleTypes types = new VehicleTypes(trials);
        CostModel costs = new CostModel(trials, distances, types);
        CapacityEstimator capacities = CapacityEstimator.survey(plan, trials);
        plan.restore(before);
        return new ScoreSurvey(
                types,
                costs,
                new StopGroups(plan.fleet().stopCount()),
                new FailedInsertionCache(plan, distances, types, capacities, random));
    }

    /** Completes a survey without groups, unless the score is explained already. It leaves the plan as it was. */
    public void findGroups(Plan plan, PlanDistances distances, RandomGenerator random, BooleanSupplier terminated) {
        if (plan.fleet().openRoutes().length > 1 && (failures.capacities() == null || !costs.explainsAll())) {
            int[][] before = plan.snapshot();
            int[] formerRoutes = IntStream.range(0, plan.fleet().stopCount())
                    .map(plan::routeOf)
                    .toArray();
            groups.survey(new EmptyPlanTrials(plan, distances, random, terminated), costs, formerRoutes);
            plan.restore(before);
        }
    }

    /** Returns what has been surveyed for another thread's plan. What is learnt while searching starts afresh. */
    public ScoreSurvey on(Plan plan, PlanDistances distances, RandomGenerator random) {
        CapacityEstimator capacities = failures.capacities();
        return new ScoreSurvey(
                types,
                new CostModel(costs, distances),
                groups,
                new FailedInsertionCache(
                        plan, distances, types, capacities == null ? null : capacities.on(plan), random));
    }

    /** Returns whether there are groups, and splitting one costs more than any distance. */
    public boolean hasBindingGroups() {
        return groups.exist() && groups.level() < costs.mainLevel();
    }
}
