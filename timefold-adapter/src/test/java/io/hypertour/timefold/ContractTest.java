package io.hypertour.timefold;

import static ai.timefold.solver.core.config.solver.termination.TerminationCompositionStyle.AND;
import static ai.timefold.solver.core.config.solver.termination.TerminationCompositionStyle.OR;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import ai.timefold.solver.core.api.score.HardSoftScore;
import ai.timefold.solver.core.api.score.SimpleScore;
import ai.timefold.solver.core.api.score.calculator.EasyScoreCalculator;
import ai.timefold.solver.core.api.solver.SolverConfigOverride;
import ai.timefold.solver.core.api.solver.SolverJob;
import ai.timefold.solver.core.api.solver.SolverJobBuilder;
import ai.timefold.solver.core.api.solver.SolverManager;
import ai.timefold.solver.core.api.solver.SolverStatus;
import ai.timefold.solver.core.api.solver.change.ProblemChange;
import ai.timefold.solver.core.config.constructionheuristic.ConstructionHeuristicPhaseConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.score.director.ScoreDirectorFactoryConfig;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.SolverManagerConfig;
import ai.timefold.solver.core.config.solver.termination.DiminishedReturnsTerminationConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationCompositionStyle;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What a user of Timefold relies on. Each test runs on plain Timefold, which shows that it is Timefold's behaviour, and
 * again after {@code applyTo}. Times are only checked from below, and the time-out turns a hang into a failure.
 */
@Timeout(120)
@ParameterizedClass
@EnumSource(ContractTest.Engine.class)
class ContractTest {
    private static final long MILLIS = 30;
    private static final int STEPS = 12;
    private static final long COUNT = 1_500;
    private static final int CALLS = 12;

    /** Far better than the plans that the tests start from. */
    private static final String GOOD_SCORE = "0hard/-4300soft";

    enum Engine {
        TIMEFOLD,
        HYPERTOUR
    }

    enum Level {
        SOLVER,
        PHASE,
        OVERRIDE
    }

    /** Every termination, and how to see from outside that it was met. */
    enum Limit {
        // Hypertour keeps back the few milliseconds that its last publishing takes.
        SPENT(config -> config.withMillisecondsSpentLimit(MILLIS), end -> end.millis >= MILLIS - 5),
        UNIMPROVED_SPENT(config -> config.withUnimprovedMillisecondsSpentLimit(MILLIS), end -> end.millis >= MILLIS),
        UNIMPROVED_THRESHOLD(
                config -> config.withUnimprovedMillisecondsSpentLimit(MILLIS)
                        .withUnimprovedScoreDifferenceThreshold("0hard/50soft"),
                end -> end.millis >= MILLIS),
        DIMINISHED_RETURNS(
                config -> config.withDiminishedReturnsConfig(
                        new DiminishedReturnsTerminationConfig().withSlidingWindowMilliseconds(MILLIS)),
                end -> end.millis >= MILLIS),
        BEST_SCORE(
                config -> config.withBestScoreLimit(GOOD_SCORE),
                end -> end.plan.score.compareTo(HardSoftScore.parseScore(GOOD_SCORE)) >= 0),
        FEASIBLE(config -> config.withBestScoreFeasible(true), end -> end.plan.violation() == 0),
        STEP_COUNT(config -> config.withStepCountLimit(STEPS), end -> end.steps >= STEPS),
        UNIMPROVED_STEP_COUNT(config -> config.withUnimprovedStepCountLimit(STEPS), end -> end.steps >= STEPS),
        SCORE_CALCULATION_COUNT(
                config -> config.withScoreCalculationCountLimit(COUNT), end -> end.calculations >= COUNT),
        MOVE_COUNT(config -> config.withMoveCountLimit(COUNT), end -> end.moves >= COUNT);

        final UnaryOperator<TerminationConfig> setting;
        final Predicate<End> isMet;

        Limit(UnaryOperator<TerminationConfig> setting, Predicate<End> isMet) {
            this.setting = setting;
            this.isMet = isMet;
        }

        TerminationConfig alone() {
            return setting.apply(new TerminationConfig());
        }

        /** In an AND on the solver, Timefold does not wait for those that only a phase can have. */
        boolean isAwaitedAt(Level level) {
            return level == Level.PHASE
                    || !List.of(STEP_COUNT, UNIMPROVED_STEP_COUNT, DIMINISHED_RETURNS)
                            .contains(this);
        }
    }

    record End(Shadowed plan, long millis, long steps, long moves, long calculations) {}

    @Parameter
    Engine engine;

    private final CapturedLog log = new CapturedLog();
    private final List<AutoCloseable> managers = new ArrayList<>();

    @AfterEach
    void close() throws Exception {
        for (AutoCloseable manager : managers) {
            manager.close();
        }
        log.close();
    }

    private <S> SolverJobBuilder<S> job(SolverConfig config, S problem) {
        SolverManager<S> manager = SolverManager.create(
                engine == Engine.HYPERTOUR ? SetUp.HYPERTOUR.applyTo(config) : config,
                new SolverManagerConfig().withParallelSolverCount("1"));
        managers.add(manager);
        return manager.solveBuilder().withProblemId(1).withProblem(problem);
    }

    private static SolverConfig endingAt(TerminationConfig termination) {
        return Shadowed.unasserted().withTerminationConfig(termination);
    }

    private static TerminationConfig aDay() {
        return new TerminationConfig().withDaysSpentLimit(1L);
    }

    private static TerminationConfig joined(TerminationCompositionStyle style, TerminationConfig... parts) {
        return new TerminationConfig().withTerminationCompositionStyle(style).withTerminationConfigList(List.of(parts));
    }

    /** A whole plan that is long, and late at its last call. */
    private static Shadowed poorPlan(int trucks) {
        Shadowed day = Shadowed.dealt(trucks, CALLS);
        World.last(day.calls).due = 900;
        assertThat(day.violation()).isPositive();
        return day;
    }

    private End solve(Level level, TerminationConfig termination, Shadowed day) throws Exception {
        assumeFalse(
                engine == Engine.TIMEFOLD && level == Level.PHASE && hasThreshold(termination),
                "Timefold's own local search throws a NullPointerException with a threshold on the phase.");
        LocalSearchPhaseConfig search = new LocalSearchPhaseConfig();
        search.setTerminationConfig(termination);
        SolverJobBuilder<Shadowed> builder = switch (level) {
            case SOLVER -> job(endingAt(termination), day);
            case PHASE -> job(Shadowed.unasserted().withPhases(new ConstructionHeuristicPhaseConfig(), search), day);
            case OVERRIDE ->
                job(endingAt(new TerminationConfig().withMillisecondsSpentLimit(0L)), day)
                        .withConfigOverride(new SolverConfigOverride().withTerminationConfig(termination));
        };
        SolverJob<Shadowed> job = builder.run();
        Shadowed plan = job.getFinalBestSolution();
        assertThat(plan.served()).isEqualTo(World.ids(day.calls.size()));
        assertThat(plan.score).isEqualTo(HardSoftScore.of(-plan.violation(), -plan.distance()));
        return new End(
                plan,
                job.getSolvingDuration().toMillis(),
                log.searchSteps(),
                job.getMoveEvaluationCount(),
                job.getScoreCalculationCount());
    }

    private static boolean hasThreshold(TerminationConfig termination) {
        List<TerminationConfig> parts =
                Objects.requireNonNullElse(termination.getTerminationConfigList(), List.of(termination));
        return parts.stream().anyMatch(part -> part.getUnimprovedScoreDifferenceThreshold() != null);
    }

    /** A sole route has a search of its own, which calculates few scores. */
    static Stream<Arguments> terminations() {
        return Stream.of(Limit.values())
                .flatMap(limit -> Stream.concat(
                        Stream.of(Level.values()).map(level -> Arguments.of(limit, level, 3)),
                        Stream.of(Arguments.of(limit, Level.SOLVER, 1))));
    }

    @ParameterizedTest
    @MethodSource("terminations")
    void endsWhenATerminationIsMet(Limit limit, Level level, int trucks) throws Exception {
        assertThat(solve(level, limit.alone(), poorPlan(trucks))).matches(limit.isMet);
    }

    @ParameterizedTest
    @MethodSource("terminations")
    void endsWhenEitherIsMet(Limit limit, Level level, int trucks) throws Exception {
        assertThat(solve(level, joined(OR, aDay(), limit.alone()), poorPlan(trucks)))
                .matches(limit.isMet);
    }

    @ParameterizedTest
    @MethodSource("terminations")
    void goesOnUntilBothAreMet(Limit limit, Level level, int trucks) throws Exception {
        TerminationConfig soon = new TerminationConfig().withMillisecondsSpentLimit(5L);

        End end = solve(level, joined(AND, soon, limit.alone()), poorPlan(trucks));

        assertThat(end.millis).isGreaterThanOrEqualTo(5);
        assertThat(end).matches(limit.isAwaitedAt(level) ? limit.isMet : any -> true);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void stopsCloseToACount(int trucks) throws Exception {
        assertThat(solve(Level.SOLVER, Limit.STEP_COUNT.alone(), poorPlan(trucks)).steps)
                .isEqualTo(STEPS);
        assertThat(solve(Level.SOLVER, Limit.MOVE_COUNT.alone(), poorPlan(trucks)).moves)
                .isBetween(COUNT, COUNT + 200);
        assertThat(solve(Level.SOLVER, Limit.SCORE_CALCULATION_COUNT.alone(), poorPlan(trucks)).calculations)
                .isBetween(COUNT, COUNT + 200);
    }

    @Test
    void countsUnimprovedStepsFromTheLastImprovement() throws Exception {
        Shadowed day = Shadowed.dealt(15, 150);
        day.trucks.forEach(truck -> truck.capacity = 11);

        assertThat(solve(Level.SOLVER, Limit.UNIMPROVED_STEP_COUNT.alone(), day).steps)
                .isGreaterThan(STEPS + 3);
    }

    @Test
    void improvesAFeasiblePlanUntilItIsFeasibleAndUnimproved() throws Exception {
        Shadowed day = Shadowed.dealt(3, CALLS);
        TerminationConfig both = joined(AND, Limit.FEASIBLE.alone(), Limit.UNIMPROVED_SPENT.alone());

        assertThat(solve(Level.SOLVER, both, day)).matches(Limit.UNIMPROVED_SPENT.isMet);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void callsEachConsumerOfAJob(int trucks) throws Exception {
        List<String> calls = new CopyOnWriteArrayList<>();
        List<Shadowed> best = new CopyOnWriteArrayList<>();
        CompletableFuture<Shadowed> first = new CompletableFuture<>();
        CompletableFuture<Shadowed> last = new CompletableFuture<>();

        SolverJob<Shadowed> job = job(endingAt(Limit.MOVE_COUNT.alone()), Shadowed.of(trucks, 99, 20, 3))
                .withSolverJobStartedEventConsumer(event -> calls.add("started"))
                .withFirstInitializedSolutionEventConsumer(event -> {
                    calls.add(event.isTerminatedEarly() ? "cut short" : "initialized");
                    first.complete(event.solution());
                })
                .withBestSolutionEventConsumer(event -> best.add(event.solution()))
                .withFinalBestSolutionEventConsumer(event -> {
                    calls.add("final");
                    last.complete(event.solution());
                })
                .withExceptionHandler((id, exception) -> last.completeExceptionally(exception))
                .run();

        assertThat(last.get().routes()).isEqualTo(job.getFinalBestSolution().routes());
        assertThat(calls).containsExactly("started", "initialized", "final");
        assertThat(first.get().served()).isEqualTo(World.ids(20));
        assertThat(first.get().score.softScore()).isEqualTo(-first.get().distance());
        assertThat(best.stream().map(plan -> plan.score).toList()).isSorted().endsWith(last.get().score);
        assertThat(job.getMoveEvaluationSpeed()).isPositive();
    }

    @Test
    void handsOverTheFirstSolutionOfAMixedModelOnceAndLongBeforeTheEnd() throws Exception {
        BlockingQueue<Mixed> first = new LinkedBlockingQueue<>();
        CompletableFuture<Mixed> last = new CompletableFuture<>();
        SolverJob<Mixed> job = job(Mixed.config().withTerminationConfig(aDay()), Mixed.of(CALLS))
                .withFirstInitializedSolutionEventConsumer(event -> first.add(event.solution()))
                .withFinalBestSolutionEventConsumer(event -> last.complete(event.solution()))
                .run();

        assertThat(first.take().served()).isEqualTo(World.ids(CALLS));
        job.terminateEarly();
        last.get();
        assertThat(first).isEmpty();
    }

    @Test
    void searchesTheBasicVariablesOfAMixedModelWithinTheMoveCount() throws Exception {
        SolverJob<Mixed> job = job(
                        Mixed.config()
                                .withEnvironmentMode(EnvironmentMode.PHASE_ASSERT)
                                .withTerminationConfig(new TerminationConfig().withMoveCountLimit(4 * COUNT)),
                        Mixed.of(CALLS))
                .run();
        job.getFinalBestSolution();

        assertThat(job.getMoveEvaluationCount()).isEqualTo(4 * COUNT);
        assertThat(log.lines).anyMatch(line -> line.startsWith("INFO Local Search phase"));
        assertThat(log.searchSteps()).isPositive();
    }

    @Test
    void givesAFailureToTheExceptionHandler() throws Exception {
        Shadowed day = Shadowed.of(3, 99, CALLS, 3);
        day.trucks.get(0).calls.add(new Shadowed.Call());
        CompletableFuture<Throwable> failure = new CompletableFuture<>();

        job(endingAt(aDay()), day)
                .withExceptionHandler((id, exception) -> failure.complete(exception))
                .run();

        assertThat(failure.get()).isInstanceOf(RuntimeException.class);
    }

    private static ProblemChange<Shadowed> addingCall(int id) {
        return (day, director) ->
                director.addEntity(World.jobs(id + 1, 99, Shadowed.Call::new).get(id), day.calls::add);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void restartsAfterAProblemChangeAndEndsAtTerminateEarly(int trucks) throws Exception {
        BlockingQueue<Shadowed> first = new LinkedBlockingQueue<>();
        SolverJob<Shadowed> job = job(endingAt(aDay()), Shadowed.of(trucks, 99, CALLS, 3))
                .withFirstInitializedSolutionEventConsumer(event -> first.add(event.solution()))
                .withBestSolutionEventConsumer(event -> {})
                .run();
        assertThat(first.take().served()).isEqualTo(World.ids(CALLS));

        job.addProblemChange(addingCall(CALLS)).get();
        assertThat(first.take().served()).isEqualTo(World.ids(CALLS + 1));
        assertThat(job.getSolverStatus()).isEqualTo(SolverStatus.SOLVING_ACTIVE);
        job.terminateEarly();

        assertThat(job.isTerminatedEarly()).isTrue();
        assertThat(job.getFinalBestSolution().served()).isEqualTo(World.ids(CALLS + 1));
        assertThat(first).isEmpty();
        assertThat(log.lines).noneMatch(line -> line.startsWith("WARN"));
    }

    @Test
    void waitsForProblemChangesAsADaemon() throws Exception {
        SolverConfig config = endingAt(Limit.MOVE_COUNT.alone());
        config.setDaemon(true);
        SolverJob<Shadowed> job = job(config, Shadowed.of(3, 99, CALLS, 3))
                .withBestSolutionEventConsumer(event -> {})
                .run();

        for (int added = 0; added < 3; added++) {
            awaitSearches(added + 1);
            assertThat(job.getSolverStatus()).isEqualTo(SolverStatus.SOLVING_ACTIVE);
            job.addProblemChange(addingCall(CALLS + added)).get();
        }
        // Timefold fails if terminateEarly comes while it restarts.
        awaitSearches(4);
        job.terminateEarly();

        assertThat(job.getFinalBestSolution().served()).isEqualTo(World.ids(CALLS + 3));
    }

    private void awaitSearches(int count) throws InterruptedException {
        while (log.searchEnds().size() < count) {
            Thread.sleep(1);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"MOVE_COUNT", "UNIMPROVED_STEP_COUNT", "SCORE_CALCULATION_COUNT"})
    void logsANormalEndWithItsSpeedAndNoWarning(Limit limit) throws Exception {
        solve(Level.SOLVER, limit.alone(), Shadowed.of(3, 99, CALLS, 3));

        assertThat(log.lines)
                .noneMatch(line -> line.startsWith("WARN"))
                .anyMatch(
                        line -> line.matches(
                                "INFO (Local Search|Hypertour) phase \\(\\d\\) ended: time spent \\(\\d+\\), "
                                        + "best score \\(0hard/-\\d+soft\\), move evaluation speed \\([1-9]\\d*/sec\\), step total \\([1-9]\\d*\\)\\."))
                .anyMatch(line -> line.matches("INFO Solving ended.*speed \\([1-9]\\d*/sec.*"));
    }

    /** Is wrong only about overloaded plans, which a search from a feasible one tries but never keeps. */
    public static class WrongWhenOverloaded implements EasyScoreCalculator<Plain.Simple, SimpleScore> {
        @Override
        public SimpleScore calculateScore(Plain.Simple day) {
            return SimpleScore.of(-200_000 * day.violation() - day.distance());
        }
    }

    private Plain.Simple solveCorrupted(EnvironmentMode mode) throws Exception {
        Plain.Simple day = new Plain.Simple();
        day.cars = World.vans(3, 4, Plain.Car::new);
        day.jobs = World.jobs(CALLS, 1, World.Job::new);
        day.jobs.forEach(job -> day.cars.get(job.id % 3).jobs.add(job));
        SolverConfig config = Plain.config(Plain.Simple.class, Plain.Car.class, WrongWhenOverloaded.class)
                .withEnvironmentMode(mode)
                .withTerminationConfig(Limit.MOVE_COUNT.alone());
        config.getScoreDirectorFactoryConfig()
                .setAssertionScoreDirectorFactory(
                        new ScoreDirectorFactoryConfig().withEasyScoreCalculatorClass(Plain.SimpleRules.class));
        return job(config, day)
                .withExceptionHandler((id, exception) -> {})
                .run()
                .getFinalBestSolution();
    }

    @ParameterizedTest
    @EnumSource(names = {"NON_INTRUSIVE_FULL_ASSERT", "FULL_ASSERT", "TRACKED_FULL_ASSERT"})
    void findsACorruptionThatOnlyTrialMovesShow(EnvironmentMode mode) throws Exception {
        assertThat(solveCorrupted(EnvironmentMode.STEP_ASSERT).violation()).isZero();
        assertThatThrownBy(() -> solveCorrupted(mode)).rootCause().hasMessageContaining("Score corruption");
    }
}
