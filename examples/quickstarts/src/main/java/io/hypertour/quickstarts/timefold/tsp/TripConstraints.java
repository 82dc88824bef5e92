package io.hypertour.quickstarts.timefold.tsp;

import ai.timefold.solver.core.api.score.SimpleScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;

/** The shorter, the better. */
public class TripConstraints implements ConstraintProvider {
    @Override
    public Constraint[] defineConstraints(ConstraintFactory factory) {
        return new Constraint[] {
            factory.forEach(Salesman.class)
                    .penalize(SimpleScore.ONE, Salesman::distance)
                    .asConstraint("Distance")
        };
    }
}
