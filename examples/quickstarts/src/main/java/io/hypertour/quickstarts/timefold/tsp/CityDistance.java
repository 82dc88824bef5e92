package io.hypertour.quickstarts.timefold.tsp;

import io.hypertour.timefold.RouteDistance;

/** The one class that Hypertour adds to the project. */
public class CityDistance implements RouteDistance<Salesman, City> {
    @Override
    public double between(City from, City to) {
        return (double) from.distanceTo(to);
    }

    @Override
    public double fromDepot(Salesman salesman, City to) {
        return (double) salesman.home.distanceTo(to);
    }

    @Override
    public double toDepot(Salesman salesman, City from) {
        return (double) from.distanceTo(salesman.home);
    }
}
