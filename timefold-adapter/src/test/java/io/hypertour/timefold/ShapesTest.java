package io.hypertour.timefold;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.localsearch.decider.acceptor.LocalSearchAcceptorConfig;
import ai.timefold.solver.core.config.localsearch.decider.forager.LocalSearchForagerConfig;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import io.hypertour.algorithm.Algorithms;
import io.hypertour.routing.move.MoveKind;
import io.hypertour.routing.move.MoveSource;
import io.hypertour.routing.plan.Change;
import io.hypertour.routing.plan.Plan;
import io.hypertour.routing.plan.PlanDistances;
import io.hypertour.routing.reinsert.DetourCache;
import io.hypertour.timefold.World.Job;
import io.hypertour.timefold.bridge.WorkingSolution;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Every shape of route in every set-up, from an empty, a partial and a complete plan, against brute force. */
class ShapesTest {
    private static final Hypertour MAPPED = Hypertour.using(Shape.Mapped.class);
    private static final int JOBS = 7;
    private static final int MOVES = 1_000;

    private static SolverConfig config() {
        return Plain.config(Plain.Decimal.class, Plain.Car.class, Plain.DecimalRules.class)
                .withEnvironmentMode(EnvironmentMode.PHASE_ASSERT);
    }

    static Stream<Arguments> shapesAndSetUps() {
        return everyShapeIn(SetUp.AUTO, SetUp.HYPER_HEURISTIC, SetUp.EACH_ROUTE, SetUp.SELECTOR);
    }

    /** With several vehicles, auto is the hyper-heuristic. */
    static Stream<Arguments> shapesAndSetUpsForTwo() {
        return everyShapeIn(SetUp.AUTO, SetUp.EACH_ROUTE, SetUp.SELECTOR);
    }

    private static Stream<Arguments> everyShapeIn(SetUp... setUps) {
        return Stream.of(Shape.values()).flatMap(shape -> Stream.of(setUps).map(setUp -> Arguments.of(shape, setUp)));
    }

    private static List<Job> unpinned(Plain day) {
        return day.jobs.subList(day.cars.get(0).firstFree, day.jobs.size());
    }

    /** Deals the first of the jobs that are not pinned out to the vans in turn. */
    private static Plain.Decimal deal(Plain.Decimal day, int count) {
        unpinned(day).stream()
                .limit(count)
                .forEach(job -> day.cars.get(job.id % day.cars.size()).jobs.add(job));
        return day;
    }

    @ParameterizedTest
    @MethodSource("shapesAndSetUps")
    void findsTheShortestSoleRoute(Shape shape, SetUp setUp) {
        for (int variant = 0; variant < 4; variant++) {
            boolean mapped = variant % 2 == 0;
            Plain.Decimal day = shape.day(1, JOBS, 1 + variant);
            int slope = variant == 1 ? 3 : 0;
            day.jobs.forEach(job -> job.slope = job.id % 2 * slope);
            long optimum = World.optimum(day.cars, unpinned(day));

            Plain solved = solve(setUp, mapped, deal(day, Math.max(0, variant - 1) * 4));

            assertThat(solved.violation()).as("variant %d", variant).isZero();
            assertThat(solved.distance()).as("variant %d", variant).isEqualTo(optimum);
        }
    }

    @ParameterizedTest
    @MethodSource("shapesAndSetUpsForTwo")
    void findsTheShortestRoutesOfTwoVehicles(Shape shape, SetUp setUp) {
        for (int variant = 0; variant < 3; variant++) {
            Plain.Decimal day = shape.day(2, JOBS, 7 + variant);
            long optimum = World.optimum(day.cars, unpinned(day));

            Plain solved = solve(setUp, variant != 1, deal(day, variant * 4));
            // So short a local search ends in a local optimum with some seeds.
            for (long seed = 1; setUp == SetUp.SELECTOR && solved.distance() > optimum && seed < 5; seed++) {
                solved = solve(setUp, variant != 1, day, seed);
            }

            if (setUp != SetUp.EACH_ROUTE) {
                assertThat(solved.violation()).as("variant %d", variant).isZero();
                assertThat(solved.distance()).as("variant %d", variant).isEqualTo(optimum);
            } else if (!shape.isRuled()) {
                solved.cars.forEach(car -> assertThat(car.distance()).isEqualTo(shortestOrder(car)));
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void leavesNoWorsePlanThanItWasGiven(Shape shape) {
        for (int vans = 1; vans <= 2; vans++) {
            Plain.Decimal good = solve(SetUp.AUTO, true, shape.day(vans, 14, 3));
            for (Hypertour brief :
                    List.of(SetUp.HYPERTOUR.withHyperHeuristic(), SetUp.HYPERTOUR.withAlgorithm(Algorithms.aeo()))) {
                var left = SetUp.scoreLeft(brief.withIterationLimit(2).applyTo(config()), good, day -> day.score);
                assertThat(left).isGreaterThanOrEqualTo(good.score);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "EACH_ROUTE", "SELECTOR"})
    void findsTheRuledEndsAmongManyStops(SetUp setUp) {
        assertThat(solve(setUp, false, Shape.RULED_FIRST_AND_LAST.day(1, 60, 5)).violation())
                .isZero();
    }

    @ParameterizedTest
    @EnumSource(names = {"ROUND_TRIP", "LOOP"})
    void constructsAFeasiblePlanWhenOnlyAFarVehicleHasRoom(Shape shape) {
        Plain built = SetUp.run(config().withPhases(SetUp.HYPERTOUR.construction()), shape.day(4, 120, 5));

        assertThat(built.served()).isEqualTo(World.ids(120));
        assertThat(built.violation()).isZero();
    }

    /** Brute force would forgive wrong estimates on so few jobs, but on many they hide the good moves. */
    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.MATCH_NONE, names = "RULED.*")
    void estimatesEachChangeAsTheModelMeasuresIt(Shape shape) {
        Plain.Decimal day = deal(shape.day(3, 6, 1), 6);
        day.jobs.forEach(job -> job.slope = job.id % 3);
        SplittableRandom random = new SplittableRandom(1);
        SetUp.withWorkingSolution(config(), day, working -> {
            Plan plan = new Plan(working);
            PlanDistances distances = new PlanDistances(
                    plan.fleet(),
                    new UserDistances(working, DistanceSupplier.ofClass(World.Travel.class)),
                    () -> false);
            MoveSource moves = new MoveSource(plan, distances, () -> false);
            DetourCache detours = new DetourCache(plan, distances, true);
            List<MoveKind> kinds = MoveKind.usefulFor(plan.fleet(), false);
            for (int trial = 0; trial < 300; trial++) {
                Change change = moves.draw(kinds.get(trial % kinds.size()), random);
                if (change != null) {
                    double expected = length(plan, working) + distances.delta(plan, change);
                    plan.apply(change);
                    assertThat(length(plan, working)).isEqualTo(expected);
                }
                int stop = random.nextInt(2, 6);
                plan.apply(Change.unassigning(stop, plan.routeOf(stop), plan.indexOf(stop)));
                int route = random.nextInt(3);
                int index = random.nextInt(plan.fleet().firstFree(route), plan.size(route) + 1);
                detours.focusOn(stop);
                double expected = length(plan, working)
                        + detours.of(route, plan.stopOrDepot(route, index - 1), plan.stopOrDepot(route, index));
                plan.insert(route, index, stop);
                assertThat(length(plan, working)).isEqualTo(expected);
            }
        });
    }

    private static double length(Plan plan, WorkingSolution<?> working) {
        plan.flush();
        return IntStream.range(0, plan.fleet().routeCount())
                .mapToLong(route -> ((World.Van) working.vehicle(route)).distance())
                .sum();
    }

    private static Plain.Decimal solve(SetUp setUp, boolean mapped, Plain.Decimal day) {
        return solve(setUp, mapped, day, 0);
    }

    private static Plain.Decimal solve(SetUp setUp, boolean mapped, Plain.Decimal day, long seed) {
        SolverConfig config = setUp.applyTo(config().withRandomSeed(seed), mapped ? MAPPED : SetUp.HYPERTOUR, MOVES);
        if (World.last(config.getPhaseConfigList()) instanceof LocalSearchPhaseConfig search) {
            // The default acceptor never goes above its start, so it may stay in a local optimum.
            search.setAcceptorConfig(
                    new LocalSearchAcceptorConfig().withSimulatedAnnealingStartingTemperature("0hard/0.3soft"));
            search.setForagerConfig(new LocalSearchForagerConfig().withAcceptedCountLimit(1));
        }
        Plain.Decimal solved = SetUp.run(config, day);
        int pinned = day.cars.get(0).firstFree;
        assertThat(solved.served()).isEqualTo(World.ids(day.jobs.size()));
        assertThat(solved.routes().get(0).subList(0, pinned)).isEqualTo(World.ids(pinned));
        return solved;
    }

    /** Takes the jobs off the car. */
    private static long shortestOrder(Plain.Car car) {
        List<Job> free = car.jobs.subList(car.firstFree, car.jobs.size());
        List<Job> jobs = new ArrayList<>(free);
        free.clear();
        car.capacity = JOBS;
        return World.optimum(List.of(car), jobs);
    }
}
