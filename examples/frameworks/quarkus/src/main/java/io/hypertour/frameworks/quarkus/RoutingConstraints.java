package io.hypertour.frameworks.quarkus;

import ai.timefold.solver.core.api.score.HardSoftScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;

/** Capacity is hard, driving time is soft. */
public class RoutingConstraints implements ConstraintProvider {
    @Override
    public Constraint[] defineConstraints(ConstraintFactory factory) {
        return new Constraint[] {
            factory.forEach(Vehicle.class)
                    .penalize(HardSoftScore.ONE_HARD, Vehicle::overload)
                    .asConstraint("Capacity"),
            factory.forEach(Vehicle.class)
                    .penalize(HardSoftScore.ONE_SOFT, Vehicle::drivingSeconds)
                    .asConstraint("Driving time")
        };
    }
}
