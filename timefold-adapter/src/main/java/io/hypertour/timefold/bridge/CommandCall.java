package io.hypertour.timefold.bridge;

import ai.timefold.solver.core.impl.score.director.InnerScoreDirector;
import java.util.function.BooleanSupplier;

/**
 * What Timefold gives a command of a custom phase.
 *
 * @param terminated whether a termination that applies to custom phases is met
 * @param context the object of Timefold's from which the running phase can be reached
 */
public record CommandCall<S>(InnerScoreDirector<S, ?> director, BooleanSupplier terminated, Object context) {

    public WorkingSolution<S> workingSolution() {
        return new WorkingSolution<>(director);
    }
}
