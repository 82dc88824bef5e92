package io.hypertour.algorithm.internal.chainedlk;

import io.hypertour.algorithm.internal.AbstractSearch;
import io.hypertour.algorithm.internal.ScoredOrder;
import io.hypertour.localsearch.internal.ChainedLocalSearch;
import org.jspecify.annotations.Nullable;

/**
 * Chained local search from a search's best solution, for an objective under which a shorter tour can be worse.
 *
 * Kicks run in batches, and the objective evaluates the tour after each batch. A worse tour is undone. A batch that
 * gains nothing halves the next one, so that good changes are not lost among bad ones. Once a batch of one kick has
 * failed, the next step repairs each kick only in part and evaluates every result, also a longer tour.
 */
final class ObjectiveKicks {
    private static final int SINGLE_TRIALS = 50;

    private final AbstractSearch search;
    private final ChainedLocalSearch chain;
    private final int fullBatch;
    private int batch;
    /** The best solution when the chain last held a tour as good. */
    private @Nullable ScoredOrder followed;

    ObjectiveKicks(AbstractSearch search, ChainedLocalSearch chain, int fullBatch) {
        this.search = search;
        this.chain = chain;
        this.fullBatch = fullBatch;
        batch = fullBatch;
    }

    /** Descends from the best solution. */
    void descend() {
        follow();
        chain.wakeAll();
        chain.descend(search.stop);
        judgeBatch();
    }

    void step() {
        follow();
        if (batch == 0) {
            judgeEachKick();
            batch = 2;
        } else {
            chain.kick(batch, search.random, search.stop);
            judgeBatch();
        }
    }

    private void follow() {
        if (followed != search.best()) {
            followed = search.best();
            chain.load(followed.order());
        }
    }

    private void judgeBatch() {
        double before = search.best().cost();
        double cost = judge();
        followed = cost > before ? null : search.best();
        batch = cost < before ? Math.min(fullBatch, 4 * batch) : batch / 2;
    }

    private void judgeEachKick() {
        for (int trial = 0; trial < SINGLE_TRIALS && !search.stop.getAsBoolean(); trial++) {
            chain.shake(search.random.nextInt(1 << search.random.nextInt(6)), search.random, search.stop);
            if (judge() > search.best().cost()) {
                chain.unshake();
            }
        }
        followed = search.best();
    }

    private double judge() {
        int[] order = new int[search.size];
        chain.store(search.best().order(), order);
        return search.offer(search.evaluate(order)).cost();
    }
}
