package io.hypertour.frameworks.quarkus;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactCollectionProperty;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.score.HardSoftScore;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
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
    @JsonProperty(access = JsonProperty.Access.READ_ONLY)
    @JsonSerialize(using = ToStringSerializer.class)
    public HardSoftScore score;

    boolean hasEveryLocation() {
        return stops != null
                && vehicles != null
                && !vehicles.isEmpty()
                && stops.stream().allMatch(stop -> stop != null && stop.location != null)
                && vehicles.stream().allMatch(vehicle -> vehicle != null && vehicle.depot != null);
    }
}
