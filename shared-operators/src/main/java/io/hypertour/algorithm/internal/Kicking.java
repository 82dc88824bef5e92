package io.hypertour.algorithm.internal;

import io.hypertour.localsearch.internal.Chain;
import io.hypertour.localsearch.internal.Kick;
import io.hypertour.selection.Selection;
import io.hypertour.selection.Selector;
import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;

/**
 * Chained Lin-Kernighan on the incumbent, with the choice function picking the kind of each kick. It stays with a kind
 * for as long as that gains, so a whole batch, which nearly always does, would never let the others have a turn.
 */
final class Kicking implements Stage {
    private static final List<Kick> KINDS = List.of(Kick.NEAR, Kick.MIDDLE, Kick.FAR, Kick.ALONG);
    /** A step is long enough to make copying the tour out cheap. */
    private static final int STEP_WORK_PER_NODE = 100;

    private final Incumbent incumbent;
    private final Chain chain;
    private final Selector selector;
    private final Pace pace;
    private final DoubleSupplier left;

    Kicking(Incumbent incumbent, Chain chain, Selector selector, Pace pace, double work) {
        this.incumbent = incumbent;
        this.chain = chain;
        this.selector = selector;
        this.pace = pace;
        left = pace.allot(work);
        chain.loadNodes(incumbent.tour().nodes());
    }

    static Selector newSelector() {
        return Selection.choiceFunction()
                .over(KINDS.stream()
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
        pace.record(chain.work() - start + incumbent.graph.size(), 1);
        return left.getAsDouble() > 0;
    }
}
