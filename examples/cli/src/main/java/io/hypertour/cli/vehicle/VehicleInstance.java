package io.hypertour.cli.vehicle;

import static io.hypertour.cli.vehicle.ProblemFeature.DISTANCE_LIMIT;
import static io.hypertour.cli.vehicle.ProblemFeature.DURATION_LIMIT;
import static io.hypertour.cli.vehicle.ProblemFeature.MATRIX;
import static io.hypertour.cli.vehicle.ProblemFeature.MIXED_FLEET;
import static io.hypertour.cli.vehicle.ProblemFeature.PICKUP_AND_DELIVERY;
import static io.hypertour.cli.vehicle.ProblemFeature.PRIZES;
import static io.hypertour.cli.vehicle.ProblemFeature.TIME_WINDOWS;
import static io.hypertour.cli.vehicle.ProblemFeature.VEHICLE_COSTS;

import io.hypertour.cli.engine.BadInputException;
import io.hypertour.cli.engine.Fingerprint;
import io.hypertour.cli.engine.GeoCoordinates;
import io.hypertour.cli.engine.Instance;
import io.hypertour.cli.engine.InstancePlan;
import io.hypertour.cli.engine.Sheet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A vehicle routing instance: its depots, which are its first stops, its customers and its fleet. Immutable. */
public final class VehicleInstance implements Instance {
    /** Leaves room below the largest {@code long}. */
    private static final double LARGEST_COST = 0x1p62;

    private final String name;
    private final List<Place> places;
    private final int depots;
    private final List<VehicleSpec> fleet;
    private final Set<ProblemFeature> features;
    private final boolean fewestVehicles;
    private final Listing listing;

    /** What a list of deliveries says beyond the model, for the output. */
    private record Listing(Optional<Sheet> sheet, Optional<GeoCoordinates> globe, DisplayUnits units) {}

    VehicleInstance(String name, List<Place> places, int depots, List<VehicleSpec> fleet) {
        this(name, places, depots, fleet, false, new Listing(Optional.empty(), Optional.empty(), DisplayUnits.PLAIN));
    }

    private VehicleInstance(
            String name,
            List<Place> places,
            int depots,
            List<VehicleSpec> fleet,
            boolean fewestVehicles,
            Listing listing) {
        this.name = name;
        this.places = List.copyOf(places);
        this.depots = depots;
        this.features = ProblemFeature.of(places, fleet);
        this.fleet = List.copyOf(has(MIXED_FLEET) ? fleet : fleet.subList(0, Math.min(fleet.size(), customers())));
        this.fewestVehicles = fewestVehicles;
        this.listing = listing;
        if ((hasCosts() || fewestVehicles) && costBound() * (fewestVehicles ? fleetSize() + 1 : 1) > LARGEST_COST) {
            throw new BadInputException("The costs of the instance (" + name
                    + ") could overflow a score. Maybe give distances and costs in a larger unit.");
        }
    }

    /** Returns this instance with the number of routes as its first objective, and the cost as its second. */
    public VehicleInstance withFewestVehicles() {
        if (has(PRIZES)) {
            throw new BadInputException("The instance (" + name + ") has optional stops, which the fewest vehicles"
                    + " would not serve. Maybe leave out --fewest-vehicles.");
        }
        return new VehicleInstance(name, places, depots, fleet, true, listing);
    }

    /** Returns this instance with the user's rows, places on Earth and units, all in the order of the stops. */
    VehicleInstance listedIn(Sheet sheet, Optional<GeoCoordinates> globe, DisplayUnits units) {
        return new VehicleInstance(
                name, places, depots, fleet, fewestVehicles, new Listing(Optional.of(sheet), globe, units));
    }

    @Override
    public Optional<Sheet> sheet() {
        return listing.sheet();
    }

    @Override
    public Optional<GeoCoordinates> globe() {
        return listing.globe();
    }

    @Override
    public String unit() {
        return place(0).rounding() == Rounding.GREAT_CIRCLE ? " km" : "";
    }

    /** Tells whether times say more than lengths do. */
    public boolean hasTimes() {
        return has(TIME_WINDOWS) || has(DURATION_LIMIT) || units().hasSpeed();
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public int size() {
        return places.size();
    }

    @Override
    public int nodeNumber(int stop) {
        return places.get(stop).number();
    }

    @Override
    public boolean putsVehiclesFirst() {
        return fewestVehicles;
    }

    /** Returns the number of depots, which is also the index of the first customer. */
    public int depots() {
        return depots;
    }

    public int customers() {
        return size() - depots;
    }

    public boolean has(ProblemFeature feature) {
        return features.contains(feature);
    }

    /** Tells whether the cost of a plan is anything but its length. */
    public boolean hasCosts() {
        return has(VEHICLE_COSTS) || has(PRIZES);
    }

    /** Tells whether the places have coordinates, which a file with a matrix need not give. */
    public boolean hasCoordinates() {
        return !Double.isNaN(x(0));
    }

    public double x(int stop) {
        return places.get(stop).x();
    }

    public double y(int stop) {
        return places.get(stop).y();
    }

    @Override
    public double distance(int from, int to) {
        return units(places.get(from).distanceTo(places.get(to)));
    }

    public Place place(int stop) {
        return places.get(stop);
    }

    /** Returns a vehicle by its index. Where all are alike, any index will do. */
    public VehicleSpec vehicle(int index) {
        return fleet.get(has(MIXED_FLEET) ? index : 0);
    }

    /** Tells whether there are too few vehicles for each customer to have its own. */
    public boolean limitsFleet() {
        return fleet.size() < customers();
    }

    /** Returns how many vehicles a model gets: those of the file or, if it sets no limit, clearly enough. */
    public int fleetSize() {
        if (limitsFleet()
                || Stream.of(MIXED_FLEET, TIME_WINDOWS, DISTANCE_LIMIT, DURATION_LIMIT, PICKUP_AND_DELIVERY)
                        .anyMatch(this::has)) {
            return fleet.size();
        }
        long capacity = vehicle(0).capacity();
        long delivered = places.stream().mapToLong(Place::demand).sum();
        long collected = places.stream().mapToLong(Place::collected).sum();
        long least = Math.max(delivered, collected) / capacity + 1;
        long bulky = places.stream()
                .filter(place -> 3 * (place.demand() + place.collected()) > capacity)
                .count();
        return (int) Math.min(fleet.size(), least + least / 2 + bulky + 2);
    }

    /** Returns a number of ticks that the cost of no plan reaches. */
    public double costBound() {
        double longestLeg = has(MATRIX)
                ? places.stream()
                        .flatMapToLong(from -> places.stream().mapToLong(from::distanceTo))
                        .max()
                        .orElseThrow()
                // Twice the way to the first depot, and a unit for what rounding has taken off.
                : 2.0 * places.stream().mapToLong(place(0)::distanceTo).max().orElseThrow()
                        + 3.0 * place(0).rounding().exactTicks(1);
        double unitCost =
                fleet.stream().mapToDouble(VehicleSpec::unitCost).max().orElseThrow();
        return 2.0 * size() * (longestLeg * unitCost + 1)
                + fleet.stream().mapToDouble(VehicleSpec::fixedCost).sum()
                + places.stream().mapToDouble(Place::prize).sum();
    }

    @Override
    public String fingerprint() {
        Fingerprint digest =
                new Fingerprint().add((double) vehicle(0).capacity()).add(fleet.size());
        for (Place place : places) {
            digest.add(place.x()).add(place.y()).add((double) place.demand());
            digest.add((double) place.ready()).add((double) place.due()).add((double) place.service());
            digest.add((double) place.distanceTo(places.get(0)));
        }
        // Stored results know a plain instance by the digest of the above alone.
        if (fewestVehicles || depots > 1 || !Set.of(TIME_WINDOWS).containsAll(features)) {
            addFeatures(digest);
        }
        return digest.toString();
    }

    private void addFeatures(Fingerprint digest) {
        digest.add(depots).add(fewestVehicles ? 1 : 0);
        for (Place place : places) {
            digest.add((double) place.collected()).add(place.pickup()).add((double) place.prize());
            if (has(MATRIX)) {
                places.forEach(other -> digest.add((double) place.distanceTo(other)));
            }
        }
        for (VehicleSpec vehicle : fleet) {
            digest.add(vehicle.depot().index()).add((double) vehicle.capacity());
            digest.add((double) vehicle.fixedCost()).add(vehicle.unitCost());
            digest.add((double) vehicle.maxDistance()).add((double) vehicle.maxDuration());
            vehicle.barred().stream().forEach(digest::add);
        }
    }

    @Override
    public InstancePlan.VehicleRoutes recompute(InstancePlan plan) {
        if (plan instanceof InstancePlan.VehicleRoutes routes) {
            return plan(routes.byVehicle());
        }
        throw new IllegalArgumentException("The instance (" + name + ") takes vehicle routes, not one tour.");
    }

    /** Tells whether routes serve each customer at most once, and leave out only optional ones. */
    public boolean isComplete(int[][] routes) {
        BitSet visited = new BitSet();
        for (int[] route : routes) {
            for (int stop : route) {
                if (stop < depots || stop >= size() || visited.get(stop)) {
                    return false;
                }
                visited.set(stop);
            }
        }
        return IntStream.range(depots, size())
                .allMatch(stop -> visited.get(stop) || place(stop).isOptional());
    }

    /**
     * Checks and measures the route of each vehicle, without the planning model. The plan takes over those that are not
     * empty. Where all vehicles are alike, it gives them to the first ones.
     */
    public InstancePlan.VehicleRoutes plan(int[][] ofVehicles) {
        int[] used = IntStream.range(0, ofVehicles.length)
                .filter(vehicle -> ofVehicles[vehicle].length > 0)
                .toArray();
        int[][] routes =
                Arrays.stream(used).mapToObj(vehicle -> ofVehicles[vehicle]).toArray(int[][]::new);
        if (!isComplete(routes)) {
            throw new IllegalArgumentException("The routes (%d visits) do not visit each of the %d customers once."
                    .formatted(
                            Arrays.stream(routes)
                                    .mapToInt(route -> route.length)
                                    .sum(),
                            customers()));
        }
        if (has(MIXED_FLEET) && used.length > 0 && used[used.length - 1] >= fleet.size()) {
            throw new IllegalArgumentException("The fleet has only " + fleet.size() + " vehicles.");
        }
        int[] vehicles =
                has(MIXED_FLEET) ? used : IntStream.range(0, used.length).toArray();
        boolean feasible = routes.length <= fleet.size();
        long length = 0;
        long cost = places.stream().mapToLong(Place::prize).sum();
        for (int i = 0; i < routes.length; i++) {
            RouteCheck route = check(vehicles[i], routes[i]);
            length += route.length();
            cost += route.cost() - route.prizes();
            feasible = feasible && route.fault().isEmpty();
        }
        int[] starts = Arrays.stream(vehicles)
                .map(vehicle -> vehicle(vehicle).depot().index())
                .toArray();
        return new InstancePlan.VehicleRoutes(routes, vehicles, starts, units(length), units(cost), feasible);
    }

    /** Returns each route of a plan with its loads and times. */
    public List<Timetable> timetables(InstancePlan.VehicleRoutes plan) {
        int[] vehicles = plan.vehicles();
        return IntStream.range(0, vehicles.length)
                .mapToObj(i -> check(vehicles[i], plan.routes()[i]).timetable(vehicles[i] + 1))
                .toList();
    }

    @Override
    public Optional<String> obstacle() {
        return new Obstacles(this, fleet).first();
    }

    @Override
    public Optional<String> fault(InstancePlan given) {
        InstancePlan.VehicleRoutes plan = recompute(given);
        int[][] routes = plan.routes();
        int[] vehicles = plan.vehicles();
        if (routes.length > fleet.size()) {
            return Optional.of("There are " + routes.length + " routes, but the fleet allows " + fleet.size() + ".");
        }
        for (int i = 0; i < routes.length; i++) {
            Optional<String> fault = check(vehicles[i], routes[i]).fault();
            if (fault.isPresent()) {
                return Optional.of("Route " + (vehicles[i] + 1) + " " + fault.get() + ".");
            }
        }
        return Optional.empty();
    }

    private RouteCheck check(int vehicle, int[] route) {
        return new RouteCheck(this, vehicle(vehicle), route);
    }

    DisplayUnits units() {
        return listing.units();
    }

    double units(long ticks) {
        return place(0).rounding().units(ticks);
    }
}
