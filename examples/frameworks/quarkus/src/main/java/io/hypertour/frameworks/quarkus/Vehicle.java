package io.hypertour.frameworks.quarkus;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import com.fasterxml.jackson.annotation.JsonIgnore;
import java.util.ArrayList;
import java.util.List;

/** Leaves its depot and returns to it. */
@PlanningEntity
public class Vehicle {
    public Location depot;
    public int capacity;

    @JsonIgnore
    public RoadMap roads;

    @PlanningListVariable
    public List<Stop> stops = new ArrayList<>();

    int overload() {
        return Math.max(0, stops.stream().mapToInt(stop -> stop.demand).sum() - capacity);
    }

    int drivingSeconds() {
        int seconds = 0;
        Location at = depot;
        for (Stop stop : stops) {
            seconds += roads.seconds(at, stop.location);
            at = stop.location;
        }
        return seconds + roads.seconds(at, depot);
    }
}
