package io.hypertour.quickstarts.timefold.tsp;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactCollectionProperty;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.score.SimpleScore;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The planning solution. */
@PlanningSolution
public class Trip {
    @PlanningEntityProperty
    public Salesman salesman = new Salesman();

    @ProblemFactCollectionProperty
    @ValueRangeProvider
    public List<City> cities = new ArrayList<>();

    @PlanningScore
    public @Nullable SimpleScore score;
}
