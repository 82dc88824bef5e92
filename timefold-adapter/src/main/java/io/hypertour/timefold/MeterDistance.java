package io.hypertour.timefold;

import ai.timefold.solver.core.impl.heuristic.selector.common.nearby.NearbyDistanceMeter;
import org.slf4j.LoggerFactory;

/** A user's {@link NearbyDistanceMeter}, asked only as Timefold asks it: from a stop to a stop or to a vehicle. */
final class MeterDistance implements RouteDistance<Object, Object> {
    private final NearbyDistanceMeter<Object, Object> meter;
    private boolean takesVehicles;

    @SuppressWarnings("unchecked") // A lambda has no type arguments to check, so fitTo tries it.
    MeterDistance(NearbyDistanceMeter<?, ?> meter) {
        this.meter = (NearbyDistanceMeter<Object, Object>) meter;
    }

    /** Finds out what the meter takes, and fails unless that includes such stops. */
    void fitTo(Object vehicle, Object stop) {
        try {
            meter.getNearbyDistance(stop, stop);
        } catch (ClassCastException e) {
            throw new IllegalArgumentException(
                    "The meter (%s) does not fit the list variable. Maybe implement NearbyDistanceMeter<%s, Object>."
                            .formatted(
                                    meter.getClass().getName(), stop.getClass().getSimpleName()),
                    e);
        }
        takesVehicles = takes(stop, vehicle);
    }

    private boolean takes(Object stop, Object vehicle) {
        try {
            meter.getNearbyDistance(stop, vehicle);
            return true;
        } catch (ClassCastException e) {
            LoggerFactory.getLogger(HypertourPhase.class)
                    .info(
                            "The meter ({}) takes no vehicle as a destination, so the search is not told where the depots are.",
                            meter.getClass().getName());
            return false;
        }
    }

    @Override
    public double between(Object from, Object to) {
        return meter.getNearbyDistance(from, to);
    }

    @Override
    public double fromDepot(Object vehicle, Object to) {
        return toDepot(vehicle, to);
    }

    @Override
    public double toDepot(Object vehicle, Object from) {
        return takesVehicles ? meter.getNearbyDistance(from, vehicle) : 0;
    }
}
