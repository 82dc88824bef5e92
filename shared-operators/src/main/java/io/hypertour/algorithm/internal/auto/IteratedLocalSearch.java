package io.hypertour.algorithm.internal.auto;

import io.hypertour.algorithm.internal.ScoredOrder;
import io.hypertour.algorithm.internal.SearchInput;
import io.hypertour.localsearch.Improver;
import io.hypertour.localsearch.LocalSearch;
import io.hypertour.localsearch.internal.ChainedLocalSearch;
import io.hypertour.operator.Edit;
import io.hypertour.operator.Heuristic;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Shortens a tour with a local search of the user's choice: it swaps two subsequences, repairs, and keeps a gain. */
final class IteratedLocalSearch extends TourGuide {
    /** An edit stays within this many positions, so that repairing it does not cost a whole search. */
    private static final int WINDOW = 100;

    /** A local search need not count its work, so a step has a limit on its edits too. */
    private static final int MOST_EDITS = 100;

    private static final int FAILURES_PER_CITY = 20;

    private final LocalSearch localSearch;
    private final Edit edit = new Edit();
    private @Nullable Improver improver;
    private long failures;

    IteratedLocalSearch(SearchInput input, int[] constructed, LocalSearch localSearch) {
        super(input, Long.MAX_VALUE);
        this.localSearch = localSearch;
        offer(evaluate(constructed));
    }

    @Override
    protected void iterate() {
        if (improver == null) {
            improver = localSearch.on(requireDistances(AutoSearch.NAME), stop);
            int[] order = best().order().clone();
            improver.improve(order, random, stop);
            offer(evaluate(order));
            return;
        }
        long end = improver.work() + (long) STEP_WORK_PER_NODE * size;
        for (int i = 0; i < MOST_EDITS && improver.work() < end && !stop.getAsBoolean(); i++) {
            ScoredOrder before = best();
            int[] order = perturb(before.order().clone(), improver);
            improver.repair(order, random, stop);
            offer(evaluate(conform(order)));
            failures = best() == before ? failures + 1 : 0;
        }
    }

    private int[] perturb(int[] order, Improver woken) {
        int length = Math.min(WINDOW, size);
        int from = random.nextInt(size - length + 1);
        int[] window = Arrays.copyOfRange(order, from, from + length);
        Heuristic.RSS.draw(length, random, edit);
        edit.forEachTouched(window, woken::wake);
        edit.applyTo(window);
        System.arraycopy(window, 0, order, from, length);
        return order;
    }

    @Override
    boolean isSettled() {
        return failures >= (long) FAILURES_PER_CITY * size;
    }

    @Override
    @Nullable
    ChainedLocalSearch forkChain() {
        return null;
    }

    @Override
    public List<ScoredOrder> population() {
        return List.of(best());
    }
}
