package io.hypertour.cli.route;

import io.hypertour.cli.engine.BadInputException;
import io.hypertour.cli.engine.Instance;
import io.hypertour.cli.engine.TourInstance;
import io.hypertour.cli.input.InputSource;
import io.hypertour.cli.vehicle.Place;
import io.hypertour.cli.vehicle.ProblemFeature;
import io.hypertour.cli.vehicle.VehicleInstance;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Collects the stops that a file visits, and refuses any that is unknown, repeated or missing. */
final class VisitCollector {

    /** What a spreadsheet's code page or our guard against formulas may have changed. */
    private static final Pattern FRAGILE = Pattern.compile("[^A-Za-z0-9]");

    private static final Pattern LETTER = Pattern.compile("[A-Za-z]");

    private final InputSource origin;
    private final Instance instance;
    private final IntUnaryOperator stopOfNumber;
    private final int depots;
    private final BitSet visited = new BitSet();
    private final List<WrittenRoute> routes = new ArrayList<>();
    private boolean byIndex;
    private boolean underWay;
    private boolean returned;
    private boolean open;

    /** A route as the file has it. Unless it names a vehicle, the k-th is that of vehicle k. */
    private static final class WrittenRoute {
        final IntStream.Builder stops = IntStream.builder();
        final BitSet depots = new BitSet(0);
        final long line;
        int vehicle;

        WrittenRoute(int vehicle, long line) {
            this.vehicle = vehicle;
            this.line = line;
        }
    }

    VisitCollector(InputSource origin, Instance instance) {
        this.origin = origin;
        this.instance = instance;
        depots = instance instanceof VehicleInstance fleet ? fleet.depots() : 0;
        if (instance instanceof TourInstance tour) {
            stopOfNumber = tour.file()::city;
        } else {
            Map<Integer, Integer> stops = IntStream.range(0, instance.size())
                    .boxed()
                    .collect(Collectors.toMap(instance::nodeNumber, Function.identity()));
            stopOfNumber = number -> stops.getOrDefault(number, -1);
        }
    }

    boolean hasVehicles() {
        return !(instance instanceof TourInstance);
    }

    boolean hasMixedFleet() {
        return instance instanceof VehicleInstance fleet && fleet.has(ProblemFeature.MIXED_FLEET);
    }

    /** Returns the number of routes begun. */
    int routes() {
        return routes.size();
    }

    /** Gives a route to the vehicle with this number. Where all vehicles are alike, the number is only a label. */
    void nameVehicle(int route, String number, long line) {
        if (hasMixedFleet()) {
            routes.get(route).vehicle = parse("vehicle", number, line) - 1;
        }
    }

    /** Begins a tour, or one of several routes; the instance must be of that kind. */
    void beginRoute(boolean ofVehicle, long line) {
        if (ofVehicle != hasVehicles()) {
            throw error(
                    line,
                    "The file holds " + (ofVehicle ? "vehicle routes" : "one tour") + ", but " + instance.name()
                            + " needs " + (ofVehicle ? "one tour." : "vehicle routes."));
        }
        routes.add(new WrittenRoute(routes.size(), line));
        underWay = false;
        returned = false;
    }

    /** Visits the stop with this node number and returns it. */
    int addNode(String number, long line) {
        int stop = stopOfNumber.applyAsInt(parse("stop", number, line));
        add(stop, number, line);
        return stop;
    }

    /** Visits the stop with this index. */
    void addIndex(String index, long line) {
        byIndex = true;
        int stop = parse("stop", index, line);
        add(stop < instance.size() ? stop : -1, index, line);
    }

    /**
     * Takes the one route of a VRPLIB solution as the tour. It counts from 0 at the first node, which it leaves out or
     * has at its ends. A route that lists every stop and no 0 has node numbers.
     */
    void addTour(List<String> stops, long line) {
        beginRoute(false, line);
        if (stops.size() == instance.size() && !stops.contains("0")) {
            stops.forEach(number -> addNode(number, line));
            return;
        }
        addIndex("0", line);
        for (int i = 0; i < stops.size(); i++) {
            if (!stops.get(i).equals("0") || (i > 0 && i < stops.size() - 1)) {
                addIndex(stops.get(i), line);
            }
        }
    }

    /**
     * Refuses a stop whose name is not among the texts that the file has for it. Node numbers are row numbers, so in a
     * list that was sorted or edited they would silently mean other places.
     */
    void requireName(int stop, List<String> texts, long line) {
        if (instance.names().isEmpty()) {
            return;
        }
        String name = instance.names().get(stop);
        if (LETTER.matcher(name).find()
                && has(instance.sheet().orElseThrow().rows().get(stop), name)
                && !has(texts, name)) {
            throw error(
                    line,
                    "Node " + instance.nodeNumber(stop) + " has another name in " + instance.name()
                            + ". Maybe that file's rows have changed since this one was written.");
        }
    }

    /** Notes that the file was written for a route that does not return. */
    void markOpen() {
        open = true;
    }

    boolean isMarkedOpen() {
        return open;
    }

    /** Returns the tour, or the route of each vehicle without its depot. */
    int[][] complete() {
        for (int stop = depots; stop < instance.size(); stop++) {
            if (!visited.get(stop)
                    && !(instance instanceof VehicleInstance fleet
                            && fleet.place(stop).isOptional())) {
                throw new BadInputException(origin.name() + ": The file visits " + visited.cardinality() + " of "
                        + (instance.size() - depots) + " stops and misses node " + instance.nodeNumber(stop)
                        + (byIndex ? ", which it would call " + stop : "")
                        + ". Maybe it is cut short, or for another instance.");
            }
        }
        if (!(instance instanceof VehicleInstance fleet)) {
            return routes.stream().map(route -> route.stops.build().toArray()).toArray(int[][]::new);
        }
        int[][] ofVehicles = new int[hasMixedFleet() ? fleet.fleetSize() : routes.size()][0];
        for (WrittenRoute route : routes) {
            int[] stops = route.stops.build().toArray();
            if (stops.length > 0) {
                requireVehicle(route, ofVehicles, fleet);
                ofVehicles[route.vehicle] = stops;
            }
        }
        return ofVehicles;
    }

    private void requireVehicle(WrittenRoute route, int[][] ofVehicles, VehicleInstance fleet) {
        String vehicle = "The vehicle (" + (route.vehicle + 1) + ")";
        if (route.vehicle < 0 || route.vehicle >= ofVehicles.length) {
            throw error(
                    route.line,
                    vehicle + " is not in the fleet, whose vehicles differ and count from 1 to " + ofVehicles.length
                            + ".");
        } else if (ofVehicles[route.vehicle].length > 0) {
            throw error(route.line, vehicle + " has a second route.");
        }
        Place depot = fleet.vehicle(route.vehicle).depot();
        if (route.depots.stream().anyMatch(stop -> stop != depot.index())) {
            throw error(
                    route.line, vehicle + " has its depot at node " + depot.number() + ", but its route has another.");
        }
    }

    BadInputException error(long line, String message) {
        return origin.error(line, message);
    }

    private void add(int stop, String written, long line) {
        if (stop < 0) {
            throw error(line, "The stop (" + written + ") is not in " + instance.name() + ".");
        } else if (visited.get(stop)) {
            throw error(line, "The stop (" + written + ") is visited twice.");
        } else if (stop < depots) {
            routes.getLast().depots.set(stop);
            returned = underWay;
        } else if (returned) {
            throw error(
                    line,
                    "The route goes on to " + written + " after it is back at the depot. Maybe make it two routes.");
        } else {
            underWay = true;
            visited.set(stop);
            routes.getLast().stops.add(stop);
        }
    }

    private static boolean has(List<String> texts, String name) {
        String core = FRAGILE.matcher(name).replaceAll("");
        return texts.stream()
                .anyMatch(text -> FRAGILE.matcher(text).replaceAll("").equals(core));
    }

    private int parse(String noun, String number, long line) {
        try {
            return Integer.parseInt(number.strip());
        } catch (NumberFormatException e) {
            throw error(line, "The " + noun + " (" + number + ") is not a whole number.");
        }
    }
}
