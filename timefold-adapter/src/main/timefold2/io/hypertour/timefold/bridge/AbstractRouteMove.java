package io.hypertour.timefold.bridge;

import ai.timefold.solver.core.preview.api.move.Move;
import ai.timefold.solver.core.preview.api.move.MutableSolutionView;

/** A move that a selector offers to the local search of Timefold 2. */
abstract class AbstractRouteMove<S> implements Move<S> {
    abstract SpliceMove<S> splices();

    /** Follows each execution, once the shadow variables are up to date. */
    abstract void executed();

    @Override
    public final void execute(MutableSolutionView<S> view) {
        splices().execute(view);
        executed();
    }
}
