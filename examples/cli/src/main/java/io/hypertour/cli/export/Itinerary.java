package io.hypertour.cli.export;

import io.hypertour.cli.engine.GeoCoordinates;
import io.hypertour.cli.engine.Instance;
import io.hypertour.cli.engine.InstancePlan;
import io.hypertour.cli.engine.Sheet;
import io.hypertour.cli.output.Numbers;
import io.hypertour.cli.vehicle.Timetable;
import io.hypertour.cli.vehicle.VehicleInstance;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A tour or vehicle routes with the names, legs and distances that every output format needs. */
record Itinerary(Instance instance, InstancePlan plan) {

    /** Enough for any coordinate or distance, and too few to show the noise of adding them up. */
    private static final int DIGITS = 12;

    static String number(double value) {
        return Numbers.plain(value, DIGITS);
    }

    boolean hasVehicles() {
        return plan instanceof InstancePlan.VehicleRoutes;
    }

    /** Returns the number of a route's vehicle, counted from 1. */
    int routeNumber(int route) {
        return (plan instanceof InstancePlan.VehicleRoutes fleet ? fleet.vehicles()[route] : route) + 1;
    }

    /** Returns the stops as they are travelled: a closed route has its first one again at the end. */
    int[] travelled(int[] route) {
        return IntStream.range(0, route.length + (instance.isClosed() ? 1 : 0))
                .map(i -> route[i % route.length])
                .toArray();
    }

    /** Returns the distance from each stop of a route to the next; 0 where an open one ends. */
    double[] legs(int[] route) {
        int[] stops = travelled(route);
        return IntStream.range(0, route.length)
                .mapToDouble(i -> i + 1 < stops.length ? instance.distance(stops[i], stops[i + 1]) : 0)
                .toArray();
    }

    String label(int stop) {
        return instance.label(stop);
    }

    /** Returns the name of a route on a map: the instance's or, for a vehicle, "Route 2". */
    String title(int route) {
        return hasVehicles() ? "Route " + routeNumber(route) : instance.name();
    }

    /** Returns each vehicle's loads and times, and nothing for a tour. */
    List<Timetable> timetables() {
        return instance instanceof VehicleInstance fleet && plan instanceof InstancePlan.VehicleRoutes routes
                ? fleet.timetables(routes)
                : List.of();
    }

    Optional<Sheet> sheet() {
        return instance.sheet();
    }

    Optional<GeoCoordinates> globe() {
        return instance.globe();
    }
}
