package io.hypertour.cli.timefold.tour;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import java.util.ArrayList;
import java.util.List;

/** Starts and ends in city 0 and visits all others. */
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
