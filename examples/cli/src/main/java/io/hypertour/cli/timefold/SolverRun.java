package io.hypertour.cli.timefold;

import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.constructionheuristic.ConstructionHeuristicPhaseConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import ai.timefold.solver.core.impl.localsearch.scope.LocalSearchPhaseScope;
import ai.timefold.solver.core.impl.phase.event.PhaseLifecycleListenerAdapter;
import ai.timefold.solver.core.impl.phase.scope.AbstractPhaseScope;
import ai.timefold.solver.core.impl.solver.DefaultSolver;
import io.hypertour.cli.engine.BadInputException;
import io.hypertour.cli.engine.EngineResult;
import io.hypertour.cli.engine.Instance;
import io.hypertour.cli.engine.InstancePlan;
import io.hypertour.cli.engine.RunRequest;
import io.hypertour.cli.engine.UsageTrace;
import io.hypertour.cli.vehicle.VehicleInstance;
import io.hypertour.selection.Selection;
import io.hypertour.timefold.Hypertour;
import io.hypertour.timefold.PhaseProgress;
import java.time.Instant;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Configures and runs one Timefold solver for one request. */
final class SolverRun<S> {
    private static final long WATCH_MILLIS = 10;
    private static final int MOVES_PER_STEP_AND_STOP = 100;

    private final PlanningModel<S> model;
    private final RunRequest request;
    private final Consumer<InstancePlan> listener;
    private final UsageTrace trace;
    private volatile @Nullable InstancePlan best;
    private long steps;
    private OptionalLong searchStart = OptionalLong.empty();
    private double searchSeconds;

    SolverRun(PlanningModel<S> model, RunRequest request, Consumer<InstancePlan> listener) {
        this.model = model;
        this.request = request;
        this.listener = listener;
        trace = new UsageTrace(request.limits());
    }

    EngineResult complete() {
        String algorithm = request.algorithm();
        // The default mode ends each phase by scoring the plan from scratch, which overruns the time on large ones.
        SolverConfig config =
                model.config().withEnvironmentMode(EnvironmentMode.NO_ASSERT).withRandomSeed(request.seed());
        switch (algorithm) {
            case TimefoldEngine.NATIVE ->
                searchLocally(config.withPhases(new ConstructionHeuristicPhaseConfig(), localSearch()), start());
            case TimefoldEngine.NATIVE_GREEDY -> {
                S start = request.initial().isPresent() ? start() : model.greedyPlan(request);
                report(start);
                searchLocally(config.withPhases(localSearch()), start);
            }
            case TimefoldEngine.NATIVE_TUNED ->
                searchLocally(
                        config.withPhases(
                                new ConstructionHeuristicPhaseConfig(),
                                limited(NativeTuned.localSearch(model.allowsUnassigned()))),
                        start());
            case TimefoldEngine.PLUGIN -> {
                Hypertour hypertour = hypertour();
                searchLocally(
                        config.withPhases(
                                hypertour.construction(),
                                localSearch().withMoveSelectorConfig(hypertour.moveSelector())),
                        start());
            }
            default -> solve(build(config.withPhases(search().phase())), start());
        }
        return new EngineResult(Optional.ofNullable(best), steps, searchSeconds, trace.finish());
    }

    private S start() {
        return request.initial().map(model::solutionOf).orElseGet(model::emptyPlan);
    }

    private Hypertour hypertour() {
        Hypertour hypertour =
                Hypertour.using(model.distanceClass()).withSeed(request.seed()).withStop(request.termination());
        return request.limits()
                .remaining()
                .map(left -> hypertour.withDeadline(Instant.now().plus(left)))
                .orElse(hypertour);
    }

    private Hypertour search() {
        Hypertour hypertour = hypertour().withThreads(request.threads()).withListener(this::note);
        if (request.limits().iterations().isPresent()) {
            hypertour =
                    hypertour.withIterationLimit(request.limits().iterations().getAsLong());
        }
        if (request.algorithm().equals("auto") && request.instance() instanceof VehicleInstance) {
            // The selection is all that there is to set, and the algorithm checks its name.
            String selection = request.configuredAlgorithm().parameters().getOrDefault("selection", "");
            return Selection.names().contains(selection)
                    ? hypertour.withSelection(Selection.named(selection))
                    : hypertour;
        }
        return hypertour.withAlgorithm(request.configuredAlgorithm());
    }

    private void note(PhaseProgress progress) {
        if (searchStart.isEmpty()) {
            searchStart = OptionalLong.of(System.nanoTime());
        }
        steps = progress.iterations();
        trace.offer(progress::usage);
        searchSeconds = (System.nanoTime() - searchStart.getAsLong()) / 1e9;
    }

    private LocalSearchPhaseConfig localSearch() {
        return limited(new LocalSearchPhaseConfig());
    }

    private LocalSearchPhaseConfig limited(LocalSearchPhaseConfig phase) {
        request.limits().iterations().ifPresent(limit -> {
            int mostSteps = (int) Math.min(limit, Integer.MAX_VALUE);
            // A step lasts until a move is accepted, which at an optimum may be never.
            double mostMoves = (double) mostSteps
                    * MOVES_PER_STEP_AND_STOP
                    * request.instance().size();
            phase.setTerminationConfig(
                    new TerminationConfig().withStepCountLimit(mostSteps).withMoveCountLimit((long) mostMoves));
        });
        return phase;
    }

    private Solver<S> build(SolverConfig config) {
        Solver<S> solver = SolverFactory.<S>create(config).buildSolver();
        solver.addEventListener(event -> report(event.getNewBestSolution()));
        return solver;
    }

    private void searchLocally(SolverConfig config, S start) {
        if (request.limits().isEmpty()) {
            throw new BadInputException("The algorithm (" + request.algorithm()
                    + ") has no end of its own. Maybe give it --time or --iterations.");
        }
        Solver<S> solver = build(config);
        // Timefold has no public count of steps.
        ((DefaultSolver<S>) solver).addPhaseLifecycleListener(new PhaseLifecycleListenerAdapter<>() {
            @Override
            public void phaseEnded(AbstractPhaseScope<S> phase) {
                if (phase instanceof LocalSearchPhaseScope) {
                    steps = phase.getNextStepIndex();
                    searchSeconds = (double) phase.calculatePhaseTimeMillisSpentUpToNow() / 1e3;
                }
            }
        });
        // Our construction watches the limits itself and always ends with a whole plan, so it is left to finish.
        boolean awaitsPlan = request.algorithm().equals(TimefoldEngine.PLUGIN)
                && request.initial().isEmpty();
        Timer watch = new Timer("timefold-limits", true);
        watch.schedule(
                new TimerTask() {
                    @Override
                    public void run() {
                        if (request.shouldTerminate() && (best != null || !awaitsPlan)) {
                            solver.terminateEarly();
                        }
                    }
                },
                0,
                WATCH_MILLIS);
        try {
            solve(solver, start);
        } finally {
            watch.cancel();
        }
    }

    private void solve(Solver<S> solver, S start) {
        try {
            report(solver.solve(start));
        } catch (IllegalArgumentException e) {
            throw new BadInputException(e);
        }
    }

    /** Solutions come in order of score, so one that differs from the last is better. */
    private void report(S solution) {
        InstancePlan plan = model.planOf(solution).orElse(null);
        InstancePlan last = best;
        Instance instance = request.instance();
        if (plan != null && (last == null || instance.isBetter(plan, last) || instance.isBetter(last, plan))) {
            best = plan;
            listener.accept(plan);
        }
    }
}
