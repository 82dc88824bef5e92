package io.hypertour.timefold;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.score.Score;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.api.solver.phase.PhaseCommand;
import ai.timefold.solver.core.config.heuristic.selector.move.MoveSelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.factory.MoveIteratorFactoryConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.phase.custom.CustomPhaseConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import io.hypertour.algorithm.Algorithms;
import io.hypertour.timefold.bridge.AbstractCommand;
import io.hypertour.timefold.bridge.CommandCall;
import io.hypertour.timefold.bridge.WorkingSolution;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;

/** The ways to use the adapter, each limited by a count so that it repeats. */
enum SetUp {
    AUTO,
    HYPER_HEURISTIC,
    EACH_ROUTE,
    SELECTOR,
    UNIFORM_SELECTOR;

    static final Hypertour HYPERTOUR = Hypertour.using(World.Travel.class);

    SolverConfig applyTo(SolverConfig config) {
        return applyTo(config, HYPERTOUR, 300);
    }

    SolverConfig applyTo(SolverConfig config, Hypertour hypertour, int moves) {
        Hypertour limited = hypertour.withIterationLimit(40);
        return switch (this) {
            case AUTO -> limited.applyTo(config);
            case HYPER_HEURISTIC -> limited.withHyperHeuristic().applyTo(config);
            case EACH_ROUTE ->
                hypertour
                        .withIterationLimit(3)
                        .withAlgorithm(Algorithms.chainedLk())
                        .applyTo(config);
            case SELECTOR -> config.withPhases(hypertour.construction(), localSearch(hypertour.moveSelector(), moves));
            case UNIFORM_SELECTOR ->
                config.withPhases(
                        hypertour.construction(),
                        localSearch(
                                new MoveIteratorFactoryConfig().withMoveIteratorFactoryClass(HypertourMoves.class),
                                moves));
        };
    }

    boolean searchesWholePlan() {
        return this == AUTO || this == HYPER_HEURISTIC;
    }

    <S> S solve(SolverConfig config, S problem) {
        return run(applyTo(config), problem);
    }

    static <S> S run(SolverConfig config, S problem) {
        return SolverFactory.<S>create(config).buildSolver().solve(problem);
    }

    /** Returns the score that the first phase leaves. The solver would hide a worse one behind its best solution. */
    static <S, T extends Score<T>> T scoreLeft(SolverConfig config, S problem, Function<S, T> scoreOf) {
        List<T> left = new ArrayList<>();
        CustomPhaseConfig phase =
                (CustomPhaseConfig) config.getPhaseConfigList().get(0);
        List<PhaseCommand<?>> commands = new ArrayList<>();
        phase.getCustomPhaseCommandList().forEach(commands::add);
        commands.add(
                SetUp.<S>command(call -> left.add(scoreOf.apply(call.director().getWorkingSolution()))));
        phase.setCustomPhaseCommandList(commands);
        run(config, problem);
        return left.get(0);
    }

    /** Lets a test work on the working solution of a running solver. */
    static <S> void withWorkingSolution(SolverConfig config, S problem, Consumer<WorkingSolution<S>> test) {
        SetUp.<S>inCommand(config, problem, call -> test.accept(call.workingSolution()));
    }

    static <S> void inCommand(SolverConfig config, S problem, Consumer<CommandCall<S>> test) {
        AtomicBoolean ran = new AtomicBoolean();
        run(config.withPhases(phaseOf(command(test.andThen(call -> ran.set(true))))), problem);
        assertThat(ran).isTrue();
    }

    static <S> PhaseCommand<S> command(Consumer<CommandCall<S>> action) {
        return new AbstractCommand<S>(action) {};
    }

    static CustomPhaseConfig phaseOf(PhaseCommand<?> command) {
        return new CustomPhaseConfig().withCustomPhaseCommandList(List.of(command));
    }

    static LocalSearchPhaseConfig localSearch(MoveSelectorConfig<?> selector, long moves) {
        return new LocalSearchPhaseConfig()
                .withMoveSelectorConfig(selector)
                .withTerminationConfig(new TerminationConfig().withMoveCountLimit(moves));
    }
}
