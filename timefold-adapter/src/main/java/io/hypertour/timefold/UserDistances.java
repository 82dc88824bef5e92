package io.hypertour.timefold;

import ai.timefold.solver.core.impl.heuristic.selector.common.nearby.NearbyDistanceMeter;
import io.hypertour.problem.Tsp;
import io.hypertour.routing.plan.LegDistances;
import io.hypertour.timefold.bridge.DistanceClass;
import io.hypertour.timefold.bridge.WorkingSolution;
import java.util.Arrays;
import java.util.Optional;

/** The user's {@link RouteDistance} by the numbers of routes and stops, with every answer checked. */
final class UserDistances implements LegDistances {

    private final WorkingSolution<?> working;
    private final DistanceSupplier source;
    private final Class<?> userClass;
    private final RouteDistance<Object, Object> distance;
    private final boolean differsByVehicle;

    @SuppressWarnings("unchecked") // The type arguments are checked against the model by requireFit.
    UserDistances(WorkingSolution<?> working, DistanceSupplier source) {
        this.working = working;
        this.source = source;
        Object instance = source.instances().get();
        userClass = instance.getClass();
        distance = instance instanceof RouteDistance<?, ?> own
                ? (RouteDistance<Object, Object>) own
                : new MeterDistance((NearbyDistanceMeter<?, ?>) instance);
        differsByVehicle =
                distance == instance && DistanceClass.overrides(userClass, RouteDistance.class, "between", 3);
        if (working.fleet().isIdle()) {
            return;
        }
        if (distance instanceof MeterDistance meter) {
            meter.fitTo(working.vehicle(0), working.element(0));
        } else {
            DistanceClass.requireFit(userClass, working.vehicle(0), working.element(0));
        }
    }

    /** Returns the distances of a copy of the solution, from a new instance if the user gave a class. */
    UserDistances forCopy(WorkingSolution<?> copy) {
        return new UserDistances(copy, source);
    }

    @Override
    public double between(int from, int to) {
        Object origin = working.element(from);
        Object destination = working.element(to);
        return checked(distance.between(origin, destination), origin, destination);
    }

    @Override
    public double between(int route, int from, int to) {
        if (!differsByVehicle) {
            return between(from, to);
        }
        Object origin = working.element(from);
        Object destination = working.element(to);
        return checked(distance.between(working.vehicle(route), origin, destination), origin, destination);
    }

    @Override
    public boolean differsByVehicle() {
        return differsByVehicle;
    }

    @Override
    public double fromDepot(int route, int to) {
        Object vehicle = working.vehicle(route);
        Object destination = working.element(to);
        return checked(distance.fromDepot(vehicle, destination), vehicle, destination);
    }

    @Override
    public double toDepot(int route, int from) {
        Object vehicle = working.vehicle(route);
        Object origin = working.element(from);
        return checked(distance.toDepot(vehicle, origin), origin, vehicle);
    }

    @Override
    public double withoutStops(int route) {
        return checked(distance.withoutStops(working.vehicle(route)), working.vehicle(route), "its end");
    }

    @Override
    public boolean isLoop(int route) {
        return distance.isLoop(working.vehicle(route));
    }

    @Override
    public Optional<Tsp> asTsp(int route, int[] stops) {
        return distance.asTsp(
                        working.vehicle(route),
                        Arrays.stream(stops).mapToObj(working::element).toList())
                .map(tsp -> ReadyTsp.checked(tsp, stops.length, isLoop(route), userClass));
    }

    private double checked(double value, Object from, Object to) {
        if (value >= 0 && value < Double.POSITIVE_INFINITY) {
            return value;
        }
        throw new IllegalArgumentException(("The distance (%s) that %s gives from (%s) to (%s) is negative or not "
                        + "finite. Maybe return a large number for a leg that cannot be driven.")
                .formatted(value, userClass.getName(), from, to));
    }
}
