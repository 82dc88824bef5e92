package io.hypertour.cli.vehicle;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** What a vehicle problem may have beyond one depot and one capacity. */
public enum ProblemFeature {
    TIME_WINDOWS,
    /** The vehicles differ, so it matters which one drives a route. */
    MIXED_FLEET,
    VEHICLE_COSTS,
    BARRED_STOPS,
    DISTANCE_LIMIT,
    DURATION_LIMIT,
    PRIZES,
    BACKHAULS,
    PICKUP_AND_DELIVERY,
    MATRIX;

    static Set<ProblemFeature> of(List<Place> places, List<VehicleSpec> fleet) {
        Set<ProblemFeature> features = EnumSet.allOf(ProblemFeature.class);
        features.removeIf(feature -> !feature.isIn(places, fleet));
        return features;
    }

    private boolean isIn(List<Place> places, List<VehicleSpec> fleet) {
        return switch (this) {
            case TIME_WINDOWS -> places.stream().anyMatch(place -> place.due() != Place.NEVER);
            case MIXED_FLEET -> fleet.stream().anyMatch(vehicle -> !vehicle.equals(fleet.getFirst()));
            case VEHICLE_COSTS ->
                fleet.stream().anyMatch(vehicle -> vehicle.fixedCost() > 0 || vehicle.unitCost() != 1);
            case BARRED_STOPS ->
                fleet.stream().anyMatch(vehicle -> !vehicle.barred().isEmpty());
            case DISTANCE_LIMIT -> fleet.stream().anyMatch(vehicle -> vehicle.maxDistance() != VehicleSpec.UNLIMITED);
            case DURATION_LIMIT -> fleet.stream().anyMatch(vehicle -> vehicle.maxDuration() != VehicleSpec.UNLIMITED);
            case PRIZES -> places.stream().anyMatch(Place::isOptional);
            case BACKHAULS -> places.stream().anyMatch(Place::isBackhaul);
            case PICKUP_AND_DELIVERY -> places.stream().anyMatch(place -> place.pickup() > 0);
            case MATRIX ->
                places.getFirst().distances() != null && places.getFirst().rounding() != Rounding.GREAT_CIRCLE;
        };
    }
}
