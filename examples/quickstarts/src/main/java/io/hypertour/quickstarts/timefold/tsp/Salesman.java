package io.hypertour.quickstarts.timefold.tsp;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import java.util.ArrayList;
import java.util.List;

/** Leaves home, visits the cities in order and returns. */
@PlanningEntity
public class Salesman {
    public City home = new City(0, 0);

    @PlanningListVariable
    public List<City> cities = new ArrayList<>();

    public long distance() {
        long distance = 0;
        City at = home;
        for (City city : cities) {
            distance += at.distanceTo(city);
            at = city;
        }
        return distance + at.distanceTo(home);
    }
}
