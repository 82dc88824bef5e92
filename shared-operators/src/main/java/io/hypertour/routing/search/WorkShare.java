package io.hypertour.routing.search;

import io.hypertour.routing.plan.Plan;
import io.hypertour.routing.surrogate.Surrogate;

/** Divides iterations between the {@link Surrogate} and the search that asks the score. */
final class WorkShare {
    /** The work of an iteration on a plan that is not small, in units of about 10 ns. */
    static final int FULL_ITERATION = 160_000;

    private final long iterationWork;

    private final Surrogate surrogate;
    private final Plan plan;

    // What each of the two is owed. The surrogate works for several iterations at a time, and is then in debt.
    private double surrogateWork;
    private double iterations;

    WorkShare(Surrogate surrogate, Plan plan, long iterationWork) {
        this.surrogate = surrogate;
        this.plan = plan;
        this.iterationWork = iterationWork;
    }

    /** Makes one iteration. Either search may run in it, or neither. */
    void iterate(Runnable bySurrogate, Runnable byScore) {
        double merit = surrogate.merit();
        iterations += 1 - merit;
        surrogateWork += merit * (double) iterationWork;
        if (merit > 0 && surrogateWork > 0) {
            long start = surrogate.work() + plan.scoringWork();
            bySurrogate.run();
            surrogateWork -= (double) Math.max(iterationWork, surrogate.work() + plan.scoringWork() - start);
        }
        if (iterations >= 1) {
            iterations--;
            byScore.run();
        }
    }
}
