package io.hypertour.algorithm;

import io.hypertour.localsearch.internal.Chain;
import org.jspecify.annotations.Nullable;

/**
 * Kicks on a search's best solution, under a judge for whom a shorter tour can be worse.
 *
 * <p>A batch that the judge rejects is taken back, and after one that gains nothing the next is shorter, so that good
 * changes are not lost among bad ones. After a single kick, a step of kicks follows that are only partly repaired and
 * are each put to the judge, longer tours too.
 */
final class JudgedKicks {
    private static final int SINGLE_TRIALS = 50;
    /** A guess at what a judge costs. */
    private static final int WORK_PER_JUDGED_CITY = 10;

    private final AbstractSearch search;
    private final Chain chain;
    private final int fullBatch;
    private int batch;
    /** The best solution when the chain last held a tour as good. */
    private @Nullable Solution followed;

    private long verdicts;

    JudgedKicks(AbstractSearch search, Chain chain, int fullBatch) {
        this.search = search;
        this.chain = chain;
        this.fullBatch = fullBatch;
        batch = fullBatch;
    }

    /** Returns the work done, in units of roughly 10 ns. */
    long work() {
        return chain.work() + verdicts * WORK_PER_JUDGED_CITY * search.size;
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
            chain.load(followed.shared());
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
        chain.store(search.best().shared(), order);
        verdicts++;
        return search.offer(search.evaluate(order)).cost();
    }
}
