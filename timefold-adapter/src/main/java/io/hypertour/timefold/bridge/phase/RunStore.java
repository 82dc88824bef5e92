package io.hypertour.timefold.bridge.phase;

import ai.timefold.solver.core.impl.domain.variable.supply.Demand;
import ai.timefold.solver.core.impl.domain.variable.supply.Supply;
import ai.timefold.solver.core.impl.domain.variable.supply.SupplyManager;
import io.hypertour.timefold.bridge.CommandCall;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a run from one command of its phase to the next. It lives with the score director, so the run is private to
 * one solver and is collected with it.
 */
public final class RunStore implements Supply {
    private @Nullable Object solution;
    private @Nullable Object run;

    private RunStore() {}

    /** Returns the run that earlier commands of this phase left unfinished, or else a new one. */
    public static <R> R runOf(CommandCall<?> call, Class<R> type, Predicate<R> unfinished, Supplier<R> start) {
        RunStore store = call.director().getSupplyManager().demand(new Key());
        Object solution = call.director().getWorkingSolution();
        // Every phase, and every restart after a problem change, works on a new clone.
        if (store.run == null || store.solution != solution || !unfinished.test(type.cast(store.run))) {
            store.solution = solution;
            store.run = start.get();
        }
        return type.cast(store.run);
    }

    private record Key() implements Demand<RunStore> {
        @Override
        public RunStore createExternalizedSupply(SupplyManager supplyManager) {
            return new RunStore();
        }
    }
}
