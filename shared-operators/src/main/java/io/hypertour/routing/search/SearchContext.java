package io.hypertour.routing.search;

import io.hypertour.routing.learn.CostModel;
import io.hypertour.routing.learn.ScoreSurvey;
import io.hypertour.routing.move.MoveSource;
import io.hypertour.routing.plan.Plan;
import io.hypertour.routing.plan.PlanDistances;
import io.hypertour.routing.reinsert.Reinsertion;
import io.hypertour.routing.surrogate.Surrogate;
import io.hypertour.selection.Selection;
import java.util.random.RandomGenerator;

/** What the stages of one whole-plan search share. */
record SearchContext(
        Plan plan,
        PlanDistances distances,
        ScoreSurvey survey,
        MoveSource moves,
        Reinsertion reinsertion,
        Incumbents incumbents,
        Surrogate surrogate,
        RandomGenerator random,
        SearchLimits limits) {

    static SearchContext of(
            Plan plan,
            PlanDistances distances,
            ScoreSurvey survey,
            Selection selection,
            RandomGenerator random,
            SearchLimits limits) {
        Incumbents incumbents = new Incumbents(plan, limits);
        return new SearchContext(
                plan,
                distances,
                survey,
                new MoveSource(plan, distances, limits),
                new Reinsertion(plan, distances, survey, true, random, limits),
                incumbents,
                new Surrogate(plan, distances, survey, incumbents, selection, random, limits),
                random,
                limits);
    }

    CostModel costs() {
        return survey.costs();
    }
}
