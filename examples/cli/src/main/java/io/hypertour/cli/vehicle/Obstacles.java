package io.hypertour.cli.vehicle;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/** Finds by counting why a vehicle problem has no feasible plan. */
final class Obstacles {

    private final VehicleInstance instance;
    private final List<VehicleSpec> fleet;
    private final List<Place> required;

    Obstacles(VehicleInstance instance, List<VehicleSpec> fleet) {
        this.instance = instance;
        this.fleet = fleet;
        required = IntStream.range(instance.depots(), instance.size())
                .mapToObj(instance::place)
                .filter(place -> !place.isOptional())
                .toList();
    }

    /** Returns the first obstacle, as a sentence. */
    Optional<String> first() {
        return totalLoad("demand", Place::demand)
                .or(() -> totalLoad("backhaul", place -> place.isBackhaul() ? place.collected() : 0))
                .or(this::bulkyStops)
                .or(this::unservableStop);
    }

    private Optional<String> totalLoad(String noun, ToLongFunction<Place> load) {
        long total = required.stream().mapToLong(load).sum();
        long room = fleet.stream().mapToLong(VehicleSpec::capacity).sum();
        if (total <= room) {
            return Optional.empty();
        }
        DisplayUnits units = instance.units();
        long each = fleet.getFirst().capacity();
        return Optional.of(
                "The total " + noun + " of " + units.load(total) + " exceeds the total capacity of " + units.load(room)
                        + (instance.has(ProblemFeature.MIXED_FLEET)
                                ? "."
                                : ", which is " + fleet.size() + " × " + units.load(each) + ". It takes at least "
                                        + Math.ceilDiv(total, each) + " vehicles."));
    }

    private Optional<String> bulkyStops() {
        long largest = fleet.stream().mapToLong(VehicleSpec::capacity).max().orElseThrow();
        long bulky =
                required.stream().filter(place -> 2 * place.demand() > largest).count();
        return bulky > fleet.size()
                ? Optional.of(bulky + " stops each fill more than half a vehicle, but the fleet has only "
                        + fleet.size() + ".")
                : Optional.empty();
    }

    /** A backhaul cannot have a route to itself, and a delivery has one with its pickup. */
    private Optional<String> unservableStop() {
        List<VehicleSpec> kinds = fleet.stream().distinct().toList();
        for (Place stop : required) {
            if (!stop.isBackhaul() && stop.pickup() == 0) {
                int[] alone =
                        stop.delivery() > 0 ? new int[] {stop.index(), stop.delivery()} : new int[] {stop.index()};
                Function<VehicleSpec, Optional<String>> fault =
                        vehicle -> new RouteCheck(instance, vehicle, alone).fault();
                if (kinds.stream().map(fault).allMatch(Optional::isPresent)) {
                    return fault.apply(kinds.getFirst())
                            .map(broken ->
                                    "Even a route to " + instance.describe(stop.index()) + " alone " + broken + ".");
                }
            }
        }
        return Optional.empty();
    }
}
