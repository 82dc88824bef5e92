package io.hypertour.timefold.bridge.phase;

import ai.timefold.solver.core.config.solver.monitoring.SolverMetric;
import ai.timefold.solver.core.impl.solver.scope.SolverScope;

/** Adds the work of a phase to the solver's count of move evaluations. Each plan that is scored is one. */
final class MoveCounter {
    /** A step that works on distances or on the learnt model scores few of the moves that it tries, or none. */
    private static final int FEWEST_PER_STEP = 100;

    private final SolverScope<?> solver;
    private final boolean calculationsAreLimited;
    private final boolean tellsSolver;
    private long calculationsCounted;
    private long total;
    private long totalAtStepStart;

    /** Under a limit on score calculations the moves that were not scored count as such too, or it might never be met. */
    MoveCounter(SolverScope<?> solver, boolean tellsSolver, boolean calculationsAreLimited) {
        this.solver = solver;
        this.tellsSolver = tellsSolver;
        this.calculationsAreLimited = calculationsAreLimited;
        calculationsCounted = solver.getScoreDirector().getCalculationCount();
    }

    void update() {
        long calculations = solver.getScoreDirector().getCalculationCount();
        add(calculations - calculationsCounted);
        calculationsCounted = calculations;
    }

    void stepStarted() {
        update();
        totalAtStepStart = total;
    }

    /** Also starts the next step. */
    void stepEnded() {
        update();
        long unscored = Math.max(0, FEWEST_PER_STEP - (total - totalAtStepStart));
        if (calculationsAreLimited) {
            for (long i = 0; i < unscored; i++) {
                solver.getScoreDirector().incrementCalculationCount();
            }
        } else {
            add(unscored);
        }
        stepStarted();
    }

    long total() {
        return total;
    }

    private void add(long moves) {
        total += moves;
        if (tellsSolver && moves > 0) {
            solver.addMoveEvaluationCount(moves);
            if (solver.isMetricEnabled(SolverMetric.MOVE_COUNT_PER_TYPE)) {
                solver.addMoveEvaluationCountPerType("HypertourPhase", moves);
            }
        }
    }
}
