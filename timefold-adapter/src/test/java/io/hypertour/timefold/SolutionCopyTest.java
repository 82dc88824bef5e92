package io.hypertour.timefold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import ai.timefold.solver.core.api.domain.solution.ConstraintWeightOverrides;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.cloner.SolutionCloner;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.score.HardSoftScore;
import ai.timefold.solver.core.api.score.SimpleScore;
import ai.timefold.solver.core.api.score.calculator.IncrementalScoreCalculator;
import ai.timefold.solver.core.config.score.director.ScoreDirectorFactoryConfig;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import io.hypertour.routing.move.MoveKind;
import io.hypertour.routing.move.MoveSource;
import io.hypertour.routing.plan.Change;
import io.hypertour.routing.plan.Plan;
import io.hypertour.routing.plan.Routes;
import io.hypertour.routing.plan.WorkingCopy;
import io.hypertour.routing.plan.WorkingPlan;
import io.hypertour.timefold.Shadowed.Call;
import io.hypertour.timefold.Shadowed.Truck;
import io.hypertour.timefold.World.Job;
import io.hypertour.timefold.World.Van;
import io.hypertour.timefold.bridge.CommandCall;
import io.hypertour.timefold.bridge.SolutionCopy;
import io.hypertour.timefold.bridge.WorkingSolution;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolutionCopyTest {

    @Test
    void copiesPinsAndCascadingShadows() {
        Shadowed day = Shadowed.of(4, 4, 14, 1);
        day.calls.forEach(call -> call.due = 700);
        day.trucks.get(0).calls.addAll(day.calls.subList(0, 3));
        day.trucks.get(0).firstFree = 2;
        day.trucks.get(1).calls.addAll(day.calls.subList(3, 5));
        day.trucks.get(1).pinned = true;

        checkCopies(Shadowed.config(), day);
    }

    @Test
    void copiesOptionalStopsAndDeclarativeShadows() {
        Selective day = new Selective();
        day.bikes = World.vans(3, 3, Selective.Bike::new);
        day.parcels = World.jobs(12, 1, Selective.Parcel::new);

        checkCopies(Selective.config(), day);
    }

    @Test
    void copiesTheRangeOfEachVehicle() {
        Ranged day = new Ranged();
        day.jobs = World.jobs(12, 1, Job::new);
        day.specialists = World.vans(3, 99, Ranged.Specialist::new);
        for (int i = 0; i < 3; i++) {
            day.specialists.get(i).skills = new ArrayList<>(day.jobs.subList(3 * i, 3 * i + 6));
        }

        checkCopies(Ranged.config(), day);
    }

    @Test
    void givesTheCopyAnIncrementalCalculatorOfItsOwn() {
        Plain.Simple day = new Plain.Simple();
        day.cars = World.vans(3, 99, Plain.Car::new);
        day.jobs = World.jobs(12, 1, Job::new);

        checkCopies(
                new SolverConfig()
                        .withSolutionClass(Plain.Simple.class)
                        .withEntityClasses(Plain.Car.class)
                        .withScoreDirectorFactory(new ScoreDirectorFactoryConfig()
                                .withIncrementalScoreCalculatorClass(RunningTotal.class)),
                day);
    }

    @ParameterizedTest
    @CsvSource({"8, 14", "7, 2", "5, 1", "1, 6"})
    void keepsNumbersAndWeightsWhenVehiclesAreInASet(int trucks, int calls) {
        checkCopies(config(InASet.class), fill(new InASet(), trucks, calls));
    }

    @Test
    void keepsNumbersWhenTheUsersClonerReordersEverything() {
        checkCopies(config(SelfCloned.class), fill(new SelfCloned(), 5, 14));
    }

    @ParameterizedTest
    @CsvSource({
        "SHARES_STOPS, shares planning entities",
        "SHARES_LISTS, shares planning entities or their lists",
        "DROPS_A_VEHICLE, another number of vehicles",
        "EMPTIES_LISTS, does not keep the lists",
        "FORGETS_WEIGHTS, scores ("
    })
    void refusesAFaultyCloneAndLeavesTheOriginalAlone(Fault fault, String cause) {
        SelfCloned day = fill(new SelfCloned(), 3, 6);
        day.trucks.iterator().next().calls.addAll(day.calls);
        Consumer<CommandCall<SelfCloned>> command = call -> {
            WorkingSolution<?> working = call.workingSolution();
            String before = state(working);
            call.director().getWorkingSolution().fault = fault;

            assertThatIllegalStateException()
                    .isThrownBy(() -> copy(working))
                    .withMessageContainingAll(SelfCloned.class.getName(), cause, "use one thread");

            call.director().getWorkingSolution().fault = null;
            assertThat(state(working)).isEqualTo(before);
        };

        SetUp.inCommand(config(SelfCloned.class).withEnvironmentMode(EnvironmentMode.NO_ASSERT), day, command);
    }

    @Test
    void addsItsScoreCalculationsToTheSolversOnce() {
        List<Long> added = new ArrayList<>();
        Consumer<CommandCall<Shadowed>> command = call -> {
            var director = call.director();
            for (int scores : new int[] {0, 25}) {
                WorkingCopy copy = copy(call.workingSolution());
                long before = director.getCalculationCount();
                IntStream.range(0, scores).forEach(i -> copy.plan().score());
                copy.close();
                copy.close();
                added.add(director.getCalculationCount() - before);
            }
        };

        SetUp.inCommand(Shadowed.config(), Shadowed.of(2, 9, 5, 1), command);

        assertThat(added.get(1) - added.get(0)).isEqualTo(25);
    }

    private static WorkingCopy copy(WorkingSolution<?> working) {
        return new SolutionCopy(
                working, new UserDistances(working, DistanceSupplier.ofClass(World.Travel.class))::forCopy);
    }

    /** Copies a plan as it was given, half built and complete. Each copy is changed by another thread. */
    private static <S> void checkCopies(SolverConfig config, S day) {
        SetUp.withWorkingSolution(config, day, working -> {
            for (int round = 0; round < 3; round++) {
                String before = state(working);
                try (WorkingCopy copy = copy(working)) {
                    checkNumbers(working, copy);
                    assertThat(state(copy.plan())).isEqualTo(before);
                    int placed = (round + 1) * working.fleet().stopCount() / 2;

                    List<String> ofCopy = CompletableFuture.supplyAsync(() -> change(copy.plan(), placed))
                            .join();

                    assertThat(state(working)).isEqualTo(before);
                    assertThat(change(working, placed)).isEqualTo(ofCopy);
                }
            }
        });
    }

    private static void checkNumbers(WorkingSolution<?> working, WorkingCopy copy) {
        WorkingSolution<?> clone = (WorkingSolution<?>) copy.plan();
        for (int route = 0; route < working.fleet().routeCount(); route++) {
            assertThat(clone.vehicle(route)).isNotSameAs(working.vehicle(route));
            assertThat(clone.fleet().firstFree(route)).isEqualTo(working.fleet().firstFree(route));
            for (int stop = 0; stop < working.fleet().stopCount(); stop++) {
                Job job = (Job) working.element(stop);
                assertThat(((Job) clone.element(stop)).id).isEqualTo(job.id);
                assertThat(copy.distances().fromDepot(route, stop))
                        .isEqualTo(World.out((Van) working.vehicle(route), job));
            }
        }
    }

    /** Places the first stops and makes random moves. Returns the state after each change. */
    private static List<String> change(WorkingPlan working, int placed) {
        List<String> states = new ArrayList<>();
        SplittableRandom random = new SplittableRandom(placed);
        Plan plan = new Plan(working);
        for (int stop : plan.unassigned()) {
            int[] routes = IntStream.of(plan.fleet().openRoutes())
                    .filter(route -> plan.fleet().allows(route, stop))
                    .toArray();
            if (stop < placed) {
                int route = routes[random.nextInt(routes.length)];
                plan.insert(route, plan.size(route), stop);
                plan.flush();
                states.add(state(working));
            }
        }
        MoveSource moves = new MoveSource(working, null, () -> false);
        List<MoveKind> kinds = MoveKind.usefulFor(working.fleet(), false);
        for (int trial = 0; trial < 40; trial++) {
            Change change = moves.draw(kinds.get(trial % kinds.size()), random);
            if (change != null) {
                working.apply(change);
                states.add(state(working));
            }
        }
        return states;
    }

    private static String state(WorkingPlan plan) {
        List<String> places = IntStream.range(0, plan.fleet().stopCount())
                .mapToObj(stop ->
                        plan.routeOf(stop) == Routes.UNASSIGNED ? "-" : plan.routeOf(stop) + ":" + plan.indexOf(stop))
                .toList();
        List<List<Integer>> routes = IntStream.range(0, plan.fleet().routeCount())
                .mapToObj(route -> IntStream.of(plan.stops(route, 0, plan.size(route)))
                        .boxed()
                        .toList())
                .toList();
        return routes + " " + places + " " + plan.score();
    }

    private static SolverConfig config(Class<? extends InASet> solution) {
        return Shadowed.config().withSolutionClass(solution);
    }

    /** Gives each truck a depot of its own, so that no two can be mistaken for each other. */
    private static <S extends InASet> S fill(S day, int trucks, int calls) {
        Shadowed parts = Shadowed.of(trucks, 2, calls, 1);
        parts.trucks.forEach(truck -> truck.x = 100 * truck.key);
        day.trucks = new HashSet<>(parts.trucks);
        day.calls = parts.calls;
        day.weights = ConstraintWeightOverrides.of(Map.of("Distance", HardSoftScore.ofSoft(7)));
        return day;
    }

    @PlanningSolution
    public static class InASet {
        @PlanningEntityCollectionProperty
        public Collection<Truck> trucks;

        @PlanningEntityCollectionProperty
        @ValueRangeProvider
        public List<Call> calls;

        public ConstraintWeightOverrides<HardSoftScore> weights;

        @PlanningScore
        public HardSoftScore score;
    }

    @PlanningSolution(solutionCloner = ShufflingCloner.class)
    public static class SelfCloned extends InASet {
        Fault fault;
    }

    enum Fault {
        SHARES_STOPS,
        SHARES_LISTS,
        DROPS_A_VEHICLE,
        EMPTIES_LISTS,
        FORGETS_WEIGHTS
    }

    /** Reorders vehicles and stops, and derives the shadow variables from the lists. */
    public static class ShufflingCloner implements SolutionCloner<SelfCloned> {
        @Override
        public SelfCloned cloneSolution(SelfCloned day) {
            Map<Call, Call> calls = new HashMap<>();
            day.calls.forEach(call -> calls.put(call, day.fault == Fault.SHARES_STOPS ? call : cloneOf(call)));
            List<Truck> trucks = new ArrayList<>();
            for (Truck truck : day.trucks) {
                Truck clone = World.vans(1, truck.capacity, Truck::new).get(0);
                clone.key = truck.key;
                clone.x = truck.x;
                truck.calls.forEach(call -> clone.calls.add(calls.get(call)));
                if (day.fault == null) {
                    link(clone);
                } else if (day.fault == Fault.SHARES_LISTS) {
                    clone.calls = truck.calls;
                } else if (day.fault == Fault.EMPTIES_LISTS) {
                    clone.calls.clear();
                }
                trucks.add(0, clone);
            }
            SelfCloned clone = new SelfCloned();
            clone.trucks = day.fault == Fault.DROPS_A_VEHICLE ? trucks.subList(1, trucks.size()) : trucks;
            clone.calls = new ArrayList<>(day.calls.stream().map(calls::get).toList());
            Collections.rotate(clone.calls, 3);
            clone.weights = day.fault == Fault.FORGETS_WEIGHTS ? ConstraintWeightOverrides.none() : day.weights;
            clone.score = day.score;
            return clone;
        }

        private static Call cloneOf(Call call) {
            Call clone = new Call();
            clone.id = call.id;
            clone.x = call.x;
            clone.y = call.y;
            return clone;
        }

        private static void link(Truck truck) {
            for (int index = 0; index < truck.calls.size(); index++) {
                Call call = truck.calls.get(index);
                call.truck = truck;
                call.index = index;
                call.previous = index == 0 ? null : truck.calls.get(index - 1);
                call.next = index + 1 == truck.calls.size() ? null : truck.calls.get(index + 1);
                call.updateStart();
            }
        }
    }

    public static class RunningTotal implements IncrementalScoreCalculator<Plain.Simple, SimpleScore> {
        private long distance;

        @Override
        public void resetWorkingSolution(Plain.Simple day) {
            distance = day.distance();
        }

        @Override
        public void beforeListVariableChanged(Object car, String variable, int from, int to) {
            distance -= ((Van) car).distance();
        }

        @Override
        public void afterListVariableChanged(Object car, String variable, int from, int to) {
            distance += ((Van) car).distance();
        }

        @Override
        public void beforeVariableChanged(Object entity, String variable) {}

        @Override
        public void afterVariableChanged(Object entity, String variable) {}

        // Timefold 1 also asks for these four.
        public void beforeEntityAdded(Object entity) {}

        public void afterEntityAdded(Object entity) {}

        public void beforeEntityRemoved(Object entity) {}

        public void afterEntityRemoved(Object entity) {}

        @Override
        public SimpleScore calculateScore() {
            return SimpleScore.of(-distance);
        }
    }
}
