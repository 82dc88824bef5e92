package io.hypertour.frameworks.springboot;

import io.hypertour.timefold.RouteDistance;
import org.springframework.stereotype.Component;

/** The distances for Hypertour, from a bean. */
@Component
record DrivingTime(RoadMap roads) implements RouteDistance<Vehicle, Stop> {
    @Override
    public double between(Stop from, Stop to) {
        return roads.seconds(from.location, to.location);
    }

    @Override
    public double fromDepot(Vehicle vehicle, Stop to) {
        return roads.seconds(vehicle.depot, to.location);
    }

    @Override
    public double toDepot(Vehicle vehicle, Stop from) {
        return roads.seconds(from.location, vehicle.depot);
    }
}
