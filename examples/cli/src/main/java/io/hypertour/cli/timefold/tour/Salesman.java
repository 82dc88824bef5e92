package io.hypertour.cli.timefold.tour;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import java.util.ArrayList;
import java.util.List;

/** Visits the cities, from home and back or along an open path. */
@PlanningEntity
public class Salesman {
    @PlanningListVariable
    private List<CityVisit> visits = new ArrayList<>();

    public List<CityVisit> getVisits() {
        return visits;
    }

    public void setVisits(List<CityVisit> visits) {
        this.visits = visits;
    }
}
