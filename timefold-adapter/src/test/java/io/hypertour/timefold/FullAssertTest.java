package io.hypertour.timefold;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.score.HardMediumSoftScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.solver.SolverConfig;
import io.hypertour.routing.move.MoveKind;
import io.hypertour.routing.plan.Fleet;
import io.hypertour.selection.Usage;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Every kind of move and every stage of the phase under FULL_ASSERT, with pins, unassigned values and ranges. */
class FullAssertTest {

    private final Set<String> callers = new HashSet<>();
    private final List<Usage> usages = new ArrayList<>();
    private int looks;

    /** Each stage asks for the stop signal while it works, which shows that it ran. */
    private final Hypertour watched = SetUp.HYPERTOUR
            .withIterationLimit(30)
            .withListener(progress -> progress.usage().ifPresent(usages::add))
            .withStop(() -> {
                if (looks++ % 10 == 0) {
                    StackWalker.getInstance()
                            .forEach(frame -> callers.add(frame.getClassName()
                                    .substring(frame.getClassName().lastIndexOf('.') + 1)));
                }
                return false;
            });

    private static void isSound(Haulage day) {
        assertThat(day.score).isEqualTo(day.expectedScore());
        assertThat(day.served()).doesNotHaveDuplicates();
        assertThat(World.last(day.routes())).startsWith(27);
        assertThat(day.lorries).allMatch(lorry -> lorry.allowed.containsAll(lorry.crates));
    }

    private static Haulage solve(SolverConfig config, Haulage day) {
        Solver<Haulage> solver = SolverFactory.<Haulage>create(config).buildSolver();
        solver.addEventListener(event -> isSound(event.getNewBestSolution()));
        Haulage solved = solver.solve(day);
        isSound(solved);
        return solved;
    }

    private static Haulage select(String kind, Haulage day) {
        return solve(Haulage.config().withPhases(SetUp.localSearch(SetUp.HYPERTOUR.moveSelector(kind), 40)), day);
    }

    static Stream<String> kinds() {
        return MoveKind.usefulFor(new Fleet(2, new int[2], List.of(), true), true).stream()
                .map(MoveKind::name);
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void eachKindOfMoveImprovesThePlan(String kind) {
        Haulage day = Haulage.dealt();
        assertThat(day.expectedScore().isFeasible()).isTrue();
        assertThat(select(kind, day).score).isGreaterThan(day.expectedScore());
    }

    @Test
    void theSelectorMovesAPairToAnotherVehicle() {
        Haulage day = Haulage.dealt();
        Haulage solved = select("GROUP", day);
        assertThat(solved.score.isFeasible()).isTrue();
        assertThat(IntStream.range(0, Haulage.PAIRS))
                .anyMatch(pair -> solved.lorries.stream()
                        .anyMatch(lorry -> lorry.crates.contains(solved.crates.get(pair))
                                && lorry.crates.contains(solved.crates.get(pair + Haulage.PAIRS))
                                && !day.routes()
                                        .get(solved.lorries.indexOf(lorry))
                                        .contains(pair)));
    }

    @Test
    void thePhaseRepairsAPlanAndGivesUpVehicles() {
        Haulage day = Haulage.unsolved();
        day.lorries.get(0).crates.addAll(day.crates.subList(1, 8));
        day.lorries.get(2).crates.addAll(day.crates.subList(11, 16));
        assertThat(day.expectedScore().isFeasible()).isFalse();

        Haulage solved = solve(watched.applyTo(Haulage.config()), day);

        assertThat(callers).contains("FeasibilityRepair", "LevelAnnealing", "FleetMinimisation", "Cooling");
        assertThat(World.last(usages).names()).contains("GROUP", "VEHICLE");
        assertThat(IntStream.range(0, World.last(usages).names().size()))
                .allMatch(kind -> World.last(usages).selections(kind) > 0);
        // Three lorries of twelve are the fewest that hold 28 crates.
        assertThat(List.of(solved.score.hardScore(), solved.score.mediumScore()))
                .containsExactly(0L, -3L);
    }

    /** Penalises the excess load, which lets the search measure loads and capacities. */
    public static class ExcessRules implements ConstraintProvider {
        @Override
        public Constraint[] defineConstraints(ConstraintFactory factory) {
            return new Constraint[] {
                factory.forEach(Selective.Bike.class)
                        .penalize(HardMediumSoftScore.ONE_HARD, World.Van::overload)
                        .asConstraint("Capacity"),
                factory.forEachIncludingUnassigned(Selective.Parcel.class)
                        .filter(parcel -> parcel.bike == null)
                        .penalize(HardMediumSoftScore.ONE_MEDIUM)
                        .asConstraint("Unassigned"),
                factory.forEach(Selective.Bike.class)
                        .penalize(HardMediumSoftScore.ONE_SOFT, World.Van::distance)
                        .asConstraint("Distance")
            };
        }
    }

    @Test
    void thePhasePacksAsManyStopsAsFit() {
        Selective day = new Selective();
        day.bikes = World.vans(3, 15, Selective.Bike::new);
        day.parcels = World.jobs(30, 1, Selective.Parcel::new);
        day.parcels.forEach(parcel -> parcel.demand = 1 + parcel.id % 6);
        day.bikes.get(0).parcels.add(day.parcels.get(5));
        day.bikes.get(0).firstFree = 1;

        Selective solved =
                SetUp.run(watched.applyTo(Selective.config().withConstraintProviderClass(ExcessRules.class)), day);

        assertThat(callers).contains("Packing");
        assertThat(solved.routes().get(0)).startsWith(5);
        // Beside the pinned parcel there is room for 39: five each of 1, 2 and 3, and two of 4.
        assertThat(solved.score).isEqualTo(HardMediumSoftScore.of(0, -12, -solved.distance()));
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "SELECTOR"})
    void goesOnAfterAProblemChangeMakesThePlanInfeasible(SetUp setUp) {
        Solver<Haulage> solver = SolverFactory.<Haulage>create(setUp.applyTo(Haulage.config(), SetUp.HYPERTOUR, 1_500))
                .buildSolver();
        AtomicBoolean changed = new AtomicBoolean();
        solver.addEventListener(event -> {
            if (!changed.getAndSet(true)) {
                solver.addProblemChange((day, director) -> {
                    Haulage.Lorry lorry = World.last(day.lorries);
                    director.changeProblemProperty(lorry, same -> same.capacity = 1);
                    lorry.crates.forEach(crate -> director.changeProblemProperty(crate, same -> {}));
                });
            }
        });

        Haulage solved = solver.solve(Haulage.dealt());

        isSound(solved);
        assertThat(World.last(solved.routes())).containsExactly(27);
        assertThat(solved.score.isFeasible()).isTrue();
    }
}
