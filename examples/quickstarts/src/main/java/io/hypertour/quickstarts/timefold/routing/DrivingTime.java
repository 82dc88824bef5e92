package io.hypertour.quickstarts.timefold.routing;

import io.hypertour.timefold.RouteDistance;

/** The one class that Hypertour adds to the project. */
public class DrivingTime implements RouteDistance<Vehicle, Visit> {
    @Override
    public double between(Visit from, Visit to) {
        return from.location.minutesTo(to.location);
    }

    @Override
    public double fromDepot(Vehicle vehicle, Visit to) {
        return vehicle.depot.minutesTo(to.location);
    }

    @Override
    public double toDepot(Vehicle vehicle, Visit from) {
        return from.location.minutesTo(vehicle.depot);
    }
}
