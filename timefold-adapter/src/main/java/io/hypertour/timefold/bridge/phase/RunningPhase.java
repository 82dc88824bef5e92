package io.hypertour.timefold.bridge.phase;

import ai.timefold.solver.core.api.score.Score;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import ai.timefold.solver.core.impl.heuristic.HeuristicConfigPolicy;
import ai.timefold.solver.core.impl.localsearch.scope.LocalSearchPhaseScope;
import ai.timefold.solver.core.impl.localsearch.scope.LocalSearchStepScope;
import ai.timefold.solver.core.impl.phase.AbstractPhase;
import ai.timefold.solver.core.impl.phase.scope.AbstractPhaseScope;
import ai.timefold.solver.core.impl.phase.scope.AbstractStepScope;
import ai.timefold.solver.core.impl.score.director.InnerScoreDirector;
import ai.timefold.solver.core.impl.solver.scope.SolverScope;
import ai.timefold.solver.core.impl.solver.termination.PhaseTermination;
import ai.timefold.solver.core.impl.solver.termination.TerminationFactory;
import ai.timefold.solver.core.impl.solver.termination.UniversalTermination;
import io.hypertour.timefold.bridge.CommandCall;
import io.hypertour.timefold.bridge.Reflection;
import io.hypertour.timefold.bridge.phase.TerminationLimits.Kind;
import java.lang.reflect.Field;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The custom phase that runs a command, found by reflection. Timefold gives a command no way to publish a best solution,
 * and skips half of its terminations in a custom phase. So once there is a plan, this class shows the solver's own
 * termination objects the scope of a local search, whose steps are the iterations of Hypertour's search.
 */
public final class RunningPhase<S> implements PhaseHost {
    static final String LOGGER_NAME = "io.hypertour.timefold.HypertourPhase";

    private static final Logger LOGGER = LoggerFactory.getLogger(LOGGER_NAME);

    private final AbstractPhaseScope<S> custom;
    private final SolverScope<S> solver;
    private final LocalSearchPhaseScope<S> search;
    private final PhaseTermination<S> termination;

    /** The solver's termination and the phase's, which each need to hear of the phase. */
    private final List<PhaseTermination<S>> observers;

    private final TerminationReader<S> reader;
    private final TerminationLimits limits;
    private final boolean sharesLimits;
    private final MoveCounter moves;
    private final @Nullable FirstSolutionRelay<S> firstSolution;
    private boolean searching;

    /** When, and in which step, the best plan that is published was found. */
    private long bestMillis;

    private int bestStep = -1;

    @SuppressWarnings("unchecked") // The termination is this solver's.
    private RunningPhase(AbstractPhaseScope<S> custom, @Nullable TerminationConfig ofLocalSearch, boolean searches)
            throws ReflectiveOperationException {
        this.custom = custom;
        solver = custom.getSolverScope();
        search = new LocalSearchPhaseScope<>(solver, custom.getPhaseIndex());
        termination = ofLocalSearch == null ? custom.getTermination() : with(custom, ofLocalSearch);
        PhaseTermination<S> ofSolver = Reflection.read(solver.getSolver(), "globalTermination", PhaseTermination.class);
        observers = List.of(ofSolver, termination);
        reader = new TerminationReader<>(custom);
        limits = reader.read(termination);
        sharesLimits = !reader.phaseHasOwn()
                && custom.getPhaseIndex() < solver.getSolver().getPhaseList().size() - 1;
        // A move limit on the local search that follows a construction counts from the start of the solver.
        moves = new MoveCounter(solver, searches, limits.kinds().contains(Kind.SCORE_CALCULATIONS));
        firstSolution = FirstSolutionRelay.of(solver.getSolver());
        LOGGER.info(
                "Hypertour phase ({}) started: time spent ({}), best score ({}).",
                custom.getPhaseIndex(),
                solver.calculateTimeMillisSpentUpToNow(),
                solver.getBestScore().raw());
    }

    /**
     * Returns the phase that has made the call, or what is known of it if Timefold is closed to reflection.
     *
     * @param searches false for a phase that only constructs a plan
     */
    public static PhaseHost of(CommandCall<?> call, ConfiguredTermination configured, boolean searches) {
        try {
            return new RunningPhase<>(stepIn(call.context()).getPhaseScope(), configured.ofLocalSearch(), searches);
        } catch (ReflectiveOperationException | LinkageError e) {
            ClosedPhase.report(e);
            return configured.closedPhase(call);
        }
    }

    /** The step is captured by Timefold's function that tells of the termination, which is the context or is in it. */
    private static AbstractStepScope<?> stepIn(Object context) throws ReflectiveOperationException {
        Object function = context instanceof BooleanSupplier ? context : Reflection.read(context, "isPhaseTerminated");
        for (Field captured : function.getClass().getDeclaredFields()) {
            if (Reflection.read(function, captured.getName()) instanceof AbstractStepScope<?> step) {
                return step;
            }
        }
        throw new NoSuchFieldException("the step in " + function.getClass().getName());
    }

    /** Returns the phase's termination with one more, of any kind. Timefold refuses some on a custom phase. */
    private static <S> PhaseTermination<S> with(AbstractPhaseScope<S> phase, TerminationConfig config) {
        HeuristicConfigPolicy<S> policy = new HeuristicConfigPolicy.Builder<S>()
                .withSolutionDescriptor(phase.getSolutionDescriptor())
                .build();
        PhaseTermination<S> joined =
                TerminationFactory.<S>create(config).buildTermination(policy, phase.getTermination());
        if (joined instanceof UniversalTermination<S> universal) {
            universal.solvingStarted(phase.getSolverScope());
        }
        return joined;
    }

    @Override
    public TerminationLimits limits() {
        return limits;
    }

    @Override
    public boolean sharesLimits() {
        return sharesLimits;
    }

    @Override
    public boolean isOpen() {
        return true;
    }

    @Override
    public boolean isTerminated() {
        moves.update();
        if (!searching) {
            return custom.getTermination().isPhaseTerminated(custom);
        }
        return termination.isPhaseTerminated(search) || (sharesLimits && reader.isHalfCounted());
    }

    @Override
    public void searchStarted() {
        if (firstSolution != null) {
            firstSolution.offer(custom);
        }
        searching = true;
        search.startingNow();
        search.reset();
        bestMillis = search.getStartingSystemTimeMillis();
        solver.setBestSolutionTimeMillis(bestMillis);
        handOver(custom, search);
        observers.forEach(observer -> observer.stepStarted(new LocalSearchStepScope<>(search)));
        moves.stepStarted();
    }

    private void handOver(AbstractPhaseScope<S> ended, AbstractPhaseScope<S> started) {
        for (PhaseTermination<S> observer : observers) {
            observer.phaseEnded(ended);
            observer.phaseStarted(started);
        }
    }

    @Override
    public void improved() {
        solver.setBestSolutionTimeMillis(solver.getClock().millis());
        search.setBestSolutionStepIndex(search.getNextStepIndex());
    }

    @Override
    public void stepEnded() {
        moves.stepEnded();
        // Timefold's step index is an int, which a search of many days could overflow.
        if (search.getNextStepIndex() < Integer.MAX_VALUE) {
            search.setLastCompletedStepScope(new LocalSearchStepScope<>(search));
        }
    }

    @Override
    public void publish() {
        long foundMillis = solver.getBestSolutionTimeMillis();
        int foundStep = search.getBestSolutionStepIndex();
        LocalSearchStepScope<S> step = new LocalSearchStepScope<>(search, search.getNextStepIndex() - 1);
        score(step);
        solver.getSolver().getBestSolutionRecaller().processWorkingSolutionDuringStep(step);
        if (!searching) {
            return;
        }
        // An improvement counts from when it was found, and not at all if the score has not confirmed it.
        if (step.getBestScoreImproved()) {
            boolean told = foundStep != bestStep;
            bestMillis = told ? foundMillis : solver.getBestSolutionTimeMillis();
            bestStep = told ? foundStep : step.getStepIndex();
        }
        solver.setBestSolutionTimeMillis(bestMillis);
        search.setBestSolutionStepIndex(bestStep);
        observers.forEach(observer -> observer.stepEnded(step));
        LOGGER.debug(
                "    Hypertour step ({}), time spent ({}), {} best score ({}).",
                step.getStepIndex(),
                solver.calculateTimeMillisSpentUpToNow(),
                step.getBestScoreImproved() ? "new" : "   ",
                solver.getBestScore().raw());
    }

    /** Scores the step, and checks it as the environment mode has Timefold check its own steps. */
    private <T extends Score<T>> void score(AbstractStepScope<S> step) {
        InnerScoreDirector<S, T> director = solver.getScoreDirector();
        var score = director.calculateScore();
        step.setScore(score);
        if (solver.getSolver().getPhaseList().get(custom.getPhaseIndex()) instanceof AbstractPhase<S> phase
                && phase.isAssertShadowVariablesAreNotStaleAfterStep()) {
            director.assertShadowVariablesAreNotStale(score, "Hypertour step");
        }
    }

    @Override
    public void phaseEnded() {
        moves.update();
        if (searching) {
            handOver(search, custom);
        }
        LOGGER.info(
                "Hypertour phase ({}) ended: time spent ({}), best score ({}), move evaluation speed ({}/sec), step total ({}).",
                custom.getPhaseIndex(),
                solver.calculateTimeMillisSpentUpToNow(),
                solver.getBestScore().raw(),
                1_000 * moves.total() / Math.max(1, custom.calculatePhaseTimeMillisSpentUpToNow()),
                search.getNextStepIndex());
    }
}
