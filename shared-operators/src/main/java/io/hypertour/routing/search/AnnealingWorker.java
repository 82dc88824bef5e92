package io.hypertour.routing.search;

import io.hypertour.routing.plan.Plan;
import io.hypertour.routing.plan.PlanDistances;
import io.hypertour.routing.plan.PlanPart;
import io.hypertour.routing.plan.WorkingCopy;
import io.hypertour.selection.Selection;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;

/** One thread's search of a part of the plan, on a copy of the working plan. */
final class AnnealingWorker {
    final SearchContext context;
    final Annealer annealer;
    final WorkingCopy copy;

    private final SearchContext leader;

    /** The copy must hold the leader's plan. */
    AnnealingWorker(SearchContext leader, WorkingCopy copy, Selection selection) {
        this.leader = leader;
        this.copy = copy;
        RandomGenerator random = new SplittableRandom(leader.random().nextLong());
        SearchLimits limits = leader.limits().forWorker();
        Plan plan = new Plan(copy.plan());
        PlanDistances distances = leader.distances().copy(copy.distances(), limits);
        context = SearchContext.of(
                plan, distances, leader.survey().on(plan, distances, random), selection, random, limits);
        annealer = new Annealer(context, selection);
    }

    /** Anneals a part of the leader's current plan, which no thread may change meanwhile. */
    void anneal(PlanPart part, double temperature, long iterations, BooleanSupplier stop) {
        context.limits().resumeUntil(stop);
        context.costs().follow(leader.costs());
        context.incumbents().restartFrom(leader.incumbents());
        part.confine(context.plan().fleet());
        context.surrogate().leaveRegion();
        for (long i = 0; i < iterations && !context.limits().getAsBoolean(); i++) {
            annealer.iterate(temperature);
        }
    }

    /** Gives the leader's plan the routes of this part. */
    void handBack() {
        for (int route : context.plan().fleet().openRoutes()) {
            leader.plan().set(route, context.plan().route(route));
        }
    }

    /** Returns what the part has lost since it was handed out. */
    double loss() {
        return leader.costs()
                .loss(leader.incumbents().current(), context.incumbents().current());
    }
}
