package io.hypertour.cli.route;

import io.hypertour.cli.engine.BadInputException;
import io.hypertour.cli.engine.Instance;
import io.hypertour.cli.engine.TourInstance;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Collects the stops that a file visits, and refuses any that is unknown, repeated or missing. */
final class Visits {

    private final String source;
    private final Instance instance;
    private final IntUnaryOperator stopOfNumber;
    private final BitSet visited = new BitSet();
    private final List<IntStream.Builder> routes = new ArrayList<>();

    Visits(String source, Instance instance) {
        this.source = source;
        this.instance = instance;
        if (instance instanceof TourInstance tour) {
            stopOfNumber = tour.file()::city;
        } else {
            Map<Integer, Integer> stops = IntStream.range(0, instance.size())
                    .boxed()
                    .collect(Collectors.toMap(instance::nodeNumber, Function.identity()));
            stopOfNumber = number -> stops.getOrDefault(number, -1);
        }
    }

    Instance instance() {
        return instance;
    }

    boolean hasVehicles() {
        return !(instance instanceof TourInstance);
    }

    /** Begins a tour, or one of several routes; the instance must be of that kind. */
    void beginRoute(boolean ofVehicle, long line) {
        if (ofVehicle != hasVehicles()) {
            throw error(
                    line,
                    "The file holds " + (ofVehicle ? "vehicle routes" : "one tour") + ", but " + instance.name()
                            + " needs " + (ofVehicle ? "one tour." : "vehicle routes."));
        }
        routes.add(IntStream.builder());
    }

    /** Visits the stop with this node number and returns it. */
    int addNode(String number, long line) {
        int stop = stopOfNumber.applyAsInt(parse(number, line));
        add(stop, number, line);
        return stop;
    }

    /** Visits the stop with this index. */
    void addIndex(String index, long line) {
        int stop = parse(index, line);
        add(stop < instance.size() ? stop : -1, index, line);
    }

    /** Returns the routes that have stops, the depot left out. */
    int[][] complete() {
        int first = hasVehicles() ? 1 : 0;
        int missing = visited.nextClearBit(first);
        if (missing < instance.size()) {
            throw new BadInputException(source + ": The file visits " + visited.cardinality() + " of "
                    + (instance.size() - first) + " stops and misses node " + instance.nodeNumber(missing)
                    + ". Maybe it is cut short, or for another instance.");
        }
        return routes.stream()
                .map(route -> route.build().toArray())
                .filter(route -> route.length > 0)
                .toArray(int[][]::new);
    }

    BadInputException error(long line, String message) {
        return new BadInputException(source + ", line " + line + ": " + message);
    }

    private void add(int stop, String written, long line) {
        if (stop < 0) {
            throw error(line, "The stop (" + written + ") is not in " + instance.name() + ".");
        } else if (visited.get(stop)) {
            throw error(line, "The stop (" + written + ") is visited twice.");
        } else if (stop > 0 || !hasVehicles()) {
            visited.set(stop);
            routes.getLast().add(stop);
        }
    }

    private int parse(String number, long line) {
        try {
            return Integer.parseInt(number.strip());
        } catch (NumberFormatException e) {
            throw error(line, "The stop (" + number.replaceAll("\\p{Cntrl}", " ") + ") is not a whole number.");
        }
    }
}
