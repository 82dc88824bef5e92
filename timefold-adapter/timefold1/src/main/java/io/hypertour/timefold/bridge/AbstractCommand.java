package io.hypertour.timefold.bridge;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.api.solver.phase.PhaseCommand;
import ai.timefold.solver.core.impl.score.director.InnerScoreDirector;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** A command of a custom phase in Timefold 1. */
public abstract class AbstractCommand<S> implements PhaseCommand<S> {
    private final Consumer<CommandCall<S>> action;

    protected AbstractCommand(Consumer<CommandCall<S>> action) {
        this.action = action;
    }

    @Override
    public void changeWorkingSolution(ScoreDirector<S> director, BooleanSupplier isPhaseTerminated) {
        action.accept(new CommandCall<>((InnerScoreDirector<S, ?>) director, isPhaseTerminated, isPhaseTerminated));
    }
}
