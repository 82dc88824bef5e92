package io.hypertour.cli.timefold.vehicle;

import static io.hypertour.cli.timefold.vehicle.VrplibFile.Keyword.CAPACITY;
import static io.hypertour.cli.timefold.vehicle.VrplibFile.Keyword.DEMAND_SECTION;
import static io.hypertour.cli.timefold.vehicle.VrplibFile.Keyword.DEPOT_SECTION;
import static io.hypertour.cli.timefold.vehicle.VrplibFile.Keyword.DIMENSION;
import static io.hypertour.cli.timefold.vehicle.VrplibFile.Keyword.EDGE_WEIGHT_TYPE;
import static io.hypertour.cli.timefold.vehicle.VrplibFile.Keyword.NAME;
import static io.hypertour.cli.timefold.vehicle.VrplibFile.Keyword.NODE_COORD_SECTION;
import static io.hypertour.cli.timefold.vehicle.VrplibFile.Keyword.SERVICE_TIME;
import static io.hypertour.cli.timefold.vehicle.VrplibFile.Keyword.SERVICE_TIME_SECTION;
import static io.hypertour.cli.timefold.vehicle.VrplibFile.Keyword.TIME_WINDOW_SECTION;
import static io.hypertour.cli.timefold.vehicle.VrplibFile.Keyword.TYPE;
import static io.hypertour.cli.timefold.vehicle.VrplibFile.Keyword.VEHICLES;

import io.hypertour.cli.engine.BadInputException;
import io.hypertour.cli.input.Origin;
import io.hypertour.cli.input.SmallCoordinates;
import io.hypertour.cli.timefold.vehicle.VrplibFile.Item;
import io.hypertour.cli.timefold.vehicle.VrplibFile.Keyword;
import io.hypertour.cli.timefold.vehicle.VrplibFile.Row;
import io.hypertour.problem.Metric;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Makes a vehicle problem of what a {@link VrplibFile} says. */
final class VrplibReader {
    private final Origin origin;
    private final VrplibNumbers numbers;
    private final VrplibFile file;

    VrplibReader(String text, Origin origin) {
        this.origin = origin;
        numbers = new VrplibNumbers(origin);
        file = new VrplibFile(text, origin, numbers);
    }

    VehicleInstance read(@Nullable Metric metric) {
        int dimension = whole(DIMENSION, 2, VrplibFile.MOST_NODES);
        int vehicles = has(VEHICLES) ? whole(VEHICLES, 1, VrplibNumbers.LARGEST) : dimension;
        long capacity = whole(CAPACITY, 1, VrplibNumbers.LARGEST);
        oneOf(EDGE_WEIGHT_TYPE, "EUC_2D");
        boolean saysTimed =
                has(TYPE) && oneOf(TYPE, "CVRP", "VRP", "VRPTW", "CVRPTW").endsWith("TW");
        boolean timed = saysTimed || has(TIME_WINDOW_SECTION);
        requireRows(NODE_COORD_SECTION, dimension);
        requireRows(DEMAND_SECTION, dimension);
        if (timed) {
            requireRows(TIME_WINDOW_SECTION, dimension);
        }
        if (has(SERVICE_TIME_SECTION)) {
            requireRows(SERVICE_TIME_SECTION, dimension);
        }
        double service = file.find(SERVICE_TIME)
                .map(entry -> time(entry.line(), numbers.real(entry.line(), entry.text())))
                .orElse(0.0);
        numbers.requireClearCommas();
        Rounding rounding = rounding(metric, timed);
        int depot = depot();
        List<Place> places = new ArrayList<>(List.of(place(0, depot, 0, 0, rounding)));
        for (int node : file.get(NODE_COORD_SECTION).rows().keySet()) {
            if (node != depot) {
                places.add(place(places.size(), node, capacity, serviceTime(node, service), rounding));
            }
        }
        String name = file.find(NAME)
                .map(entry -> entry.text().replaceAll("\\p{Cc}", " "))
                .filter(text -> !text.isBlank())
                .orElse(origin.name());
        return new VehicleInstance(name, places, capacity, vehicles);
    }

    private boolean has(Keyword key) {
        return file.find(key).isPresent();
    }

    private int whole(Keyword key, long least, long most) {
        return numbers.whole(file.get(key).line(), key.name(), file.get(key).text(), least, most);
    }

    private String oneOf(Keyword key, String... allowed) {
        Item entry = file.get(key);
        String value = entry.text().toUpperCase(Locale.ROOT);
        if (!List.of(allowed).contains(value)) {
            throw origin.error(
                    entry.line(),
                    "The " + key + " (" + Origin.quote(entry.text()) + ") of a vehicle problem must be "
                            + String.join(" or ", allowed) + ".");
        }
        return value;
    }

    private void requireRows(Keyword key, int dimension) {
        Item section = file.get(key);
        int rows = section.rows().size();
        if (rows != dimension) {
            throw origin.error(
                    section.line(),
                    "The " + key + " has " + rows + " rows, but the DIMENSION is " + dimension
                            + (rows < dimension
                                    ? ". Maybe the file is cut short."
                                    : ". Maybe it does not count the depot."));
        }
    }

    private Rounding rounding(@Nullable Metric metric, boolean timed) {
        boolean small = SmallCoordinates.areIn(() -> file.get(NODE_COORD_SECTION).rows().values().stream()
                .flatMapToDouble(row -> Arrays.stream(row.values)));
        if (metric == null && small) {
            origin.note(
                    "All coordinates lie between -1 and 1, where rounding would leave almost nothing of a distance. Using unrounded distances.");
            return Rounding.NONE_ON_A_SMALL_MAP;
        } else if (metric == null) {
            return timed ? Rounding.DOWN_TO_ONE_DECIMAL : Rounding.NEAREST;
        }
        return switch (metric) {
            case EUCLIDEAN -> small ? Rounding.NONE_ON_A_SMALL_MAP : Rounding.NONE;
            case ROUNDED_EUCLIDEAN -> Rounding.NEAREST;
            case TRUNCATED_EUCLIDEAN -> Rounding.DOWN;
            default ->
                throw new BadInputException(
                        origin.name() + ": For vehicles, --distance must be unrounded, rounded or truncated.");
        };
    }

    private int depot() {
        Item depots = file.get(DEPOT_SECTION);
        if (depots.rows().size() != 1) {
            throw origin.error(
                    depots.line(),
                    "The DEPOT_SECTION names " + depots.rows().size() + " depots, but exactly one is needed.");
        }
        return depots.rows().keySet().iterator().next();
    }

    private Place place(int index, int node, long mostDemand, double service, Rounding rounding) {
        double[] point = file.row(NODE_COORD_SECTION, node).values;
        Row demandRow = file.row(DEMAND_SECTION, node);
        double demand = demandRow.values[0];
        if (demand < 0 || demand > (double) mostDemand || demand != Math.rint(demand)) {
            throw origin.error(
                    demandRow.line,
                    "The demand (" + demand + ") "
                            + (index == 0
                                    ? "of the depot must be 0."
                                    : "must be a whole number from 0 to the CAPACITY, " + mostDemand + "."));
        }
        long ready = 0;
        long due = Place.NEVER;
        if (has(TIME_WINDOW_SECTION)) {
            Row window = file.row(TIME_WINDOW_SECTION, node);
            ready = rounding.exactTicks(time(window.line, window.values[0]));
            due = rounding.exactTicks(time(window.line, window.values[1]));
            if (due < ready) {
                throw origin.error(window.line, "The time window of node " + node + " closes before it opens.");
            }
        }
        return new Place(
                index, node, point[0], point[1], (long) demand, ready, due, rounding.exactTicks(service), rounding);
    }

    private double serviceTime(int node, double common) {
        if (!has(SERVICE_TIME_SECTION)) {
            return common;
        }
        Row row = file.row(SERVICE_TIME_SECTION, node);
        return time(row.line, row.values[0]);
    }

    private double time(int line, double time) {
        if (time < 0) {
            throw origin.error(line, "The time (" + time + ") is negative.");
        }
        return time;
    }
}
