package io.hypertour.jenetics.internal;

import io.hypertour.localsearch.Improver;
import io.hypertour.localsearch.LocalSearch;
import io.hypertour.problem.Tsp;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Function;

/** Lends each thread an improver of its own; all share one set of candidate lists. */
public final class ImproverPool {

    private final Lazy<Improver> original;
    private final Deque<Improver> idle = new ArrayDeque<>();

    public ImproverPool(LocalSearch search, Tsp tsp) {
        this.original = new Lazy<>(() -> search.on(tsp, () -> false));
    }

    /** Improvers adapt as they work. A new stream gets fresh ones, so that a seed repeats on the same engine. */
    public synchronized void enter(long generation) {
        if (generation == 1) {
            idle.clear();
        }
    }

    /** An improver whose job throws is dropped, since it may be half-way through a move. */
    public <T> T lend(Function<Improver, T> job) {
        Improver improver = take();
        T result = job.apply(improver);
        giveBack(improver);
        return result;
    }

    private synchronized Improver take() {
        return idle.isEmpty() ? original.get().fork() : idle.pop();
    }

    private synchronized void giveBack(Improver improver) {
        idle.push(improver);
    }
}
