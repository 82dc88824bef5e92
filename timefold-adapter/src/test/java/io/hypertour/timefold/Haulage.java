package io.hypertour.timefold;

import ai.timefold.solver.core.api.domain.common.PlanningId;
import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.entity.PlanningPinToIndex;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.InverseRelationShadowVariable;
import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import ai.timefold.solver.core.api.domain.variable.PreviousElementShadowVariable;
import ai.timefold.solver.core.api.domain.variable.ShadowSources;
import ai.timefold.solver.core.api.domain.variable.ShadowVariable;
import ai.timefold.solver.core.api.score.HardMediumSoftScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.api.score.stream.Joiners;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.util.ArrayList;
import java.util.List;

/** A model with pins, unassigned values, a value range for each vehicle, pairs and a mixed fleet, all at once. */
@PlanningSolution
public class Haulage implements World.Day {
    static final int PAIRS = 8;
    private static final int UNASSIGNED = 10;

    @PlanningEntityCollectionProperty
    public List<Lorry> lorries;

    @PlanningEntityCollectionProperty
    public List<Crate> crates;

    @PlanningScore
    public HardMediumSoftScore score;

    static SolverConfig config() {
        return new SolverConfig()
                .withSolutionClass(Haulage.class)
                .withEntityClasses(Lorry.class, Crate.class)
                .withConstraintProviderClass(Rules.class)
                .withEnvironmentMode(EnvironmentMode.FULL_ASSERT);
    }

    /** Crate i goes before crate i + PAIRS on one lorry. The last lorry has a pinned crate, and each lacks one pair. */
    static Haulage unsolved() {
        Haulage day = new Haulage();
        day.crates = World.jobs(28, 1, Crate::new);
        day.lorries = World.vans(5, 12, Lorry::new);
        for (int i = 0; i < day.lorries.size(); i++) {
            int lacking = i;
            day.lorries.get(i).rate = 5 - i;
            day.lorries.get(i).allowed =
                    day.crates.stream().filter(crate -> crate.pair() != lacking).toList();
        }
        World.last(day.lorries).crates.add(World.last(day.crates));
        World.last(day.lorries).firstFree = 1;
        return day;
    }

    /** A feasible but poor plan, in which the second lorry is empty and one crate is unassigned. */
    static Haulage dealt() {
        Haulage day = unsolved();
        int[] owners = {2, 0, 0, 2, 0, 3, 3, 4};
        for (Crate crate : day.crates.subList(0, 26)) {
            day.lorries.get(owners[crate.id % PAIRS]).crates.add(crate);
        }
        return day;
    }

    @Override
    public List<Lorry> fleet() {
        return lorries;
    }

    /** Calculates the score from the lists alone. */
    HardMediumSoftScore expectedScore() {
        long hard = lorries.stream().mapToLong(World.Van::overload).sum();
        for (int pair = 0; pair < PAIRS; pair++) {
            List<Integer> both = List.of(pair, pair + PAIRS);
            boolean kept = routes().stream()
                    .anyMatch(route ->
                            route.stream().filter(both::contains).toList().equals(both));
            hard += served().containsAll(both) && !kept ? 1 : 0;
        }
        long used = lorries.stream().filter(lorry -> !lorry.crates.isEmpty()).count();
        return HardMediumSoftScore.of(
                -hard,
                -used - (long) UNASSIGNED * (crates.size() - served().size()),
                -lorries.stream().mapToLong(Lorry::cost).sum());
    }

    @PlanningEntity
    public static class Lorry extends World.Van {
        public int rate;

        @ValueRangeProvider(id = "allowed")
        public List<Crate> allowed;

        @PlanningPinToIndex
        public int firstFree;

        @PlanningListVariable(valueRangeProviderRefs = "allowed", allowsUnassignedValues = true)
        public List<Crate> crates = new ArrayList<>();

        @Override
        public List<Crate> route() {
            return crates;
        }

        @PlanningId
        public Integer getKey() {
            return rate;
        }

        long cost() {
            return rate * distance();
        }
    }

    @PlanningEntity
    public static class Crate extends World.Job {
        @InverseRelationShadowVariable(sourceVariableName = "crates")
        public Lorry lorry;

        @PreviousElementShadowVariable(sourceVariableName = "crates")
        public Crate previous;

        @ShadowVariable(supplierName = "loadSoFar")
        public Integer load;

        @ShadowSources({"lorry", "previous.load"})
        public Integer loadSoFar() {
            return lorry == null ? null : demand + (previous == null ? 0 : previous.load);
        }

        @PlanningId
        public Integer getKey() {
            return id;
        }

        int pair() {
            return id < 2 * PAIRS ? id % PAIRS : id;
        }
    }

    public static class Rules implements ConstraintProvider {
        @Override
        public Constraint[] defineConstraints(ConstraintFactory factory) {
            return new Constraint[] {
                factory.forEach(Crate.class)
                        .filter(crate -> crate.load > crate.lorry.capacity)
                        .penalize(HardMediumSoftScore.ONE_HARD)
                        .asConstraint("Capacity"),
                factory.forEach(Crate.class)
                        .join(Crate.class, Joiners.equal(Crate::pair))
                        .filter((first, second) ->
                                first.id < second.id && (first.lorry != second.lorry || first.load > second.load))
                        .penalize(HardMediumSoftScore.ONE_HARD)
                        .asConstraint("Pair"),
                factory.forEachIncludingUnassigned(Crate.class)
                        .filter(crate -> crate.lorry == null)
                        .penalize(HardMediumSoftScore.ofMedium(UNASSIGNED))
                        .asConstraint("Unassigned"),
                factory.forEach(Lorry.class)
                        .filter(lorry -> !lorry.crates.isEmpty())
                        .penalize(HardMediumSoftScore.ONE_MEDIUM)
                        .asConstraint("Lorries"),
                factory.forEach(Lorry.class)
                        .penalize(HardMediumSoftScore.ONE_SOFT, Lorry::cost)
                        .asConstraint("Distance")
            };
        }
    }
}
