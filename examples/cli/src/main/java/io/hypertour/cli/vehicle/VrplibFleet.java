package io.hypertour.cli.vehicle;

import static io.hypertour.cli.vehicle.VrplibSections.LARGEST;
import static io.hypertour.tsplib.internal.Keyword.CAPACITY;
import static io.hypertour.tsplib.internal.Keyword.CAPACITY_SECTION;
import static io.hypertour.tsplib.internal.Keyword.DISTANCE;
import static io.hypertour.tsplib.internal.Keyword.VEHICLES;
import static io.hypertour.tsplib.internal.Keyword.VEHICLES_ALLOWED_CLIENTS_SECTION;
import static io.hypertour.tsplib.internal.Keyword.VEHICLES_DEPOT_SECTION;
import static io.hypertour.tsplib.internal.Keyword.VEHICLES_FIXED_COST_SECTION;
import static io.hypertour.tsplib.internal.Keyword.VEHICLES_MAX_DISTANCE;
import static io.hypertour.tsplib.internal.Keyword.VEHICLES_MAX_DURATION;
import static io.hypertour.tsplib.internal.Keyword.VEHICLES_UNIT_DISTANCE_COST_SECTION;

import io.hypertour.tsplib.internal.Decimal;
import io.hypertour.tsplib.internal.FormatException;
import io.hypertour.tsplib.internal.Keyword;
import io.hypertour.tsplib.internal.KeywordFile;
import io.hypertour.tsplib.internal.Section;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Reads the vehicles of a VRPLIB file, from the entries that hold for all and the sections with a row for each. */
final class VrplibFleet {
    private static final List<Keyword> SECTIONS = List.of(
            CAPACITY_SECTION,
            VEHICLES_FIXED_COST_SECTION,
            VEHICLES_UNIT_DISTANCE_COST_SECTION,
            VEHICLES_DEPOT_SECTION,
            VEHICLES_ALLOWED_CLIENTS_SECTION);

    private final KeywordFile file;
    private final VrplibSections values;
    private final int size;

    /** For each section that the file has, the row of each vehicle. */
    private final Map<Keyword, int[]> rows = new EnumMap<>(Keyword.class);

    VrplibFleet(KeywordFile file, VrplibSections values) throws FormatException {
        this.file = file;
        this.values = values;
        int vehicles = file.has(VEHICLES) ? file.whole(VEHICLES, 1, LARGEST) : file.dimension();
        for (Keyword keyword : SECTIONS) {
            if (file.has(keyword)) {
                if (!file.has(VEHICLES)) {
                    throw file.missing(VEHICLES, "add it, to say how many rows the " + keyword + " has");
                }
                rows.put(keyword, file.vehicleRows(keyword, vehicles, keyword == VEHICLES_ALLOWED_CLIENTS_SECTION));
            }
        }
        size = rows.isEmpty() ? Math.min(vehicles, file.dimension()) : vehicles;
    }

    /** Tells whether a {@code CAPACITY} beside the section differs from that of some vehicle. */
    boolean overrulesCapacity() throws FormatException {
        for (int vehicle = 0; file.has(CAPACITY) && file.has(CAPACITY_SECTION) && vehicle < size; vehicle++) {
            if (capacity(vehicle) != file.whole(CAPACITY, 1, LARGEST)) {
                return true;
            }
        }
        return false;
    }

    long largestCapacity() throws FormatException {
        long largest = 0;
        for (int vehicle = 0; vehicle < (file.has(CAPACITY_SECTION) ? size : 1); vehicle++) {
            largest = Math.max(largest, capacity(vehicle));
        }
        return largest;
    }

    /** Returns the vehicles for these places, of which the first ones are depots. */
    List<VehicleSpec> vehicles(List<Place> places, int depots) throws FormatException {
        Map<Integer, Place> byNumber = new HashMap<>();
        places.forEach(place -> byNumber.put(place.number(), place));
        Rounding rounding = places.getFirst().rounding();
        long maxDistance = limit(VEHICLES_MAX_DISTANCE, rounding);
        long maxDuration = Math.min(limit(VEHICLES_MAX_DURATION, rounding), routeLength(places.getFirst()));
        long commonCapacity = capacity(0);
        List<VehicleSpec> fleet = new ArrayList<>();
        for (int vehicle = 0; vehicle < size; vehicle++) {
            fleet.add(new VehicleSpec(
                    file.has(VEHICLES_DEPOT_SECTION) ? depot(vehicle, byNumber, depots) : places.getFirst(),
                    file.has(CAPACITY_SECTION) ? capacity(vehicle) : commonCapacity,
                    rounding.exactTicks(cost(VEHICLES_FIXED_COST_SECTION, vehicle, 0)),
                    cost(VEHICLES_UNIT_DISTANCE_COST_SECTION, vehicle, 1),
                    maxDistance,
                    maxDuration,
                    barred(vehicle, byNumber, depots)));
        }
        if (file.has(VEHICLES_ALLOWED_CLIENTS_SECTION)) {
            for (Place stop : places) {
                if (!stop.isOptional() && fleet.stream().noneMatch(vehicle -> vehicle.mayServe(stop))) {
                    throw file.requireSection(VEHICLES_ALLOWED_CLIENTS_SECTION)
                            .errorAtStart("No vehicle may serve node " + stop.number() + ".");
                }
            }
        }
        return fleet;
    }

    private long limit(Keyword keyword, Rounding rounding) throws FormatException {
        return file.has(keyword) ? rounding.exactTicks(values.amount(keyword, "limit")) : VehicleSpec.UNLIMITED;
    }

    /** The classic limit counts driving and service, so it is one of duration as long as nobody waits. 0 sets none. */
    private long routeLength(Place depot) throws FormatException {
        if (!file.has(DISTANCE) || file.number(DISTANCE) == 0) {
            return VehicleSpec.UNLIMITED;
        } else if (depot.due() != Place.NEVER) {
            throw file.error(
                    DISTANCE,
                    "With time windows, DISTANCE leaves open whether service and waiting count. Maybe write "
                            + VEHICLES_MAX_DISTANCE + " or " + VEHICLES_MAX_DURATION + ".");
        }
        return limit(DISTANCE, depot.rounding());
    }

    private long capacity(int vehicle) throws FormatException {
        if (!file.has(CAPACITY_SECTION)) {
            return file.whole(CAPACITY, 1, LARGEST);
        }
        Section section = file.requireSection(CAPACITY_SECTION);
        int at = firstValue(CAPACITY_SECTION, vehicle);
        double capacity = section.get(at);
        if (capacity < 1 || capacity > LARGEST || capacity != Math.rint(capacity)) {
            throw section.errorAt(
                    at, "The capacity (" + Decimal.format(capacity) + ") must be a whole number from 1 to 1e8.");
        }
        return (long) capacity;
    }

    private double cost(Keyword keyword, int vehicle, double otherwise) throws FormatException {
        Section section = file.section(keyword);
        if (section == null) {
            return otherwise;
        }
        int at = firstValue(keyword, vehicle);
        double cost = section.get(at);
        if (cost < 0 || cost > LARGEST) {
            throw section.errorAt(at, "The cost (" + Decimal.format(cost) + ") is not between 0 and 1e8.");
        }
        return cost;
    }

    private Place depot(int vehicle, Map<Integer, Place> byNumber, int depots) throws FormatException {
        Section section = file.requireSection(VEHICLES_DEPOT_SECTION);
        int at = firstValue(VEHICLES_DEPOT_SECTION, vehicle);
        Place depot = byNumber.get(section.node(at));
        if (depot == null || depot.index() >= depots) {
            throw section.errorAt(at, "The node (" + section.node(at) + ") is not in the DEPOT_SECTION.");
        }
        return depot;
    }

    private BitSet barred(int vehicle, Map<Integer, Place> byNumber, int depots) throws FormatException {
        BitSet barred = new BitSet(0);
        Section section = file.section(VEHICLES_ALLOWED_CLIENTS_SECTION);
        if (section != null) {
            barred.set(depots, byNumber.size());
            int row = row(VEHICLES_ALLOWED_CLIENTS_SECTION, vehicle);
            for (int at = section.start(row) + 1; at < section.start(row) + section.width(row); at++) {
                Place stop = byNumber.get(section.node(at));
                if (stop == null || stop.index() < depots) {
                    throw section.errorAt(at, "The node (" + section.node(at) + ") is not a customer.");
                }
                barred.clear(stop.index());
            }
        }
        return barred;
    }

    /** Returns the index in its section of the value that follows a vehicle's number. */
    private int firstValue(Keyword keyword, int vehicle) throws FormatException {
        return file.requireSection(keyword).start(row(keyword, vehicle)) + 1;
    }

    private int row(Keyword keyword, int vehicle) {
        return Objects.requireNonNull(rows.get(keyword))[vehicle];
    }
}
