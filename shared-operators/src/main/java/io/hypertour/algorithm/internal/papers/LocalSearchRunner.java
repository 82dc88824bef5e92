package io.hypertour.algorithm.internal.papers;

import io.hypertour.algorithm.internal.AbstractSearch;
import io.hypertour.localsearch.Improver;
import io.hypertour.localsearch.LocalSearch;
import io.hypertour.operator.Edit;
import io.hypertour.problem.Tsp;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Holds the local search of one search, prepared for its problem. After a change to a tour it wakes the cities whose
 * edges changed, so that the local search looks only there.
 */
final class LocalSearchRunner {
    private final @Nullable Tsp tsp;
    private final BooleanSupplier stop;
    private final IntConsumer wake = this::wakeCity;
    private final int[] successors;
    private @Nullable LocalSearch localSearch;
    private @Nullable Improver improver;
    private boolean cutShort;
    private long work;

    LocalSearchRunner(AbstractSearch search, @Nullable LocalSearch localSearch) {
        this.localSearch = localSearch;
        tsp = search.tsp;
        stop = search.stop;
        successors = new int[search.size];
        prepare();
    }

    /** Prepares the local search again if a stop signal, now over, left it without its lists. */
    void resume() {
        if (cutShort && !stop.getAsBoolean()) {
            prepare();
        }
    }

    /** Goes on with another local search. */
    void replace(LocalSearch other) {
        work = work();
        localSearch = other;
        prepare();
    }

    private void prepare() {
        cutShort = false;
        if (localSearch != null && tsp != null) {
            improver = localSearch.on(tsp, () -> {
                boolean stopped = stop.getAsBoolean();
                cutShort |= stopped;
                return stopped;
            });
        }
    }

    /** Returns null without a local search or without distances. */
    @Nullable
    Improver improver() {
        return improver;
    }

    /** Returns the work done so far, the local search's included. */
    long work() {
        return work + (improver == null ? 0 : improver.work());
    }

    /** Wakes the cities whose legs changed when an edit, and any mending after it, made one order of another. */
    void wakeAfter(Edit edit, int[] before, int[] after) {
        if (tsp != null && tsp.isSymmetric() && !tsp.isConstrained()) {
            edit.forEachTouched(before, wake);
        } else {
            wakeDifferences(before, after);
        }
    }

    /** Wakes the ends of each leg that only the second order has. */
    void wakeDifferences(int[] before, int[] after) {
        if (improver == null || tsp == null) {
            return;
        }
        int size = successors.length;
        for (int i = 0; i < size; i++) {
            successors[before[i == 0 ? size - 1 : i - 1]] = before[i];
        }
        boolean symmetric = tsp.isSymmetric();
        int from = after[size - 1];
        for (int to : after) {
            if (successors[from] != to && !(symmetric && successors[to] == from)) {
                improver.wake(from);
                improver.wake(to);
            }
            from = to;
        }
        if (!tsp.ends().isClosed()) {
            improver.wake(before[0]);
            improver.wake(before[size - 1]);
            improver.wake(after[0]);
            improver.wake(after[size - 1]);
        }
        work += size / 2;
    }

    private void wakeCity(int city) {
        if (improver != null) {
            improver.wake(city);
        }
    }
}
