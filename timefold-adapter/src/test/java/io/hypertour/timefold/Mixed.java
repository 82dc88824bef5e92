package io.hypertour.timefold;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactCollectionProperty;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import ai.timefold.solver.core.api.score.HardSoftScore;
import ai.timefold.solver.core.api.score.calculator.EasyScoreCalculator;
import ai.timefold.solver.core.config.solver.SolverConfig;
import io.hypertour.timefold.World.Job;
import java.util.ArrayList;
import java.util.List;

/** A model with a basic variable beside its list. */
@PlanningSolution
public class Mixed implements World.Day {
    @ProblemFactCollectionProperty
    @ValueRangeProvider(id = "jobs")
    public List<Job> jobs;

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

    static Mixed of(int jobs) {
        Mixed day = new Mixed();
        day.jobs = World.jobs(jobs, 8, Job::new);
        day.rentals = World.vans(2, 99, Rental::new);
        return day;
    }

    static SolverConfig config() {
        return Plain.config(Mixed.class, Rental.class, Rules.class);
    }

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

    public static class Rules implements EasyScoreCalculator<Mixed, HardSoftScore> {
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
}
