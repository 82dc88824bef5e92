package io.hypertour.algorithm.internal;

import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;

/** A method at work on an {@link Incumbent} for some part of the budget. */
interface Stage {

    /** Does a little, records that with the {@link Pace}, and tells whether the stage goes on. */
    boolean step(RandomGenerator random, BooleanSupplier stop);
}
