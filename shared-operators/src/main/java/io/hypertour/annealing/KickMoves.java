package io.hypertour.annealing;

import io.hypertour.localsearch.internal.ChainedLocalSearch;
import java.util.random.RandomGenerator;

/** A double bridge that Lin-Kernighan repairs, wholly or in part. It reaches short tours that no single move does. */
public final class KickMoves implements OrderMoveKind {
    /** A kick is followed by fewer than 2 to this power improving moves. */
    private static final int MOST_DOUBLINGS = 6;

    private final ChainedLocalSearch chain;

    public KickMoves(ChainedLocalSearch chain) {
        this.chain = chain;
    }

    @Override
    public String name() {
        return "kick";
    }

    @Override
    public boolean draw(int[] order, int[] positions, Move move, RandomGenerator random) {
        chain.load(order);
        chain.forgetKicks(random);
        chain.shake(random.nextInt(2 << random.nextInt(MOST_DOUBLINGS)), random, () -> false);
        chain.store(order, move.replaceAll());
        return true;
    }
}
