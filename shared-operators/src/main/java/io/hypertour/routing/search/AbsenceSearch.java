package io.hypertour.routing.search;

import io.hypertour.routing.plan.AbsentStops;
import io.hypertour.routing.plan.Plan;
import io.hypertour.routing.plan.PlanScore;
import io.hypertour.routing.reinsert.InsertionRule;

/** Finds room for a pool of {@link AbsentStops} in a feasible plan. */
final class AbsenceSearch {

    private final SearchContext context;
    private final Plan plan;
    private final Incumbents incumbents;
    private final AbsentStops absent;
    private final boolean opensRoutes;
    private final long iterationWork;
    private final WorkShare share;

    AbsenceSearch(SearchContext context, boolean opensRoutes) {
        this.context = context;
        incumbents = context.incumbents();
        this.opensRoutes = opensRoutes;
        plan = context.plan();
        absent = new AbsentStops(plan.fleet().stopCount());
        iterationWork = Math.min(WorkShare.FULL_ITERATION, 1_000L * plan.fleet().stopCount());
        share = new WorkShare(context.surrogate(), plan, iterationWork);
    }

    /** Starts from the plan as it is, in which these stops have no route. Returns false if it is not feasible. */
    boolean begin(int[] stops) {
        PlanScore score = plan.score();
        if (!score.isFeasible()) {
            plan.rollBack();
            return false;
        }
        incumbents.accept(score);
        absent.begin(stops);
        return true;
    }

    /** Makes one iteration, and returns whether all stops have found a route. */
    boolean iterate() {
        share.iterate(this::refillBySurrogate, this::refillByScore);
        return absent.stops().length == 0;
    }

    private void refillBySurrogate() {
        if (absent.stops().length > 0 && !context.surrogate().refill(absent, opensRoutes)) {
            refillByScore();
        }
    }

    private void refillByScore() {
        long end = work() + iterationWork;
        while (absent.stops().length > 0 && work() < end && !context.limits().getAsBoolean()) {
            context.reinsertion().refill(absent, opensRoutes);
            if (absent.acceptsTrial()) {
                PlanScore score = plan.score();
                if (score.isFeasible()) {
                    incumbents.accept(score);
                    absent.adoptTrial();
                }
            }
            plan.rollBack();
        }
    }

    /** Puts the absent stops where they do the least harm. */
    void giveUp() {
        context.reinsertion().insertAll(absent.stops(), InsertionRule.SCORE, false, context.limits());
        incumbents.accept(plan.score());
    }

    private long work() {
        return context.reinsertion().work() + plan.scoringWork();
    }
}
