package io.hypertour.timefold;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.entity.PlanningPinToIndex;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactCollectionProperty;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import ai.timefold.solver.core.api.score.BendableScore;
import ai.timefold.solver.core.api.score.HardSoftBigDecimalScore;
import ai.timefold.solver.core.api.score.SimpleScore;
import ai.timefold.solver.core.api.score.calculator.EasyScoreCalculator;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import io.hypertour.timefold.World.Job;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Models without shadow variables, which differ in their score type. */
@PlanningSolution
public abstract class Plain implements World.Day {
    @ProblemFactCollectionProperty
    @ValueRangeProvider(id = "jobs")
    public List<Job> jobs;

    @PlanningEntityCollectionProperty
    public List<Car> cars;

    @Override
    public List<Car> fleet() {
        return cars;
    }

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
        @PlanningPinToIndex
        public int firstFree;

        @PlanningListVariable(valueRangeProviderRefs = "jobs")
        public List<Job> jobs = new ArrayList<>();

        @Override
        public List<Job> route() {
            return jobs;
        }

        @Override
        int firstFree() {
            return firstFree;
        }
    }

    @PlanningSolution
    public static class Simple extends Plain {
        @PlanningScore
        public SimpleScore score;
    }

    public static class SimpleRules implements EasyScoreCalculator<Simple, SimpleScore> {
        @Override
        public SimpleScore calculateScore(Simple day) {
            return SimpleScore.of(-100_000 * day.violation() - day.distance());
        }
    }

    @PlanningSolution
    public static class Bendable extends Plain {
        @PlanningScore(bendableHardLevelsSize = 2, bendableSoftLevelsSize = 2)
        public BendableScore score;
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
        @PlanningScore
        public HardSoftBigDecimalScore score;
    }

    public static class DecimalRules implements EasyScoreCalculator<Decimal, HardSoftBigDecimalScore> {
        @Override
        public HardSoftBigDecimalScore calculateScore(Decimal day) {
            return HardSoftBigDecimalScore.of(
                    BigDecimal.valueOf(-day.violation()), BigDecimal.valueOf(-day.distance(), 3));
        }
    }
}
