package io.hypertour.timefold.bridge;

import ai.timefold.solver.core.impl.score.director.InnerScoreDirector;
import io.hypertour.routing.plan.Fleet;
import io.hypertour.routing.plan.LegDistances;
import io.hypertour.routing.plan.WorkingCopy;
import io.hypertour.routing.plan.WorkingPlan;
import java.util.function.Function;

/** A planning clone of a solver's working solution, on a score director of its own. */
public final class SolutionCopy implements WorkingCopy {
    private final WorkingSolution<?> original;
    private final WorkingSolution<?> copy;
    private final LegDistances distances;
    private long reported;
    private boolean closed;

    /** Copies the solution as it is now, and scores both to check the copy. Its fleet must not be idle. */
    public SolutionCopy(WorkingSolution<?> original, Function<WorkingSolution<?>, LegDistances> distancesOf) {
        this.original = original;
        copy = copyOf(original);
        distances = distancesOf.apply(copy);
    }

    /** For its estimate of the problem's scale, Timefold 2.2 merges a set of all stops for each vehicle and stop. */
    public static long expectedNanos(Fleet fleet) {
        return 2L * fleet.routeCount() * fleet.stopCount() * (fleet.stopCount() / Long.SIZE);
    }

    private static <S> WorkingSolution<S> copyOf(WorkingSolution<S> original) {
        InnerScoreDirector<S, ?> parent = original.director();
        var expected = parent.calculateScore();
        // Timefold's own director for a child thread would demand planning ids.
        InnerScoreDirector<S, ?> director =
                parent.getScoreDirectorFactory().createScoreDirectorBuilder().buildDerived();
        try {
            WorkingSolution<S> copy = original.cloneOnto(director);
            var found = director.calculateScore();
            NumberedClone.require(found.equals(expected), "scores (%s) and not (%s)".formatted(found, expected));
            return copy;
        } catch (RuntimeException e) {
            director.close();
            throw new IllegalStateException(
                    ("The solution (%s) cannot be copied for another thread. %s Maybe use one thread, or check "
                                    + "how the solution is cloned.")
                            .formatted(
                                    parent.getWorkingSolution().getClass().getName(),
                                    e.getMessage() == null ? e + "." : e.getMessage()),
                    e);
        }
    }

    @Override
    public WorkingPlan plan() {
        return copy;
    }

    @Override
    public LegDistances distances() {
        return distances;
    }

    @Override
    public void reportCalculations() {
        // This count is the one that terminations read, and it can only be raised by one.
        for (; !closed && reported < copy.director().getCalculationCount(); reported++) {
            original.director().incrementCalculationCount();
        }
    }

    @Override
    public void close() {
        if (closed) {
            return;
        }
        reportCalculations();
        closed = true;
        copy.director().close();
    }
}
