package io.hypertour.timefold;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactCollectionProperty;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import ai.timefold.solver.core.api.score.SimpleScore;
import ai.timefold.solver.core.api.score.calculator.EasyScoreCalculator;
import ai.timefold.solver.core.config.solver.SolverConfig;
import io.hypertour.timefold.World.Job;
import java.util.ArrayList;
import java.util.List;

/** A model in which each vehicle has a value range of its own. */
@PlanningSolution
public class Ranged implements World.Day {
    @ProblemFactCollectionProperty
    public List<Job> jobs;

    @PlanningEntityCollectionProperty
    public List<Specialist> specialists;

    @PlanningScore
    public SimpleScore score;

    @Override
    public List<Specialist> fleet() {
        return specialists;
    }

    static SolverConfig config() {
        return Plain.config(Ranged.class, Specialist.class, Rules.class);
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

    public static class Rules implements EasyScoreCalculator<Ranged, SimpleScore> {
        @Override
        public SimpleScore calculateScore(Ranged day) {
            return SimpleScore.of(-day.distance());
        }
    }
}
