package io.hypertour.quickstarts.timefold.routing;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import java.util.ArrayList;
import java.util.List;

/** Leaves its depot at minute 0. */
@PlanningEntity
public class Vehicle {
    public Location depot = new Location(0, 0);
    public int capacity;

    @PlanningListVariable
    public List<Visit> visits = new ArrayList<>();

    public int overload() {
        int load = 0;
        for (Visit visit : visits) {
            load += visit.demand;
        }
        return Math.max(0, load - capacity);
    }

    public int drivingMinutes() {
        int minutes = 0;
        Location at = depot;
        for (Visit visit : visits) {
            minutes += at.minutesTo(visit.location);
            at = visit.location;
        }
        return minutes + at.minutesTo(depot);
    }
}
