package io.hypertour.timefold;

import static io.hypertour.timefold.Shadowed.unasserted;
import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.score.HardSoftScore;
import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.phase.PhaseConfig;
import ai.timefold.solver.core.config.phase.custom.CustomPhaseConfig;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationCompositionStyle;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import io.hypertour.algorithm.Algorithms;
import io.hypertour.algorithm.Budget;
import io.hypertour.algorithm.Task;
import io.hypertour.problem.Tsp;
import io.hypertour.routing.search.SearchLimits;
import io.hypertour.timefold.bridge.phase.ConfiguredTermination;
import io.hypertour.timefold.bridge.phase.PhaseHost;
import io.hypertour.timefold.bridge.phase.RunningPhase;
import java.io.StringReader;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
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
        SolverConfig config = HYPERTOUR
                .withThreads(2)
                .withIterationLimit(60)
                .applyTo(Shadowed.config().withEnvironmentMode(EnvironmentMode.STEP_ASSERT));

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

    @Test
    void endsAtAStopSignalThatIsGivenOnlyOnce() {
        AtomicInteger looks = new AtomicInteger();
        SolverConfig endless =
                unasserted().withTerminationConfig(new TerminationConfig().withBestScoreLimit("0hard/0soft"));

        SetUp.run(HYPERTOUR.withStop(() -> looks.incrementAndGet() == 500).applyTo(endless), Shadowed.of(3, 9, 20, 1));

        assertThat(looks).hasValue(500);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void givesAWholePlanEvenIfStoppedAtOnce(int trucks) {
        Shadowed solved =
                SetUp.run(HYPERTOUR.withStop(() -> true).applyTo(Shadowed.config()), Shadowed.of(trucks, 99, 30, 7));

        assertThat(solved.served()).isEqualTo(World.ids(30));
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
                                .withEnvironmentMode(EnvironmentMode.STEP_ASSERT))
                .buildSolver();
        List<Shadowed> published = new ArrayList<>();
        solver.addEventListener(event -> published.add(event.getNewBestSolution()));

        Shadowed solved = solver.solve(Shadowed.of(12, 12, 120, 9));

        assertThat(published)
                .hasSizeGreaterThan(3)
                .allMatch(day -> day.score.equals(HardSoftScore.of(0, -day.distance())))
                .isSortedAccordingTo(Comparator.comparing(day -> day.score));
        assertThat(solved.routes())
                .isEqualTo(World.last(published).routes())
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

    /** Returns the limits of the first search, with a termination on the solver and one on the phase. */
    private static SearchLimits planned(TerminationConfig ofSolver, TerminationConfig ofPhase, boolean last) {
        AtomicReference<SearchLimits> seen = new AtomicReference<>();
        CustomPhaseConfig phase = SetUp.phaseOf(SetUp.command(call -> {
                    PhaseHost host = RunningPhase.of(call, ConfiguredTermination.UNKNOWN, true);
                    seen.set(new PhaseBudget(
                                    new PhaseSettings(),
                                    host,
                                    call.workingSolution().fleet(),
                                    () -> false)
                            .first());
                }))
                .withTerminationConfig(ofPhase);
        SolverConfig config =
                last ? unasserted().withPhases(phase) : unasserted().withPhases(phase, HYPERTOUR.construction());
        SetUp.run(config.withTerminationConfig(ofSolver), Shadowed.of(1, 9, 3, 1));
        return seen.get();
    }

    private static long hours(SearchLimits limits) {
        return Math.round(limits.remaining() / 3.6e12);
    }

    @Test
    void plansForTheTimeOfTheSolverAndOfThePhase() {
        TerminationConfig none = new TerminationConfig();
        TerminationConfig day = new TerminationConfig().withHoursSpentLimit(24L);
        TerminationConfig hourAndFeasible = new TerminationConfig()
                .withTerminationCompositionStyle(TerminationCompositionStyle.AND)
                .withHoursSpentLimit(1L)
                .withBestScoreFeasible(true);

        assertThat(planned(none, none, true).hasTime()).isFalse();
        assertThat(hours(planned(day, none, true))).isEqualTo(24);
        assertThat(hours(planned(day, none, false))).isEqualTo(12);
        assertThat(hours(planned(day, new TerminationConfig().withHoursSpentLimit(20L), false)))
                .isEqualTo(20);
        assertThat(hours(planned(day, hourAndFeasible, true))).isEqualTo(1);
        assertThat(planned(day, new TerminationConfig().withStepCountLimit(77), true)
                        .iterations())
                .isEqualTo(77);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void waitsForBothPartsOfItsOwnTerminationAndLogsItsStartAndEnd(boolean eachRoute) {
        TerminationConfig both = new TerminationConfig()
                .withTerminationCompositionStyle(TerminationCompositionStyle.AND)
                .withMillisecondsSpentLimit(1L)
                .withStepCountLimit(45);
        Hypertour hypertour = eachRoute ? HYPERTOUR.withAlgorithm(Algorithms.chainedLk()) : HYPERTOUR;
        try (CapturedLog log = new CapturedLog()) {
            SetUp.run(unasserted().withPhases(hypertour.phase().withTerminationConfig(both)), Shadowed.dealt(3, 24));

            assertThat(log.lines)
                    .filteredOn(line -> line.startsWith("INFO Hypertour phase (0) started"))
                    .hasSize(1);
            assertThat(log.searchEnds()).hasSize(1);
            assertThat(log.searchSteps()).isGreaterThanOrEqualTo(45);
        }
    }

    @Test
    void sharesTheTimeOfAMixedModelsLocalSearchAndLeavesTheOriginalAlone() {
        TerminationConfig hour = new TerminationConfig().withHoursSpentLimit(1L);
        SolverConfig config = Mixed.config().withPhases(new LocalSearchPhaseConfig().withTerminationConfig(hour));

        PhaseConfig<?> last = World.last(HYPERTOUR.applyTo(config).getPhaseConfigList());

        assertThat(last.getTerminationConfig().getSpentLimit()).hasMinutes(30);
        assertThat(hour.calculateTimeMillisSpentLimit()).isEqualTo(3_600_000);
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
