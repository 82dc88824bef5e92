package io.hypertour.timefold;

import ai.timefold.solver.core.api.solver.phase.PhaseCommandContext;
import ai.timefold.solver.core.impl.domain.variable.supply.Demand;
import ai.timefold.solver.core.impl.domain.variable.supply.Supply;
import ai.timefold.solver.core.impl.domain.variable.supply.SupplyManager;
import ai.timefold.solver.core.impl.move.InnerMutableSolutionView;
import ai.timefold.solver.core.impl.score.director.InnerScoreDirector;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a run from one command of its phase to the next. It lives with the score director, so the run is private to
 * one solver and is collected with it.
 */
final class RunStore implements Supply {
    private @Nullable Object solution;
    private @Nullable Run run;

    private RunStore() {}

    /** Returns the run that earlier commands of this phase left unfinished, or else a new one. */
    static <S> Run runOf(PhaseCommandContext<S> context, Function<WorkingSolution<S>, Run> start) {
        InnerScoreDirector<S, ?> director = directorOf(context);
        RunStore store = director.getSupplyManager().demand(new Key());
        // Every phase, and every restart after a problem change, works on a new clone.
        if (store.run == null || store.solution != context.getWorkingSolution() || !store.run.hasCommandsLeft()) {
            store.solution = context.getWorkingSolution();
            store.run = start.apply(new WorkingSolution<>(director));
        }
        return store.run;
    }

    /** Only a move gets to see the score director. */
    static <S> InnerScoreDirector<S, ?> directorOf(PhaseCommandContext<S> context) {
        List<InnerScoreDirector<S, ?>> found = new ArrayList<>(1);
        context.execute(
                view -> found.add((InnerScoreDirector<S, ?>) ((InnerMutableSolutionView<S>) view).getScoreDirector()));
        return found.get(0);
    }

    private record Key() implements Demand<RunStore> {
        @Override
        public RunStore createExternalizedSupply(SupplyManager supplyManager) {
            return new RunStore();
        }
    }
}
