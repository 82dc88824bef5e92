package io.hypertour.timefold;

import io.hypertour.construction.Construction;
import io.hypertour.problem.DistanceFunction;
import io.hypertour.problem.Neighbours;
import io.hypertour.problem.Tsp;
import io.hypertour.timefold.Change.Splice;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The user's distances by stop number, checked, and each stop's nearest neighbours. */
final class Geometry {
    /** Stands for the start of a route as an origin and for its end as a destination. */
    static final int DEPOT = -1;

    private static final int NEIGHBOURS = 48;
    private static final int CALLS_PER_LOOK = 1_024;

    private final Fleet fleet;
    private final RouteDistance<Object, Object> distance;
    private final BooleanSupplier stop;
    private final boolean[] loops;
    private final double[] emptyLengths;
    private @Nullable Tsp allStops;
    private int @Nullable [] tourPositions;
    private @Nullable Neighbours neighbours;

    Geometry(Fleet fleet, Class<?> distanceClass, BooleanSupplier stop) {
        this.fleet = fleet;
        this.stop = stop;
        distance = DistanceClass.instantiate(distanceClass);
        loops = new boolean[fleet.routeCount()];
        emptyLengths = new double[fleet.routeCount()];
        if (fleet.isIdle()) {
            return;
        }
        DistanceClass.requireFit(distanceClass, fleet.vehicle(0), fleet.stop(0));
        for (int route = 0; route < loops.length; route++) {
            Object vehicle = fleet.vehicle(route);
            loops[route] = distance.isLoop(vehicle);
            emptyLengths[route] = loops[route] ? 0 : checked(distance.withoutStops(vehicle), vehicle, "its end");
        }
    }

    /** Returns whether a route has no depot, and goes from its last stop back to its first. */
    boolean isLoop(int route) {
        return loops[route];
    }

    /** Returns the length of one leg of a route. In a loop, those from and to the depot have none. */
    double leg(int route, int from, int to) {
        if (from != DEPOT && to != DEPOT) {
            return between(from, to);
        }
        if (from == to || loops[route]) {
            return emptyLengths[route];
        }
        Object vehicle = fleet.vehicle(route);
        return from == DEPOT
                ? checked(distance.fromDepot(vehicle, fleet.stop(to)), vehicle, fleet.stop(to))
                : checked(distance.toDepot(vehicle, fleet.stop(from)), fleet.stop(from), vehicle);
    }

    double between(int from, int to) {
        Object origin = fleet.stop(from);
        Object destination = fleet.stop(to);
        return checked(distance.between(origin, destination), origin, destination);
    }

    private double checked(double value, Object from, Object to) {
        if (value >= 0 && value < Double.POSITIVE_INFINITY) {
            return value;
        }
        throw new IllegalArgumentException(("The distance (%s) that %s gives from (%s) to (%s) is negative or not "
                        + "finite. Maybe return a large number for a leg that cannot be driven.")
                .formatted(value, distance.getClass().getName(), from, to));
    }

    /** Returns how much longer a change would make the plan. */
    double delta(Routes routes, Change change) {
        double delta = 0;
        for (Splice splice : change.splices()) {
            int route = splice.route();
            int start = routes.stopOrDepot(route, splice.from() - 1);
            int end = routes.stopOrDepot(route, splice.to());
            delta += path(route, start, splice.stops(), end)
                    - path(route, start, routes.stops(route, splice.from(), splice.to()), end);
            if (loops[route] && (start == DEPOT || end == DEPOT)) {
                int[] before = routes.stops(route, 0, routes.size(route));
                delta += closingLeg(splice.appliedTo(before)) - closingLeg(before);
            }
        }
        return delta;
    }

    /** Returns the distance from the last of these stops back to the first. */
    double closingLeg(int[] stops) {
        return stops.length < 2 ? 0 : between(stops[stops.length - 1], stops[0]);
    }

    private double path(int route, int start, int[] stops, int end) {
        double length = 0;
        int previous = start;
        for (int next : stops) {
            length += leg(route, previous, next);
            previous = next;
        }
        return length + leg(route, previous, end);
    }

    /** Returns the problem that the user hands over for these stops; a depot, if it has one, is its city 0. */
    Optional<Tsp> readyTsp(int route, int[] stops) {
        List<Object> objects = Arrays.stream(stops).mapToObj(fleet::stop).toList();
        return distance.asTsp(fleet.vehicle(route), objects)
                .map(tsp -> ReadyTsp.checked(tsp, stops.length, loops[route], distance.getClass()));
    }

    /** Returns the problem whose cities are the stops, without any depot. There must be a stop and a vehicle. */
    Tsp allStops() {
        if (allStops == null) {
            int count = fleet.stopCount();
            allStops = readyTsp(0, IntStream.range(0, count).toArray())
                    .map(tsp -> tsp.select(IntStream.range(0, count)
                            .map(i -> tsp.size() == count ? i : i + 1)
                            .toArray()))
                    .orElseGet(() -> tspOf(count, this::between));
        }
        return allStops;
    }

    /** Returns each stop's position in a greedy tour of all stops. Callers must not change the array. */
    int[] tourPositions() {
        if (tourPositions == null) {
            int[] tour = Construction.greedyEdge().build(allStops(), new SplittableRandom(0), stop);
            tourPositions = new int[tour.length];
            for (int position = 0; position < tour.length; position++) {
                tourPositions[tour[position]] = position;
            }
        }
        return tourPositions;
    }

    /**
     * Returns the problem with these distances. Filling its table cannot be cut short, so after the stop signal the
     * distances are no longer asked for and count as 0. Whatever is made of such a problem must be judged by the score.
     */
    Tsp tspOf(int size, DistanceFunction function) {
        boolean[] filling = {true};
        boolean[] stopped = {false};
        int[] calls = {0};
        Tsp tsp = Tsp.of(size, (from, to) -> {
            if (filling[0] && !stopped[0] && ++calls[0] % CALLS_PER_LOOK == 0) {
                stopped[0] = stop.getAsBoolean();
            }
            return from == to || stopped[0] ? 0 : function.between(from, to);
        });
        filling[0] = false;
        return tsp;
    }

    Neighbours neighbours() {
        if (neighbours == null) {
            neighbours = Neighbours.of(allStops(), NEIGHBOURS, stop);
        }
        return neighbours;
    }
}
