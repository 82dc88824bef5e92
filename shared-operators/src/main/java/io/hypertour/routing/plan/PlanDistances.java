package io.hypertour.routing.plan;

import io.hypertour.construction.Construction;
import io.hypertour.problem.DistanceFunction;
import io.hypertour.problem.Neighbours;
import io.hypertour.problem.Tsp;
import io.hypertour.routing.plan.Change.Splice;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What follows from the user's distances: the lengths of legs and changes, and each stop's nearest neighbours. */
public final class PlanDistances {
    /** Stands for the start of a route as an origin and for its end as a destination. */
    public static final int DEPOT = -1;

    private static final int NEIGHBOURS = 48;
    private static final int TYPICAL_RANKS = 5;
    private static final int TYPICAL_STOPS = 200;
    private static final int CALLS_PER_LOOK = 1_024;

    private final Fleet fleet;
    private final LegDistances distance;
    private final BooleanSupplier terminated;
    private final boolean[] loops;
    private final double[] emptyLengths;
    private @Nullable Tsp allStops;
    private int @Nullable [] tourPositions;
    private @Nullable Neighbours neighbours;
    private double typicalLeg;

    public PlanDistances(Fleet fleet, LegDistances distance, BooleanSupplier terminated) {
        this.fleet = fleet;
        this.terminated = terminated;
        this.distance = distance;
        loops = new boolean[fleet.routeCount()];
        emptyLengths = new double[fleet.routeCount()];
        if (fleet.isIdle()) {
            return;
        }
        for (int route = 0; route < loops.length; route++) {
            loops[route] = distance.isLoop(route);
            emptyLengths[route] = loops[route] ? 0 : distance.withoutStops(route);
        }
    }

    /** Returns the same distances for another thread, which shares what has been worked out from them. */
    public PlanDistances copy(LegDistances ownDistances, BooleanSupplier ownTermination) {
        PlanDistances copy = new PlanDistances(fleet, ownDistances, ownTermination);
        copy.allStops = allStops();
        copy.tourPositions = tourPositions();
        copy.neighbours = neighbours();
        copy.typicalLeg = typicalLeg();
        return copy;
    }

    /** Returns whether a route has no depot, and goes from its last stop back to its first. */
    public boolean isLoop(int route) {
        return loops[route];
    }

    /** Returns the length of one leg of a route. In a loop, those from and to the depot have none. */
    public double leg(int route, int from, int to) {
        if (from != DEPOT && to != DEPOT) {
            return distance.between(route, from, to);
        }
        if (from == to || loops[route]) {
            return emptyLengths[route];
        }
        return from == DEPOT ? distance.fromDepot(route, to) : distance.toDepot(route, from);
    }

    public boolean differsByVehicle() {
        return distance.differsByVehicle();
    }

    /** Returns the distance between two stops for no vehicle in particular. */
    public double between(int from, int to) {
        return distance.between(from, to);
    }

    /** Returns how much longer a change would make the plan. */
    public double delta(Routes routes, Change change) {
        double delta = 0;
        for (Splice splice : change.splices()) {
            delta += delta(routes, splice);
        }
        return delta;
    }

    /** Returns how much longer a splice would make its route. */
    public double delta(Routes routes, Splice splice) {
        int route = splice.route();
        int start = routes.stopOrDepot(route, splice.from() - 1);
        int end = routes.stopOrDepot(route, splice.to());
        double delta = path(route, start, splice.stops(), end)
                - path(route, start, routes.stops(route, splice.from(), splice.to()), end);
        if (loops[route] && (start == DEPOT || end == DEPOT)) {
            int[] before = routes.stops(route, 0, routes.size(route));
            delta += closingLeg(route, splice.appliedTo(before)) - closingLeg(route, before);
        }
        return delta;
    }

    /** Returns the length that a route has with these stops. */
    public double length(int route, int[] stops) {
        return path(route, DEPOT, stops, DEPOT) + (loops[route] ? closingLeg(route, stops) : 0);
    }

    /** Returns the distance from the last of these stops back to the first. */
    public double closingLeg(int route, int[] stops) {
        return stops.length < 2 ? 0 : leg(route, stops[stops.length - 1], stops[0]);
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
        return distance.asTsp(route, stops);
    }

    /** Returns the problem whose cities are the stops, without any depot. There must be a stop and a vehicle. */
    public Tsp allStops() {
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
    public int[] tourPositions() {
        if (tourPositions == null) {
            int[] tour = Construction.greedyEdge().build(allStops(), new SplittableRandom(0), terminated);
            tourPositions = new int[tour.length];
            for (int position = 0; position < tour.length; position++) {
                tourPositions[tour[position]] = position;
            }
        }
        return tourPositions;
    }

    /** Returns these stops in the order of a greedy tour of all. */
    public int[] inTourOrder(int[] stops) {
        int[] positions = tourPositions();
        return Arrays.stream(stops)
                .boxed()
                .sorted(Comparator.comparingInt(stop -> positions[stop]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /**
     * Returns the problem with these distances. Filling its table cannot be cut short, so after termination the
     * distances are no longer asked for and count as 0. Whatever is made of such a problem must be judged by the score.
     */
    Tsp tspOf(int size, DistanceFunction function) {
        boolean[] filling = {true};
        boolean[] abandoned = {false};
        int[] calls = {0};
        Tsp tsp = Tsp.of(size, (from, to) -> {
            if (filling[0] && !abandoned[0] && ++calls[0] % CALLS_PER_LOOK == 0) {
                abandoned[0] = terminated.getAsBoolean();
            }
            return from == to || abandoned[0] ? 0 : function.between(from, to);
        });
        filling[0] = false;
        return tsp;
    }

    /** Returns the mean distance from a stop to its nearest few, which is about the length of a leg in a good plan. */
    public double typicalLeg() {
        if (typicalLeg == 0) {
            int ranks = terminated.getAsBoolean()
                    ? 0
                    : Math.min(TYPICAL_RANKS, neighbours().count());
            int step = 1 + fleet.stopCount() / TYPICAL_STOPS;
            double mean = IntStream.iterate(0, stop -> stop < fleet.stopCount(), stop -> stop + step)
                    .boxed()
                    .flatMapToDouble(stop -> IntStream.range(0, ranks)
                            .mapToDouble(rank -> between(stop, neighbours().get(stop, rank))))
                    .average()
                    .orElse(0);
            typicalLeg = mean > 0 ? mean : 1;
        }
        return typicalLeg;
    }

    public Neighbours neighbours() {
        if (neighbours == null) {
            neighbours = Neighbours.of(allStops(), NEIGHBOURS, terminated);
        }
        return neighbours;
    }
}
