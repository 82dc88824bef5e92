package io.hypertour.cli.vehicle;

import static io.hypertour.tsplib.internal.Keyword.BACKHAUL_SECTION;
import static io.hypertour.tsplib.internal.Keyword.DEMAND_SECTION;
import static io.hypertour.tsplib.internal.Keyword.DEPOT_SECTION;
import static io.hypertour.tsplib.internal.Keyword.DIMENSION;
import static io.hypertour.tsplib.internal.Keyword.DISPLAY_DATA_SECTION;
import static io.hypertour.tsplib.internal.Keyword.EDGE_WEIGHT_FORMAT;
import static io.hypertour.tsplib.internal.Keyword.EDGE_WEIGHT_SECTION;
import static io.hypertour.tsplib.internal.Keyword.EDGE_WEIGHT_TYPE;
import static io.hypertour.tsplib.internal.Keyword.NAME;
import static io.hypertour.tsplib.internal.Keyword.NODE_COORD_SECTION;
import static io.hypertour.tsplib.internal.Keyword.PRIZE_SECTION;
import static io.hypertour.tsplib.internal.Keyword.SERVICE_TIME;
import static io.hypertour.tsplib.internal.Keyword.SERVICE_TIME_SECTION;
import static io.hypertour.tsplib.internal.Keyword.TIME_WINDOW_SECTION;
import static io.hypertour.tsplib.internal.Keyword.TYPE;
import static io.hypertour.tsplib.internal.Keyword.VEHICLES_ALLOWED_CLIENTS_SECTION;
import static io.hypertour.tsplib.internal.Keyword.VEHICLES_DEPOT_SECTION;

import io.hypertour.cli.input.InputSource;
import io.hypertour.problem.Metric;
import io.hypertour.tsplib.internal.Decimal;
import io.hypertour.tsplib.internal.Dialect;
import io.hypertour.tsplib.internal.FormatException;
import io.hypertour.tsplib.internal.Keyword;
import io.hypertour.tsplib.internal.KeywordFile;
import io.hypertour.tsplib.internal.MatrixFormat;
import io.hypertour.tsplib.internal.NodeTable;
import io.hypertour.tsplib.internal.Section;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Makes a vehicle problem of the entries and sections of a VRPLIB file.
 *
 * <p>To read another section, list it in {@link Keyword} and interpret it here or, if it is about vehicles, in {@link
 * VrplibFleet}.
 */
public final class VrplibReader {
    private static final List<String> TYPES = List.of(
            "CVRP", "VRP", "ACVRP", "DCVRP", "VRPTW", "CVRPTW", "HFVRP", "MDVRP", "MDVRPTW", "SDVRPTW", "PCVRPTW",
            "VRPB");

    private final KeywordFile file;
    private final VrplibSections values;
    private final String type;
    private final boolean timed;

    /** The nodes whose demand is collected, where the file lists them as TSPLIB's extensions do. */
    private final Set<Integer> listedBackhauls = new HashSet<>();

    private VrplibReader(KeywordFile file) throws FormatException {
        this.file = file;
        values = new VrplibSections(file);
        type = file.has(TYPE) ? values.oneOf(TYPE, TYPES) : "";
        timed = type.endsWith("TW") || file.has(TIME_WINDOW_SECTION);
    }

    /**
     * Reads a file.
     *
     * @param metric replaces the format's own rounding, or its matrix, unless it is null
     * @throws FormatException naming the file, the line and the cause
     */
    public static VehicleInstance read(String text, InputSource origin, @Nullable Metric metric) throws IOException {
        KeywordFile file = KeywordFile.parse(text, origin.name(), Dialect.VRPLIB);
        file.describeSkippedLines().ifPresent(origin::note);
        file.requireEntry(DIMENSION);
        return new VrplibReader(file).instance(origin, metric);
    }

    private VehicleInstance instance(InputSource origin, @Nullable Metric metric) throws FormatException {
        VrplibFleet fleet = new VrplibFleet(file, values);
        long capacity = fleet.largestCapacity();
        boolean matrix = isExplicit() && metric == null;
        if (!matrix && isExplicit() && !file.has(coordinates())) {
            throw file.error(
                    EDGE_WEIGHT_TYPE,
                    "Another distance function needs coordinates. Maybe keep the file's own distances.");
        }
        NodeTable listed = values.table(matrix ? DEMAND_SECTION : coordinates());
        values.table(DEMAND_SECTION);
        readBackhaulList(listed);
        requireSectionsOfType();
        double service = file.has(SERVICE_TIME) ? values.amount(SERVICE_TIME, "time") : 0;
        file.checkDecimalMarks();
        Rounding rounding = matrix ? matrixRounding() : Rounding.of(metric, ownRounding(), listed.columns(), origin);

        Set<Integer> order = depots(listed);
        int depots = order.size();
        Arrays.stream(listed.numbersAsWritten()).forEach(order::add);
        long[][] distances = matrix ? matrix(order, listed, rounding) : null;
        List<Place> places = new ArrayList<>();
        for (int node : order) {
            int index = places.size();
            long[] row = distances == null ? null : distances[index];
            places.add(place(
                    index, node, index < depots ? 0 : capacity, service, rounding, row == null ? null : to -> row[to]));
        }
        List<VehicleSpec> vehicles = fleet.vehicles(places, depots);
        noteUnused(origin, fleet, places, depots);
        // The limits of the vehicles were the last numbers to be read.
        file.checkDecimalMarks();
        String name = file.has(NAME) ? file.requireEntry(NAME).value() : "";
        return new VehicleInstance(name.isEmpty() ? origin.name() : name, places, depots, vehicles);
    }

    /** A section has more to say than an entry, and so overrules it. */
    private void noteUnused(InputSource origin, VrplibFleet fleet, List<Place> places, int depots)
            throws FormatException {
        if (fleet.overrulesCapacity()) {
            origin.note("CAPACITY and CAPACITY_SECTION disagree. The section is used.");
        }
        if (!file.has(SERVICE_TIME_SECTION)) {
            return;
        }
        if (file.has(SERVICE_TIME)) {
            long common = places.getFirst().rounding().exactTicks(file.number(SERVICE_TIME));
            if (places.stream().skip(depots).anyMatch(place -> place.service() != common)) {
                origin.note("SERVICE_TIME and SERVICE_TIME_SECTION disagree. The section is used.");
            }
        }
        for (Place depot : places.subList(0, depots)) {
            if (values.value(SERVICE_TIME_SECTION, depot.number(), 0) != 0) {
                origin.note(Place.UNUSED_DEPOT_SERVICE);
                break;
            }
        }
    }

    private String weightType() throws FormatException {
        return values.oneOf(EDGE_WEIGHT_TYPE, List.of("EUC_2D", "EXACT_2D", "FLOOR_2D", "EXPLICIT"));
    }

    private boolean isExplicit() throws FormatException {
        if (weightType().equals("EXPLICIT")) {
            return true;
        } else if (file.has(EDGE_WEIGHT_SECTION)) {
            throw file.requireSection(EDGE_WEIGHT_SECTION)
                    .errorAtStart("The EDGE_WEIGHT_TYPE (" + weightType() + ") would leave this matrix unused."
                            + " Maybe it should be EXPLICIT.");
        } else if (file.has(EDGE_WEIGHT_FORMAT)) {
            values.oneOf(EDGE_WEIGHT_FORMAT, List.of("FUNCTION"));
        }
        return false;
    }

    private Keyword coordinates() throws FormatException {
        return !file.has(NODE_COORD_SECTION) && isExplicit() ? DISPLAY_DATA_SECTION : NODE_COORD_SECTION;
    }

    /** A section with a row for each node has twice as many numbers as there are nodes, and a list has fewer. */
    private void readBackhaulList(NodeTable nodes) throws FormatException {
        Section section = file.section(BACKHAUL_SECTION);
        if (section != null && section.sizeWithoutEnd() < Math.min(section.size(), file.dimension())) {
            for (int i = 0; i < section.sizeWithoutEnd(); i++) {
                if (Arrays.binarySearch(nodes.numbers(), section.node(i)) < 0) {
                    throw section.errorAt(i, "The backhaul (" + section.node(i) + ") is not among the nodes.");
                }
                listedBackhauls.add(section.node(i));
            }
        }
    }

    private boolean hasBackhaulTable() {
        return file.has(BACKHAUL_SECTION) && listedBackhauls.isEmpty();
    }

    private void requireSectionsOfType() throws FormatException {
        if (type.equals("PCVRPTW")) {
            file.requireSection(PRIZE_SECTION);
        } else if (type.equals("SDVRPTW")) {
            file.requireSection(VEHICLES_ALLOWED_CLIENTS_SECTION);
        }
        if (type.equals("VRPB")) {
            file.requireSection(BACKHAUL_SECTION);
        } else if (hasBackhaulTable()) {
            throw file.requireSection(BACKHAUL_SECTION)
                    .errorAtStart("Backhauls are read only under TYPE : VRPB, where a route delivers first and then"
                            + " collects.");
        }
    }

    /** Four decimals would leave little of weights that are all small. */
    private Rounding matrixRounding() throws FormatException {
        Section weights = file.requireSection(EDGE_WEIGHT_SECTION);
        return IntStream.range(0, weights.size()).allMatch(index -> weights.get(index) < 0.1)
                ? Rounding.NONE_ON_A_SMALL_MAP
                : Rounding.NONE;
    }

    /** Returns the rounding of the published solutions of the type. */
    private Rounding ownRounding() throws FormatException {
        if (!weightType().equals("EUC_2D")) {
            return weightType().equals("FLOOR_2D") ? Rounding.DOWN : Rounding.NONE;
        }
        return switch (type) {
            case "HFVRP" -> Rounding.NONE;
            case "MDVRP", "MDVRPTW", "SDVRPTW" -> Rounding.NEAREST_THOUSANDTH;
            default -> timed ? Rounding.DOWN_TO_ONE_DECIMAL : Rounding.NEAREST;
        };
    }

    private Set<Integer> depots(NodeTable nodes) throws FormatException {
        Set<Integer> depots = new LinkedHashSet<>();
        // The published files of this type name no depot.
        if (type.equals("SDVRPTW") && !file.has(DEPOT_SECTION)) {
            depots.add(nodes.numbers()[0]);
            return depots;
        }
        Section section = file.requireSection(DEPOT_SECTION);
        for (int i = 0; i < section.sizeWithoutEnd(); i++) {
            if (Arrays.binarySearch(nodes.numbers(), section.node(i)) < 0) {
                throw section.errorAt(i, "The depot (" + section.node(i) + ") is not among the nodes.");
            } else if (!depots.add(section.node(i))) {
                throw section.errorAt(i, "The depot (" + section.node(i) + ") is named twice.");
            }
        }
        if (depots.isEmpty() || depots.size() == file.dimension()) {
            throw section.errorAtStart("The DEPOT_SECTION names " + depots.size()
                    + " depots, but at least one depot and one customer are needed.");
        } else if (depots.size() > 1 && !file.has(VEHICLES_DEPOT_SECTION)) {
            throw section.errorAtStart("The DEPOT_SECTION names " + depots.size() + " depots, but no "
                    + VEHICLES_DEPOT_SECTION + " says which vehicle has which.");
        }
        return depots;
    }

    /** Returns the distances by the places' indices. The file has them by ascending node number. */
    private long[][] matrix(Set<Integer> order, NodeTable nodes, Rounding rounding) throws FormatException {
        file.checkMatrixDimension();
        Section section = file.requireSection(EDGE_WEIGHT_SECTION);
        List<String> formats =
                Arrays.stream(MatrixFormat.values()).map(Enum::name).toList();
        double[][] weights =
                MatrixFormat.valueOf(values.oneOf(EDGE_WEIGHT_FORMAT, formats)).read(section, order.size(), false);
        int[] ranks = order.stream()
                .mapToInt(node -> Arrays.binarySearch(nodes.numbers(), node))
                .toArray();
        long[][] distances = new long[ranks.length][ranks.length];
        for (int from = 0; from < ranks.length; from++) {
            for (int to = 0; to < ranks.length; to++) {
                double weight = weights[ranks[from]][ranks[to]];
                if (weight > VrplibSections.LARGEST) {
                    throw section.errorAtStart("The weight (" + Decimal.format(weight) + ") from node "
                            + nodes.numbers()[ranks[from]] + " to node " + nodes.numbers()[ranks[to]]
                            + " is above 1e8.");
                }
                distances[from][to] = rounding.exactTicks(weight);
            }
        }
        return distances;
    }

    /** Reads a customer or, if the capacity is 0, a depot. */
    private Place place(
            int index,
            int node,
            long capacity,
            double commonService,
            Rounding rounding,
            @Nullable IntToLongFunction distances)
            throws FormatException {
        boolean depot = capacity == 0;
        Keyword coordinates = coordinates();
        double x = file.has(coordinates) ? values.value(coordinates, node, 0) : Double.NaN;
        double y = file.has(coordinates) ? values.value(coordinates, node, 1) : Double.NaN;
        long demand = load(DEMAND_SECTION, node, capacity, "demand");
        long backhaul = hasBackhaulTable() ? load(BACKHAUL_SECTION, node, capacity, "backhaul") : 0;
        if (listedBackhauls.contains(node)) {
            backhaul = demand;
            demand = 0;
        }
        if (demand > 0 && backhaul > 0) {
            throw values.error(
                    BACKHAUL_SECTION, node, "Node " + node + " has a demand too, but a stop delivers or collects.");
        }
        double service = depot
                ? 0
                : file.has(SERVICE_TIME_SECTION) ? values.amount(SERVICE_TIME_SECTION, node, 0, "time") : commonService;
        double prize = file.has(PRIZE_SECTION) && !depot ? values.amount(PRIZE_SECTION, node, 0, "prize") : 0;
        long ready = timed ? rounding.exactTicks(values.amount(TIME_WINDOW_SECTION, node, 0, "time")) : 0;
        long due = timed ? rounding.exactTicks(values.amount(TIME_WINDOW_SECTION, node, 1, "time")) : Place.NEVER;
        if (due < ready) {
            throw values.error(
                    TIME_WINDOW_SECTION, node, "The time window of node " + node + " closes before it opens.");
        }
        long prizeTicks = prize > 0 ? Math.max(1, rounding.exactTicks(prize)) : 0;
        long serviceTicks = rounding.exactTicks(service);
        return new Place(
                index, node, x, y, demand, backhaul, 0, 0, prizeTicks, ready, due, serviceTicks, rounding, distances);
    }

    private long load(Keyword section, int node, long capacity, String noun) throws FormatException {
        double load = values.value(section, node, 0);
        if (load < 0 || load > (double) capacity || load != Math.rint(load)) {
            throw values.error(
                    section,
                    node,
                    "The " + noun + " (" + load + ") "
                            + (capacity == 0
                                    ? "of the depot must be 0."
                                    : "must be a whole number from 0 to the CAPACITY, " + capacity + "."));
        }
        return (long) load;
    }
}
