package io.hypertour.timefold.bridge;

import ai.timefold.solver.core.api.solver.phase.PhaseCommand;
import ai.timefold.solver.core.api.solver.phase.PhaseCommandContext;
import ai.timefold.solver.core.impl.move.InnerMutableSolutionView;
import ai.timefold.solver.core.impl.score.director.InnerScoreDirector;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** A command of a custom phase in Timefold 2. */
public abstract class AbstractCommand<S> implements PhaseCommand<S> {
    private final Consumer<CommandCall<S>> action;

    protected AbstractCommand(Consumer<CommandCall<S>> action) {
        this.action = action;
    }

    @Override
    public void changeWorkingSolution(PhaseCommandContext<S> context) {
        ModuleAccess.require();
        // Only a move gets to see the score director.
        List<InnerScoreDirector<S, ?>> found = new ArrayList<>(1);
        context.execute(
                view -> found.add((InnerScoreDirector<S, ?>) ((InnerMutableSolutionView<S>) view).getScoreDirector()));
        action.accept(new CommandCall<>(found.get(0), context::isPhaseTerminated, context));
    }
}
