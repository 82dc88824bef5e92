package io.hypertour.timefold.bridge.phase;

import ai.timefold.solver.core.api.solver.event.EventProducerId;
import ai.timefold.solver.core.impl.phase.PossiblyInitializingPhase;
import ai.timefold.solver.core.impl.phase.event.PhaseLifecycleListener;
import ai.timefold.solver.core.impl.phase.event.PhaseLifecycleListenerAdapter;
import ai.timefold.solver.core.impl.phase.scope.AbstractPhaseScope;
import ai.timefold.solver.core.impl.solver.AbstractSolver;
import ai.timefold.solver.core.impl.solver.scope.SolverScope;
import io.hypertour.timefold.bridge.Reflection;
import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Calls the first initialized solution consumer of a {@code SolverJob} in the middle of a phase. The job's own listener
 * calls it only at the end of a phase that a local search follows. This one takes its place, so that the consumer is called
 * once for each start of the solver.
 */
final class FirstSolutionRelay<S> extends PhaseLifecycleListenerAdapter<S> {
    private final PhaseLifecycleListener<S> original;
    private final Object consumers;
    private final Method consume;
    private boolean called;

    private FirstSolutionRelay(PhaseLifecycleListener<S> original) throws ReflectiveOperationException {
        this.original = original;
        consumers = Reflection.read(original, "consumerSupport");
        consume = Reflection.method(
                consumers, "consumeFirstInitializedSolution", Object.class, EventProducerId.class, boolean.class);
    }

    /** Returns the solver's relay, or null if the solver does not belong to a job. */
    @SuppressWarnings("unchecked") // They are the listeners of this solver.
    static <S> @Nullable FirstSolutionRelay<S> of(AbstractSolver<S> solver) throws ReflectiveOperationException {
        List<PhaseLifecycleListener<S>> listeners =
                Reflection.read(Reflection.read(solver, "phaseLifecycleSupport"), "eventListenerList", List.class);
        for (int i = 0; i < listeners.size(); i++) {
            if (listeners.get(i).getClass().getSimpleName().equals("FirstInitializedSolutionPhaseLifecycleListener")) {
                listeners.set(i, new FirstSolutionRelay<>(listeners.get(i)));
            }
            if (listeners.get(i) instanceof FirstSolutionRelay<S> relay) {
                return relay;
            }
        }
        return null;
    }

    /** Hands over the best solution, if it is initialized and no earlier phase has done so. */
    void offer(AbstractPhaseScope<S> phase) {
        SolverScope<S> solver = phase.getSolverScope();
        called |= solver.getSolver().getPhaseList().subList(0, phase.getPhaseIndex()).stream()
                .anyMatch(earlier -> earlier instanceof PossiblyInitializingPhase<S> initializing
                        && initializing.isLastInitializingPhase());
        if (called || !solver.isBestSolutionInitialized()) {
            return;
        }
        called = true;
        try {
            consume.invoke(consumers, solver.getBestSolution(), phase.getPhaseId(), false);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("The first initialized solution could not be handed to its consumer.", e);
        }
    }

    @Override
    public void solvingStarted(SolverScope<S> solver) {
        called = false;
    }

    @Override
    public void phaseEnded(AbstractPhaseScope<S> phase) {
        if (!called) {
            original.phaseEnded(phase);
        }
    }
}
