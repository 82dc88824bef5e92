package io.hypertour.routing.search;

import io.hypertour.routing.learn.CapacityEstimator;
import io.hypertour.routing.learn.CostModel;
import io.hypertour.routing.plan.Plan;
import io.hypertour.routing.plan.PlanScore;
import io.hypertour.selection.Usage;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The search over the whole plan. It works on the levels of the score from the hardest down, each in a stage that suits
 * what the survey has found on it, and spends the rest of the budget on the main level.
 */
final class PlanSearch implements SteppedSearch {

    /** Without limits, the search ends after a cycle that gains less than this share. */
    private static final double WORTHWHILE_GAIN = 0.005;

    /** The share of the budget in which a plan that the user gave is improved without being heated. */
    private static final double WARM_START = 0.06;

    /** The most of the time left that learning the limits may take. */
    private static final double LEARNING_SHARE = 0.4;

    /** What learning the limits takes, in units of about 10 ns. */
    private static final int LEARNING_WORK_PER_STOP = 100_000;

    private final SearchContext context;
    private final Plan plan;
    private final SearchLimits limits;
    private final Incumbents incumbents;
    private final Annealer annealer;
    private final ParallelAnnealing parallel;
    private final SearchProgress progress;
    private final Deque<RoutingStage> stages = new ArrayDeque<>();
    private PlanScore published;
    private @Nullable PlanScore bestOfLastCycle;
    private long iterations;
    private boolean exhausted;
    private boolean limitsSought;

    /** A warm start is one from a plan that the user gave. */
    PlanSearch(SearchContext context, RoutingSearch.Options options, boolean warmStart) {
        this.context = context;
        plan = context.plan();
        limits = context.limits();
        incumbents = context.incumbents();
        annealer = new Annealer(context, options.selection());
        parallel = new ParallelAnnealing(context, annealer, options);
        progress = new SearchProgress(limits, plan.fleet().stopCount());
        published = incumbents.best();
        if (warmStart) {
            stages.add(new Cooling(context, parallel, Cooling.COLD / 100, WARM_START));
        }
        planStages();
    }

    private void planStages() {
        CostModel costs = context.costs();
        CapacityEstimator capacities = context.survey().failures().capacities();
        stages.add(this::learnLimits);
        stages.add(new FeasibilityRepair(context));
        for (int level = 0; level < costs.mainLevel(); level++) {
            if (!costs.explains(level) || level < published.hardLevels()) {
                stages.add(new LevelAnnealing(context, annealer, level));
            } else if (plan.fleet().hasOptionalStops() && capacities != null) {
                stages.add(new Packing(context, annealer, capacities, level));
            } else if (plan.fleet().hasOptionalStops()) {
                stages.add(new LevelAnnealing(context, annealer, level));
            }
            stages.add(new FleetMinimisation(context, level));
        }
        stages.add(new FleetMinimisation(context, costs.mainLevel()));
        stages.add(new MainAnnealing(context, annealer, parallel));
    }

    /** Learns time windows and the like, once, if the budget is long enough to repay it. */
    private boolean learnLimits(double share) {
        long cost = LEARNING_WORK_PER_STOP * (plan.fleet().stopCount() + 100L);
        if (!limitsSought
                && progress.workLeft() >= 3 * cost
                && context.surrogate().needsLimits()) {
            limitsSought = true;
            context.surrogate().learnLimits(limits.after(LEARNING_SHARE));
            plan.rollBack();
            progress.advanceTo(iterations);
        }
        return false;
    }

    @Override
    public void step() {
        plan.rollBack();
        if (progress.advanceTo(iterations)) {
            startCycle();
        }
        while (!stages.getFirst().step(progress.share())) {
            stages.removeFirst();
        }
        iterations++;
    }

    private void startCycle() {
        PlanScore best = incumbents.best();
        if (bestOfLastCycle != null
                && !limits.hasTime()
                && !limits.hasUnimprovedTime()
                && limits.iterations() == SearchLimits.NONE) {
            int level = best.firstDifference(bestOfLastCycle);
            exhausted = level == best.levelCount()
                    || bestOfLastCycle.loss(best, level) < WORTHWHILE_GAIN * Math.abs(best.level(level));
        }
        bestOfLastCycle = best;
        stages.clear();
        planStages();
    }

    @Override
    public boolean isDone() {
        return exhausted || iterations >= limits.iterations() || limits.getAsBoolean();
    }

    /** The current plan stays the committed one, and the next step rolls back to it. */
    @Override
    public boolean publish() {
        parallel.pause();
        incumbents.showBest();
        plan.score();
        boolean improved = incumbents.best() != published;
        published = incumbents.best();
        return improved;
    }

    @Override
    public void close() {
        parallel.close();
    }

    @Override
    public long iterations() {
        return iterations;
    }

    @Override
    public Optional<Usage> usage() {
        return Optional.of(parallel.usage());
    }
}
