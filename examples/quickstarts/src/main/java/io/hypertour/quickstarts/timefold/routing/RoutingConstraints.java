package io.hypertour.quickstarts.timefold.routing;

import ai.timefold.solver.core.api.score.HardSoftScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;

/** Capacities and time windows are hard, driving time is soft. */
public class RoutingConstraints implements ConstraintProvider {
    @Override
    public Constraint[] defineConstraints(ConstraintFactory factory) {
        return new Constraint[] {
            factory.forEach(Vehicle.class)
                    .penalize(HardSoftScore.ONE_HARD, Vehicle::overload)
                    .asConstraint("Capacity"),
            factory.forEach(Visit.class)
                    .filter(visit -> visit.minutesLate() > 0)
                    .penalize(HardSoftScore.ONE_HARD, Visit::minutesLate)
                    .asConstraint("Time window"),
            factory.forEach(Vehicle.class)
                    .penalize(HardSoftScore.ONE_SOFT, Vehicle::drivingMinutes)
                    .asConstraint("Driving time")
        };
    }
}
