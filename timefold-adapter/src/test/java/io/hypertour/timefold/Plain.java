package io.hypertour.timefold;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactCollectionProperty;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import ai.timefold.solver.core.api.score.BendableScore;
import ai.timefold.solver.core.api.score.HardSoftBigDecimalScore;
import ai.timefold.solver.core.api.score.HardSoftScore;
import ai.timefold.solver.core.api.score.SimpleScore;
import ai.timefold.solver.core.api.score.calculator.EasyScoreCalculator;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import io.hypertour.timefold.World.Job;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Models without shadow variables, which differ in their score type or their kind of van. */
@PlanningSolution
public abstract class Plain implements World.Day {
    @ProblemFactCollectionProperty
    @ValueRangeProvider(id = "jobs")
    public List<Job> jobs;

    static SolverConfig config(
            Class<?> solution, Class<?> entity, Class<? extends EasyScoreCalculator<?, ?>> calculator) {
        return new SolverConfig()
                .withSolutionClass(solution)
                .withEntityClasses(entity)
                .withEasyScoreCalculatorClass(calculator)
                .withEnvironmentMode(EnvironmentMode.TRACKED_FULL_ASSERT);
    }

    @PlanningEntity
    public static class Car extends World.Van {
        @PlanningListVariable(valueRangeProviderRefs = "jobs")
        public List<Job> jobs = new ArrayList<>();

        @Override
        public List<Job> route() {
            return jobs;
        }
    }

    @PlanningSolution
    public static class Simple extends Plain {
        @PlanningEntityCollectionProperty
        public List<Car> cars;

        @PlanningScore
        public SimpleScore score;

        @Override
        public List<Car> fleet() {
            return cars;
        }
    }

    public static class SimpleRules implements EasyScoreCalculator<Simple, SimpleScore> {
        @Override
        public SimpleScore calculateScore(Simple day) {
            return SimpleScore.of(-100_000 * day.violation() - day.distance());
        }
    }

    @PlanningSolution
    public static class Bendable extends Plain {
        @PlanningEntityCollectionProperty
        public List<Car> cars;

        @PlanningScore(bendableHardLevelsSize = 2, bendableSoftLevelsSize = 2)
        public BendableScore score;

        @Override
        public List<Car> fleet() {
            return cars;
        }
    }

    /** The distance is not the last level. */
    public static class BendableRules implements EasyScoreCalculator<Bendable, BendableScore> {
        @Override
        public BendableScore calculateScore(Bendable day) {
            return BendableScore.of(
                    new long[] {0, -day.violation()},
                    new long[] {-day.distance(), -day.cars.get(0).jobs.size()});
        }
    }

    @PlanningSolution
    public static class Decimal extends Plain {
        @PlanningEntityCollectionProperty
        public List<Car> cars;

        @PlanningScore
        public HardSoftBigDecimalScore score;

        @Override
        public List<Car> fleet() {
            return cars;
        }
    }

    public static class DecimalRules implements EasyScoreCalculator<Decimal, HardSoftBigDecimalScore> {
        @Override
        public HardSoftBigDecimalScore calculateScore(Decimal day) {
            return HardSoftBigDecimalScore.of(
                    BigDecimal.valueOf(-day.violation()), BigDecimal.valueOf(-day.distance(), 3));
        }
    }

    @PlanningEntity
    public static class Specialist extends World.Van {
        @ValueRangeProvider(id = "skills")
        public List<Job> skills;

        @PlanningListVariable(valueRangeProviderRefs = "skills")
        public List<Job> jobs = new ArrayList<>();

        @Override
        public List<Job> route() {
            return jobs;
        }
    }

    @PlanningSolution
    public static class Ranged extends Plain {
        @PlanningEntityCollectionProperty
        public List<Specialist> specialists;

        @PlanningScore
        public SimpleScore score;

        @Override
        public List<Specialist> fleet() {
            return specialists;
        }
    }

    public static class RangedRules implements EasyScoreCalculator<Ranged, SimpleScore> {
        @Override
        public SimpleScore calculateScore(Ranged day) {
            return SimpleScore.of(-day.distance());
        }
    }

    /** Has a basic variable beside its list. */
    @PlanningEntity
    public static class Rental extends World.Van {
        @PlanningVariable(valueRangeProviderRefs = "sizes")
        public Integer size;

        @PlanningListVariable(valueRangeProviderRefs = "jobs")
        public List<Job> jobs = new ArrayList<>();

        @Override
        public List<Job> route() {
            return jobs;
        }
    }

    @PlanningSolution
    public static class Mixed extends Plain {
        @PlanningEntityCollectionProperty
        public List<Rental> rentals;

        @ValueRangeProvider(id = "sizes")
        public List<Integer> sizes = List.of(2, 5, 20);

        @PlanningScore
        public HardSoftScore score;

        @Override
        public List<Rental> fleet() {
            return rentals;
        }
    }

    public static class MixedRules implements EasyScoreCalculator<Mixed, HardSoftScore> {
        @Override
        public HardSoftScore calculateScore(Mixed day) {
            long overload = 0;
            long rent = 0;
            for (Rental rental : day.rentals) {
                int size = rental.size == null ? 0 : rental.size;
                overload += Math.max(0, rental.jobs.size() - size);
                rent += size;
            }
            return HardSoftScore.of(-overload, -day.distance() - rent);
        }
    }

    /** Has no list variable. */
    @PlanningEntity
    public static class Shift {
        @PlanningVariable
        public Job job;
    }

    @PlanningSolution
    public static class Roster {
        @PlanningEntityCollectionProperty
        public List<Shift> shifts = List.of(new Shift());

        @ValueRangeProvider
        public List<Job> jobs = List.of(new Job());

        @PlanningScore
        public SimpleScore score;
    }

    public static class RosterRules implements EasyScoreCalculator<Roster, SimpleScore> {
        @Override
        public SimpleScore calculateScore(Roster roster) {
            return SimpleScore.ZERO;
        }
    }
}
