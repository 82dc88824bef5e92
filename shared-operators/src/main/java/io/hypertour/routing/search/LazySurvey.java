package io.hypertour.routing.search;

import io.hypertour.routing.learn.ScoreSurvey;
import io.hypertour.routing.plan.Plan;
import io.hypertour.routing.plan.PlanDistances;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Surveys the score when that is first needed. Under a time limit, each of its two parts gets a share of the time. */
final class LazySurvey {
    private static final double SHARE = 0.2;

    /** Little of this is used unless there are groups, and then the search depends on them. */
    private static final double SHARE_FOR_GROUPS = 0.3;

    private final Plan plan;
    private final PlanDistances distances;
    private final RandomGenerator random;
    private final SearchLimits limits;
    private @Nullable ScoreSurvey survey;
    private boolean complete;

    LazySurvey(Plan plan, PlanDistances distances, RandomGenerator random, SearchLimits limits) {
        this.plan = plan;
        this.distances = distances;
        this.random = random;
        this.limits = limits;
    }

    ScoreSurvey withoutGroups() {
        if (survey == null) {
            // The survey needs the neighbours too, but is not charged for them.
            distances.neighbours();
            survey = ScoreSurvey.withoutGroups(plan, distances, random, limits.after(SHARE));
        }
        return survey;
    }

    ScoreSurvey complete() {
        if (!complete) {
            complete = true;
            withoutGroups().findGroups(plan, distances, random, limits.after(SHARE_FOR_GROUPS));
        }
        return withoutGroups();
    }
}
