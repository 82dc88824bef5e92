package io.hypertour.timefold.bridge;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.heuristic.move.AbstractMove;
import ai.timefold.solver.core.impl.score.director.VariableDescriptorAwareScoreDirector;

/** A move of Timefold 1 that tells the score director of its changes by itself. */
abstract class AbstractSpliceMove<S> extends AbstractMove<S> {
    protected abstract void execute(VariableDescriptorAwareScoreDirector<S> target);

    @Override
    protected final void doMoveOnGenuineVariables(ScoreDirector<S> director) {
        execute((VariableDescriptorAwareScoreDirector<S>) director);
    }

    @Override
    public final boolean isMoveDoable(ScoreDirector<S> director) {
        return true;
    }
}
