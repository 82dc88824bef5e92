package io.hypertour.timefold;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.score.HardSoftScore;
import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.SolverConfigOverride;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.api.solver.SolverJob;
import ai.timefold.solver.core.api.solver.SolverManager;
import ai.timefold.solver.core.api.solver.phase.PhaseCommand;
import ai.timefold.solver.core.config.phase.custom.CustomPhaseConfig;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.SolverManagerConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationCompositionStyle;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import io.hypertour.algorithm.Algorithms;
import io.hypertour.algorithm.Budget;
import io.hypertour.algorithm.Task;
import io.hypertour.problem.Tsp;
import io.hypertour.timefold.bridge.RunningPhase;
import io.hypertour.timefold.bridge.SolverTime;
import java.io.StringReader;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How the phase lives in a solver. The time-out only turns a hang into a failure. */
@Timeout(120)
class PhaseTest {
    private static final Hypertour HYPERTOUR = SetUp.HYPERTOUR;

    private static SolverConfig unasserted() {
        return Shadowed.config().withEnvironmentMode(EnvironmentMode.PHASE_ASSERT);
    }

    static List<String> algorithms() {
        return Algorithms.names();
    }

    @ParameterizedTest
    @MethodSource("algorithms")
    void hostsAnAlgorithmWithoutChangingItsResult(String name) {
        Shadowed day = Shadowed.of(1, 99, 25, 1);
        Shadowed.Truck truck = day.trucks.get(0);
        Tsp tsp = Tsp.of(
                26,
                (a, b) -> a == b
                        ? 0
                        : a == 0 || b == 0
                                ? World.out(truck, day.calls.get(a + b - 1))
                                : World.leg(day.calls.get(a - 1), day.calls.get(b - 1)));
        double alone = Algorithms.named(name)
                .solve(Task.of(tsp).withSeed(7).withThreads(2).withBudget(Budget.ofIterations(4)))
                .cost();

        Shadowed solved = SetUp.run(
                HYPERTOUR
                        .withAlgorithm(Algorithms.named(name))
                        .withIterationLimit(4)
                        .withThreads(2)
                        .applyTo(Shadowed.config().withRandomSeed(7L)),
                day);

        assertThat(solved.served()).isEqualTo(World.ids(25));
        assertThat((double) solved.distance()).isEqualTo(alone);
    }

    @ParameterizedTest
    @EnumSource
    void repeatsWithTheSameSeed(SetUp setUp) {
        Function<Long, Object> routes =
                seed -> setUp.solve(unasserted().withRandomSeed(seed), Shadowed.of(8, 12, 80, 2))
                        .routes();

        assertThat(routes.apply(5L)).isEqualTo(routes.apply(5L));
    }

    @Test
    void repeatsUnderTimefoldsStepLimitAndFollowsItsSeed() {
        Function<Long, Object> routes = seed -> SetUp.run(
                        HYPERTOUR.applyTo(unasserted()
                                .withRandomSeed(seed)
                                .withTerminationConfig(new TerminationConfig().withStepCountLimit(16))),
                        Shadowed.of(8, 12, 80, 2))
                .routes();

        assertThat(routes.apply(5L)).isEqualTo(routes.apply(5L)).isNotEqualTo(routes.apply(6L));
    }

    @Test
    void publishesEverBetterSolutionsWhileItRuns() {
        Solver<Shadowed> solver = SolverFactory.<Shadowed>create(
                        HYPERTOUR.withIterationLimit(40).applyTo(unasserted()))
                .buildSolver();
        List<HardSoftScore> scores = new ArrayList<>();
        solver.addEventListener(event -> scores.add(event.getNewBestSolution().score));

        Shadowed solved = solver.solve(Shadowed.of(12, 12, 120, 3));

        assertThat(scores).hasSizeGreaterThan(3).isSorted().endsWith(solved.score);
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "EACH_ROUTE"})
    void leavesNoWorseScoreThanItFound(SetUp setUp) {
        Shadowed day = Shadowed.of(5, 8, 30, 4);
        day.calls.forEach(call -> call.due = 600 + 60L * call.id);
        Shadowed good = SetUp.run(HYPERTOUR.withIterationLimit(60).applyTo(unasserted()), day);
        SolverConfig config = setUp.applyTo(Shadowed.config().withRandomSeed(9L));

        HardSoftScore left = SetUp.scoreLeft(config, good, solution -> solution.score);

        assertThat(left).isGreaterThanOrEqualTo(good.score);
    }

    static Stream<TerminationConfig> terminations() {
        return Stream.of(
                new TerminationConfig(),
                new TerminationConfig().withMillisecondsSpentLimit(300L),
                new TerminationConfig().withUnimprovedMillisecondsSpentLimit(50L),
                new TerminationConfig().withUnimprovedStepCountLimit(5),
                new TerminationConfig().withStepCountLimit(5),
                new TerminationConfig().withScoreCalculationCountLimit(1_000L),
                new TerminationConfig().withMoveCountLimit(1_000L),
                new TerminationConfig().withBestScoreFeasible(true),
                new TerminationConfig().withDiminishedReturns());
    }

    @ParameterizedTest
    @MethodSource("terminations")
    void endsUnderEveryTermination(TerminationConfig termination) {
        for (int trucks : new int[] {1, 3}) {
            Shadowed solved = SetUp.run(
                    HYPERTOUR.applyTo(unasserted().withTerminationConfig(termination)),
                    Shadowed.of(trucks, 12 / trucks, 10, 5));

            assertThat(solved.served()).isEqualTo(World.ids(10));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void answersTerminateEarlyInTheMiddleOfASlice(int trucks) {
        AtomicReference<Solver<Shadowed>> solver = new AtomicReference<>();
        AtomicInteger looks = new AtomicInteger();
        BooleanSupplier spy = () -> {
            if (looks.incrementAndGet() == 500) {
                solver.get().terminateEarly();
            }
            return false;
        };
        solver.set(SolverFactory.<Shadowed>create(HYPERTOUR
                        .withSpentLimit(Duration.ofDays(1))
                        .withStop(spy)
                        .applyTo(unasserted()))
                .buildSolver());

        assertThat(solver.get().solve(Shadowed.of(trucks, 99, 40, 6)).served()).isEqualTo(World.ids(40));
        assertThat(looks).hasValue(500);
    }

    @Test
    void twoThreadsRepeatARunOverSeveralRoutes() {
        SolverConfig config = HYPERTOUR.withThreads(2).withIterationLimit(60).applyTo(Shadowed.config());

        Shadowed solved = SetUp.run(config, Shadowed.of(8, 14, 40, 6));

        assertThat(solved.served()).isEqualTo(World.ids(40));
        assertThat(SetUp.run(config, Shadowed.of(8, 14, 40, 6)).routes()).isEqualTo(solved.routes());
    }

    @Test
    void terminatingEarlyLeavesNoWorkerRunning() {
        Set<Thread> before = Thread.getAllStackTraces().keySet();
        List<Thread> workers = new ArrayList<>();
        AtomicReference<Solver<Shadowed>> solver = new AtomicReference<>();
        BooleanSupplier spy = () -> {
            Thread.getAllStackTraces().keySet().stream()
                    .filter(thread -> thread.getName().startsWith("hypertour") && !before.contains(thread))
                    .forEach(workers::add);
            return !workers.isEmpty() && !solver.get().terminateEarly();
        };
        Hypertour hypertour = HYPERTOUR.withThreads(2).withIterationLimit(100).withStop(spy);
        solver.set(
                SolverFactory.<Shadowed>create(hypertour.applyTo(unasserted())).buildSolver());

        assertThat(solver.get().solve(Shadowed.of(8, 14, 40, 6)).served()).isEqualTo(World.ids(40));
        assertThat(workers).isNotEmpty().noneMatch(Thread::isAlive);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void givesAWholePlanEvenIfStoppedAtOnce(int trucks) {
        Shadowed solved =
                SetUp.run(HYPERTOUR.withStop(() -> true).applyTo(Shadowed.config()), Shadowed.of(trucks, 99, 30, 7));

        assertThat(solved.served()).isEqualTo(World.ids(30));
    }

    @Test
    void keepsTheJobsOfASolverManagerApart() throws InterruptedException, ExecutionException {
        SolverConfig config = SetUp.AUTO.applyTo(Shadowed.config());
        try (SolverManager<Shadowed> manager =
                SolverManager.create(config, new SolverManagerConfig().withParallelSolverCount("3"))) {
            List<SolverJob<Shadowed>> jobs = new ArrayList<>();
            for (int job = 0; job < 4; job++) {
                jobs.add(manager.solve(job, Shadowed.of(4, 8, 20 + job, job)));
            }
            for (int job = 0; job < 4; job++) {
                assertThat(jobs.get(job).getFinalBestSolution().routes())
                        .isEqualTo(SetUp.run(config, Shadowed.of(4, 8, 20 + job, job))
                                .routes());
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void goesOnAfterStopsAreAddedAndRemoved(SetUp setUp) {
        Solver<Shadowed> solver =
                SolverFactory.<Shadowed>create(setUp.applyTo(Shadowed.config())).buildSolver();
        AtomicBoolean changed = new AtomicBoolean();
        solver.addEventListener(event -> {
            if (!changed.getAndSet(true)) {
                solver.addProblemChange((day, director) -> {
                    Shadowed.Call gone = day.calls.get(0);
                    director.changeProblemProperty(gone.truck, truck -> truck.calls.remove(gone));
                    director.removeEntity(gone, day.calls::remove);
                    director.addEntity(World.jobs(13, 99, Shadowed.Call::new).get(12), day.calls::add);
                });
            }
        });

        Shadowed solved = solver.solve(Shadowed.of(3, 5, 12, 8));

        assertThat(solved.served()).isEqualTo(World.ids(13).subList(1, 13));
        assertThat(solved.score).isEqualTo(HardSoftScore.of(0, -solved.distance()));
    }

    /** Returns a configuration with one command, as XML has. */
    private static SolverConfig inXml(String termination, String property) {
        return unasserted()
                .inherit(SolverConfig.createFromXmlReader(new StringReader("""
                <solver xmlns="https://timefold.ai/xsd/solver">%s<customPhase>
                  <customPhaseCommandClass>io.hypertour.timefold.HypertourPhase</customPhaseCommandClass>
                  <customProperties>
                    <property name="distanceClass" value="io.hypertour.timefold.World$Travel"/>%s
                  </customProperties>
                </customPhase></solver>
                """.formatted(termination, property))));
    }

    @Test
    void publishesWhileItRunsFromXmlAndEndsAsInJava() {
        Solver<Shadowed> solver = SolverFactory.<Shadowed>create(
                        inXml("", "<property name='iterationLimit' value='40'/>")
                                .withEnvironmentMode(EnvironmentMode.FULL_ASSERT))
                .buildSolver();
        List<Shadowed> published = new ArrayList<>();
        solver.addEventListener(event -> published.add(event.getNewBestSolution()));

        Shadowed solved = solver.solve(Shadowed.of(12, 12, 120, 9));

        assertThat(published)
                .hasSizeGreaterThan(3)
                .allMatch(day -> day.score.equals(HardSoftScore.of(0, -day.distance())))
                .isSortedAccordingTo(Comparator.comparing(day -> day.score));
        assertThat(solved.routes())
                .isEqualTo(published.getLast().routes())
                .isEqualTo(SetUp.run(
                                unasserted()
                                        .withPhases(
                                                HYPERTOUR.withIterationLimit(40).phase()),
                                Shadowed.of(12, 12, 120, 9))
                        .routes());
    }

    @ParameterizedTest
    @ValueSource(strings = {"millisecondsSpentLimit", "unimprovedMillisecondsSpentLimit"})
    void endsByTheSolversTimeFromXml(String limit) {
        SolverConfig config = inXml(
                "<termination><%1$s>200</%1$s></termination>".formatted(limit),
                "<property name='iterationLimit' value='1000000000000'/>");

        assertThat(SetUp.run(config, Shadowed.of(3, 4, 10, 5)).served()).isEqualTo(World.ids(10));
    }

    private static SolverTime timeSeen(TerminationConfig ofSolver, TerminationConfig ofPhase, boolean last) {
        AtomicReference<SolverTime> seen = new AtomicReference<>();
        PhaseCommand<Shadowed> look =
                context -> seen.set(RunningPhase.of(context).time());
        CustomPhaseConfig phase = new CustomPhaseConfig()
                .withCustomPhaseCommandList(List.of(look))
                .withTerminationConfig(ofPhase);
        SolverConfig config =
                last ? unasserted().withPhases(phase) : unasserted().withPhases(phase, HYPERTOUR.construction());
        SolverFactory.<Shadowed>create(config)
                .buildSolver(new SolverConfigOverride().withTerminationConfig(ofSolver))
                .solve(Shadowed.of(1, 9, 3, 1));
        return seen.get();
    }

    @Test
    void readsTheTimeOfTheSolverAndOfThePhase() {
        TerminationConfig none = new TerminationConfig();
        TerminationConfig day = new TerminationConfig().withHoursSpentLimit(24L).withUnimprovedSecondsSpentLimit(7L);
        Duration hour = Duration.ofHours(1);

        assertThat(timeSeen(none, none, true)).isEqualTo(SolverTime.UNLIMITED);
        assertThat(timeSeen(day, none, true).unimproved()).hasSeconds(7);
        assertThat(timeSeen(day, none, true).share()).isBetween(hour.multipliedBy(23), hour.multipliedBy(24));
        assertThat(timeSeen(day, none, false).share()).isBetween(hour.multipliedBy(11), hour.multipliedBy(12));
        assertThat(timeSeen(day, new TerminationConfig().withHoursSpentLimit(2L), false)
                        .share())
                .isBetween(hour.plusMinutes(30), hour.multipliedBy(2));
        assertThat(timeSeen(day.withTerminationCompositionStyle(TerminationCompositionStyle.AND), none, true)
                        .unimproved())
                .isNull();
    }

    /** Counts the distances asked for. */
    public static class Counting extends World.Travel {
        static final AtomicInteger CALLS = new AtomicInteger();

        @Override
        public double between(World.Job from, World.Job to) {
            CALLS.incrementAndGet();
            return super.between(from, to);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void stopsWhileItFillsItsTableOfDistances(int trucks) {
        Counting.CALLS.set(0);

        Shadowed solved = SetUp.run(
                Hypertour.using(Counting.class)
                        .withStop(() -> Counting.CALLS.get() > 5_000)
                        .applyTo(unasserted()),
                Shadowed.of(trucks, 999, 400, 7));

        assertThat(solved.served()).isEqualTo(World.ids(400));
        assertThat(Counting.CALLS).hasValueBetween(5_000, 8_000);
    }
}
