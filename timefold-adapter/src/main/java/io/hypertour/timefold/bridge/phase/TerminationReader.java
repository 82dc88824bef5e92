package io.hypertour.timefold.bridge.phase;

import ai.timefold.solver.core.impl.phase.scope.AbstractPhaseScope;
import ai.timefold.solver.core.impl.solver.termination.PhaseTermination;
import io.hypertour.routing.search.SearchLimits;
import io.hypertour.timefold.bridge.Reflection;
import io.hypertour.timefold.bridge.phase.TerminationLimits.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** Reads the limits out of the terminations of a phase that has just started. Their classes are package-private. */
final class TerminationReader<S> {
    private final AbstractPhaseScope<S> phase;
    private final List<BooleanSupplier> halfCounted = new ArrayList<>();
    private boolean phaseHasOwn;

    TerminationReader(AbstractPhaseScope<S> phase) {
        this.phase = phase;
    }

    TerminationLimits read(PhaseTermination<S> termination) throws ReflectiveOperationException {
        return read(termination, false);
    }

    /** Returns whether what was read has a termination that is the phase's own and not the solver's. */
    boolean phaseHasOwn() {
        return phaseHasOwn;
    }

    /** Returns whether half of the moves or score calculations that were left when they were read is used up. */
    boolean isHalfCounted() {
        for (BooleanSupplier limit : halfCounted) {
            if (limit.getAsBoolean()) {
                return true;
            }
        }
        return false;
    }

    private TerminationLimits read(Object termination, boolean ofSolver) throws ReflectiveOperationException {
        String type = termination.getClass().getSimpleName();
        if (type.equals("SolverBridgePhaseTermination")) {
            return read(Reflection.read(termination, "solverTermination"), true);
        } else if (type.endsWith("CompositeTermination")) {
            List<TerminationLimits> parts = new ArrayList<>();
            for (Object part : Reflection.read(termination, "terminationList", List.class)) {
                parts.add(read(part, ofSolver));
            }
            return parts.stream()
                    .reduce(type.startsWith("And") ? TerminationLimits::and : TerminationLimits::or)
                    .orElseThrow();
        }
        phaseHasOwn |= !ofSolver;
        return switch (type) {
            case "BasicPlumbingTermination" -> TerminationLimits.UNLIMITED;
            case "TimeMillisSpentTermination" ->
                TerminationLimits.ofTime(number(termination, "timeMillisSpentLimit")
                        - (ofSolver
                                ? phase.calculateSolverTimeMillisSpentUpToNow()
                                : phase.calculatePhaseTimeMillisSpentUpToNow()));
            case "StepCountTermination" -> TerminationLimits.ofSteps(number(termination, "stepCountLimit"));
            case "MoveCountTermination" -> counted(termination, Kind.MOVES);
            case "ScoreCalculationCountTermination" -> counted(termination, Kind.SCORE_CALCULATIONS);
            case "BestScoreTermination", "BestScoreFeasibleTermination" -> TerminationLimits.of(Kind.BEST_SCORE);
            case "UnimprovedTimeMillisSpentTermination" ->
                progress(number(termination, "unimprovedTimeMillisSpentLimit"), false);
            case "UnimprovedTimeMillisSpentScoreDifferenceThresholdTermination" ->
                progress(number(termination, "unimprovedTimeMillisSpentLimit"), true);
            case "DiminishedReturnsTermination" ->
                progress(TimeUnit.NANOSECONDS.toMillis(number(termination, "slidingWindowNanos")), true);
            default -> TerminationLimits.of(Kind.PROGRESS);
        };
    }

    @SuppressWarnings("unchecked") // It is a part of this phase's termination.
    private TerminationLimits counted(Object termination, Kind kind) {
        PhaseTermination<S> count = (PhaseTermination<S>) termination;
        double half = (1 + count.calculatePhaseTimeGradient(phase)) / 2;
        halfCounted.add(() -> count.calculatePhaseTimeGradient(phase) >= half);
        return TerminationLimits.of(kind);
    }

    /** The search gets a little more than the window, so that it is Timefold that ends it. */
    private static TerminationLimits progress(long window, boolean comparesScores) {
        return TerminationLimits.ofProgress((long) (1.25 * window + 5), comparesScores ? window : SearchLimits.NONE);
    }

    private static long number(Object termination, String field) throws ReflectiveOperationException {
        return Reflection.read(termination, field, Number.class).longValue();
    }
}
