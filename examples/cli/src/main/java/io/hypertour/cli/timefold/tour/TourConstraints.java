package io.hypertour.cli.timefold.tour;

import ai.timefold.solver.core.api.score.HardSoftScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;

/** Fixed edges and ends are hard, distance is soft. */
public class TourConstraints implements ConstraintProvider {
    @Override
    public Constraint[] defineConstraints(ConstraintFactory factory) {
        return new Constraint[] {
            factory.forEach(CityVisit.class)
                    .filter(visit -> visit.missedFixedEdges() > 0)
                    .penalize(HardSoftScore.ONE_HARD, CityVisit::missedFixedEdges)
                    .asConstraint("Fixed edges"),
            factory.forEach(CityVisit.class)
                    .penalize(HardSoftScore.ONE_SOFT, CityVisit::distance)
                    .asConstraint("Distance")
        };
    }
}
