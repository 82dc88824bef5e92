package io.hypertour.routing.search;

import io.hypertour.routing.plan.Plan;
import io.hypertour.routing.plan.PlanScore;
import io.hypertour.routing.surrogate.Surrogate;

/** The current plan, which is the committed one, and the best plan so far. */
final class Incumbents implements Surrogate.Judge {

    private final Plan plan;
    private final SearchLimits limits;
    private PlanScore current;
    private PlanScore best;
    private int[][] bestPlan;

    Incumbents(Plan plan, SearchLimits limits) {
        this.plan = plan;
        this.limits = limits;
        plan.commit();
        current = plan.score();
        best = current;
        bestPlan = plan.snapshot();
        limits.improved();
    }

    @Override
    public PlanScore current() {
        return current;
    }

    @Override
    public PlanScore best() {
        return best;
    }

    @Override
    public void accept(PlanScore score) {
        plan.commit();
        current = score;
        if (score.isBetterThan(best)) {
            best = score;
            bestPlan = plan.snapshot();
            limits.improved();
        }
    }

    /** Starts again from the current plan of another thread's search. */
    void restartFrom(Incumbents other) {
        plan.restore(other.plan.snapshot());
        plan.commit();
        current = other.current;
        best = other.best;
        bestPlan = other.bestPlan;
    }

    /** Takes the best plan of another thread's search, if that is better. */
    void adoptBestOf(Incumbents other) {
        if (other.best.isBetterThan(best)) {
            best = other.best;
            bestPlan = other.bestPlan;
            limits.improved();
        }
    }

    /** Changes the plan into the best one without committing it, so that a roll-back leads to the current one. */
    void showBest() {
        plan.restore(bestPlan);
    }

    void returnToBest() {
        showBest();
        accept(best);
    }
}
