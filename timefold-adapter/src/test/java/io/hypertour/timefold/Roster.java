package io.hypertour.timefold;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import ai.timefold.solver.core.api.score.SimpleScore;
import ai.timefold.solver.core.api.score.calculator.EasyScoreCalculator;
import ai.timefold.solver.core.config.solver.SolverConfig;
import io.hypertour.timefold.World.Job;
import java.util.List;

/** A model without a list variable. */
@PlanningSolution
public class Roster {

    @PlanningEntityCollectionProperty
    public List<Shift> shifts = List.of(new Shift());

    @ValueRangeProvider
    public List<Job> jobs = List.of(new Job());

    @PlanningScore
    public SimpleScore score;

    static SolverConfig config() {
        return Plain.config(Roster.class, Shift.class, Rules.class);
    }

    @PlanningEntity
    public static class Shift {
        @PlanningVariable
        public Job job;
    }

    public static class Rules implements EasyScoreCalculator<Roster, SimpleScore> {
        @Override
        public SimpleScore calculateScore(Roster roster) {
            return SimpleScore.ZERO;
        }
    }
}
