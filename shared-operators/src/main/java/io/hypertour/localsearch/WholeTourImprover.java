package io.hypertour.localsearch;

import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;

/** An improver that keeps no queue of cities, so that a repair is the same as a full pass. */
abstract class WholeTourImprover implements Improver {
    long work;

    @Override
    public final void wake(int city) {
        // Every call treats all cities alike.
    }

    @Override
    public final long repair(int[] order, RandomGenerator random, BooleanSupplier stop) {
        return improve(order, random, stop);
    }

    @Override
    public final long work() {
        return work;
    }
}
