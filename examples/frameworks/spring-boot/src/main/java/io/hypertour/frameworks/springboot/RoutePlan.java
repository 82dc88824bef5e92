package io.hypertour.frameworks.springboot;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactCollectionProperty;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.score.buildin.hardsoft.HardSoftScore;
import java.util.List;

/** The planning solution. */
@PlanningSolution
public class RoutePlan {
    @ProblemFactCollectionProperty
    @ValueRangeProvider
    public List<Stop> stops;

    @PlanningEntityCollectionProperty
    public List<Vehicle> vehicles;

    @PlanningScore
    public HardSoftScore score;

    boolean hasEveryLocation() {
        return stops != null
                && vehicles != null
                && !vehicles.isEmpty()
                && stops.stream().allMatch(stop -> stop != null && stop.location != null)
                && vehicles.stream().allMatch(vehicle -> vehicle != null && vehicle.depot != null);
    }
}
