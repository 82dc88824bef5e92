package io.hypertour.timefold;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import ai.timefold.solver.core.api.score.HardMediumSoftScore;
import ai.timefold.solver.core.api.score.HardSoftScore;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import io.hypertour.timefold.bridge.ConfiguredModel;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every set-up on every kind of model, mostly under FULL_ASSERT or stricter. */
class ModelsTest {
    @ParameterizedTest
    @EnumSource
    void leavesPinnedVehiclesAndPrefixesAlone(SetUp setUp) {
        Shadowed day = Shadowed.of(3, 9, 20, 1);
        day.trucks.get(0).calls.addAll(day.calls.subList(0, 4));
        day.trucks.get(0).pinned = true;
        day.trucks.get(1).calls.addAll(day.calls.subList(4, 10));
        day.trucks.get(1).firstFree = 3;

        Shadowed solved = setUp.solve(Shadowed.config(), day);

        assertThat(solved.routes().get(0)).containsExactly(0, 1, 2, 3);
        assertThat(solved.routes().get(1)).startsWith(4, 5, 6);
        assertThat(solved.served()).isEqualTo(World.ids(20));
        assertThat(solved.score).isEqualTo(HardSoftScore.of(0, -solved.distance()));
        solved.calls.forEach(
                call -> assertThat(call.truck.calls.get(call.index)).isSameAs(call));
    }

    @ParameterizedTest
    @EnumSource
    void servesSeveralDepotsWithOpenEmptyAndAsymmetricRoutes(SetUp setUp) {
        Shadowed day = Shadowed.of(3, 4, 6, 2);
        day.calls.forEach(call -> call.slope = 2);
        day.trucks.get(0).open = true;
        day.trucks.get(1).x = 0;
        day.trucks.get(2).x = 50_000;

        Shadowed solved = solveAndCompare(setUp, day);

        assertThat(solved.routes().get(2)).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void keepsTimeWindowsThatTheShortestRouteBreaks(SetUp setUp) {
        Shadowed day = Shadowed.of(1, 99, 7, 3);
        long shortest = World.optimum(day.trucks, day.calls);
        for (Shadowed.Call call : day.calls) {
            call.ready = 2_000L * (call.id / 2) * 2;
            call.due = call.ready + 2_500;
        }
        assertThat(World.optimum(day.trucks, day.calls)).isBetween(shortest + 1, Long.MAX_VALUE - 1);
        if (setUp == SetUp.EACH_ROUTE) {
            // An algorithm sees only distances, so it must start from a feasible route and may not spoil it.
            day.trucks.get(0).calls.addAll(day.calls);
            assertThat(setUp.solve(Shadowed.config(), day).violation()).isZero();
        } else {
            solveAndCompare(setUp, day);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "SELECTOR"})
    void improvesManyRoutesUnderCapacitiesAndTimeWindows(SetUp setUp) {
        for (long window : new long[] {400, 1_000_000}) {
            Shadowed day = Shadowed.of(16, 20, 50, 11);
            for (Shadowed.Call call : day.calls) {
                call.demand = 1 + call.id % 5;
                call.ready = 400 + call.id % 7 * 300L;
                call.due = call.ready + window;
            }
            Shadowed built = SetUp.run(Shadowed.unasserted().withPhases(SetUp.HYPERTOUR.construction()), day);

            // To check each trial on so many stops would take long.
            Shadowed solved = setUp.solve(Shadowed.config().withEnvironmentMode(EnvironmentMode.STEP_ASSERT), day);

            assertThat(solved.served()).isEqualTo(World.ids(50));
            assertThat(solved.violation()).isZero();
            assertThat(solved.distance()).isLessThan(built.distance());
        }
    }

    @ParameterizedTest
    @EnumSource
    void solvesPlansOfNoneOneAndTwoStops(SetUp setUp) {
        for (int calls = 0; calls <= 2; calls++) {
            for (int trucks = 1; trucks <= 2; trucks++) {
                assertThat(setUp.solve(
                                        Shadowed.config().withEnvironmentMode(EnvironmentMode.STEP_ASSERT),
                                        Shadowed.of(trucks, 5, calls, 4))
                                .served())
                        .isEqualTo(World.ids(calls));
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void leavesOutWhatDoesNotFitWhenThatIsAllowed(SetUp setUp) {
        Selective day = new Selective();
        day.bikes = World.vans(2, 4, Selective.Bike::new);
        day.parcels = World.jobs(14, 5, Selective.Parcel::new);

        Selective solved = setUp.solve(Selective.config(), day);

        assertThat(solved.score).isEqualTo(HardMediumSoftScore.of(0, -6, -solved.distance()));
        assertThat(solved.parcels.stream().filter(parcel -> parcel.load == null))
                .hasSize(6);
        if (setUp.searchesWholePlan()) {
            Selective built = SetUp.run(Selective.config().withPhases(SetUp.HYPERTOUR.construction()), day);
            assertThat(solved.served()).isNotEqualTo(built.served());
        }
    }

    @ParameterizedTest
    @EnumSource
    void keepsEachStopInItsVehiclesValueRange(SetUp setUp) {
        Ranged day = new Ranged();
        day.jobs = World.jobs(15, 6, World.Job::new);
        day.specialists = World.vans(2, 99, Ranged.Specialist::new);
        day.specialists.get(0).skills = day.jobs.subList(0, 10);
        day.specialists.get(1).skills = day.jobs.subList(5, 15);

        Ranged solved = setUp.solve(Ranged.config(), day);

        assertThat(solved.served()).isEqualTo(World.ids(15));
        assertThat(solved.routes().get(0)).allMatch(id -> id < 10);
        assertThat(solved.routes().get(1)).allMatch(id -> id >= 5);
    }

    @ParameterizedTest
    @EnumSource
    void worksWithSimpleBendableAndDecimalScores(SetUp setUp) {
        Plain.Simple simple = new Plain.Simple();
        Plain.Bendable bendable = new Plain.Bendable();
        Plain.Decimal decimal = new Plain.Decimal();
        simple.jobs = bendable.jobs = decimal.jobs = World.jobs(7, 7, World.Job::new);
        simple.cars = bendable.cars = decimal.cars = World.vans(2, 4, Plain.Car::new);
        long optimum = World.optimum(simple.cars, simple.jobs);

        for (World.Day solved : List.of(
                setUp.solve(Plain.config(Plain.Simple.class, Plain.Car.class, Plain.SimpleRules.class), simple),
                setUp.solve(Plain.config(Plain.Bendable.class, Plain.Car.class, Plain.BendableRules.class), bendable),
                setUp.solve(Plain.config(Plain.Decimal.class, Plain.Car.class, Plain.DecimalRules.class), decimal))) {
            check(setUp, solved, 7, optimum);
        }
    }

    @Test
    void leavesBasicVariablesToTimefold() {
        Mixed day = Mixed.of(9);
        SolverConfig config = Mixed.config().withTerminationConfig(new TerminationConfig().withMoveCountLimit(500L));

        Mixed solved = SetUp.AUTO.solve(config, day);

        assertThat(solved.served()).isEqualTo(World.ids(9));
        assertThat(solved.rentals).allMatch(rental -> rental.size != null && rental.size >= rental.jobs.size());

        day.rentals.forEach(rental -> rental.size = 5);
        Mixed moved = SetUp.SELECTOR.solve(config, day);
        assertThat(moved.score.isFeasible()).isTrue();
        assertThat(moved.rentals).allMatch(rental -> rental.size == 5);
    }

    @PlanningEntity
    interface Staffed {
        @PlanningVariable
        String getDriver();
    }

    abstract static class StaffedCar extends Plain.Car implements Staffed {}

    @Test
    void findsVariablesThatAreInheritedOrOnGetters() {
        SolverConfig config = Mixed.config().withEntityClasses(StaffedCar.class);

        assertThat(new ConfiguredModel(config).withBasicVariables()).containsExactly(Staffed.class, StaffedCar.class);
    }

    private static Shadowed solveAndCompare(SetUp setUp, Shadowed day) {
        long optimum = World.optimum(day.trucks, day.calls);
        Shadowed solved = setUp.solve(Shadowed.config(), day);
        check(setUp, solved, day.calls.size(), optimum);
        assertThat(solved.score).isEqualTo(HardSoftScore.of(0, -solved.distance()));
        return solved;
    }

    private static void check(SetUp setUp, World.Day solved, int jobs, long optimum) {
        assertThat(solved.served()).isEqualTo(World.ids(jobs));
        assertThat(solved.violation()).isZero();
        assertThat(solved.distance()).isBetween(optimum, setUp.searchesWholePlan() ? optimum : 2 * optimum);
    }
}
