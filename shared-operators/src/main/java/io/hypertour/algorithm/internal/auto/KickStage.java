package io.hypertour.algorithm.internal.auto;

import io.hypertour.algorithm.internal.WorkBudget;
import io.hypertour.localsearch.internal.ChainedLocalSearch;
import io.hypertour.localsearch.internal.KickType;
import io.hypertour.selection.Selection;
import io.hypertour.selection.Selector;
import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;

/**
 * The stage of {@code auto} that runs chained Lin-Kernighan on the incumbent. The selection rule picks the type of
 * each single kick, not of a batch: a choice function stays with a type for as long as that gains, and a batch nearly always does.
 */
final class KickStage implements AutoStage {
    private static final List<KickType> KINDS = List.of(KickType.NEAR, KickType.MIDDLE, KickType.FAR, KickType.ALONG);
    /** A step is long enough to make copying the tour out cheap. */
    private static final int STEP_WORK_PER_NODE = 100;

    private final Incumbent incumbent;
    private final ChainedLocalSearch chain;
    private final Selector selector;
    private final WorkBudget budget;
    private final DoubleSupplier left;

    KickStage(Incumbent incumbent, ChainedLocalSearch chain, Selector selector, WorkBudget budget, double work) {
        this.incumbent = incumbent;
        this.chain = chain;
        this.selector = selector;
        this.budget = budget;
        left = budget.allot(work);
        chain.loadNodes(incumbent.tour().nodes());
    }

    static Selector newSelector(Selection selection) {
        return selection.over(KINDS.stream()
                .map(kind -> kind.name().toLowerCase(Locale.ROOT) + "-kick")
                .toList());
    }

    @Override
    public boolean step(RandomGenerator random, BooleanSupplier stop) {
        long start = chain.work();
        double end =
                (double) start + Math.min(left.getAsDouble(), (double) STEP_WORK_PER_NODE * incumbent.graph.size());
        boolean moves;
        do {
            int choice = selector.choose(random);
            long before = chain.work();
            long saved = chain.kick(KINDS.get(choice), 1, random, stop);
            selector.record(choice, (double) saved, (double) (chain.work() - before));
            moves = chain.work() > before;
        } while (moves && (double) chain.work() < end);
        incumbent.replace(chain.nodes());
        budget.record(chain.work() - start + incumbent.graph.size(), 1);
        return left.getAsDouble() > 0;
    }
}
