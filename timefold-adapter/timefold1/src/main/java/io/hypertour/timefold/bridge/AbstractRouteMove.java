package io.hypertour.timefold.bridge;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.heuristic.move.Move;

/** A move that a selector offers to the local search of Timefold 1. */
abstract class AbstractRouteMove<S> implements Move<S> {
    abstract SpliceMove<S> splices();

    /** Follows each execution, once the shadow variables are up to date. */
    abstract void executed();

    @Override
    public final void doMoveOnly(ScoreDirector<S> director) {
        splices().doMoveOnly(director);
        executed();
    }

    @Override
    public final boolean isMoveDoable(ScoreDirector<S> director) {
        return true;
    }

    @Override
    public final String getSimpleMoveTypeDescription() {
        return describe();
    }
}
