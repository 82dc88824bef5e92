package io.hypertour.quickstarts.timefold.routing;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.score.HardSoftScore;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The planning solution. */
@PlanningSolution
public class RoutePlan {
    @PlanningEntityCollectionProperty
    public List<Vehicle> vehicles = new ArrayList<>();

    @PlanningEntityCollectionProperty
    @ValueRangeProvider
    public List<Visit> visits = new ArrayList<>();

    @PlanningScore
    public @Nullable HardSoftScore score;
}
