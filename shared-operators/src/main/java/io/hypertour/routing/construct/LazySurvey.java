package io.hypertour.routing.construct;

import io.hypertour.routing.learn.ScoreSurvey;
import io.hypertour.routing.plan.Plan;
import io.hypertour.routing.plan.PlanDistances;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleFunction;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Surveys the score when that is first needed. Under a time limit, each of its two parts gets a share of the time. */
public final class LazySurvey {
    private static final double SHARE = 0.2;

    /** Little of this is used unless there are groups, and then the search depends on them. */
    private static final double SHARE_FOR_GROUPS = 0.3;

    private final Plan plan;
    private final PlanDistances distances;
    private final RandomGenerator random;
    private final DoubleFunction<BooleanSupplier> endAfter;
    private @Nullable ScoreSurvey survey;
    private boolean complete;

    /** The function gives a signal that is raised once a share of the time left has passed, or the search must end. */
    public LazySurvey(
            Plan plan, PlanDistances distances, RandomGenerator random, DoubleFunction<BooleanSupplier> endAfter) {
        this.plan = plan;
        this.distances = distances;
        this.random = random;
        this.endAfter = endAfter;
    }

    ScoreSurvey withoutGroups() {
        if (survey == null) {
            // The survey needs the neighbours too, but is not charged for them.
            distances.neighbours();
            survey = ScoreSurvey.withoutGroups(plan, distances, random, endAfter.apply(SHARE));
        }
        return survey;
    }

    public ScoreSurvey complete() {
        if (!complete) {
            complete = true;
            withoutGroups().findGroups(plan, distances, random, endAfter.apply(SHARE_FOR_GROUPS));
        }
        return withoutGroups();
    }
}
