package io.hypertour.timefold;

import io.hypertour.construction.Construction;
import io.hypertour.timefold.Change.Splice;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Places the unassigned stops, trying only places next to near neighbours and in empty vehicles. */
final class PlanConstruction {
    private final Plan plan;
    private final Fleet fleet;
    private final Geometry geometry;
    private final Calibration calibration;
    private final RandomGenerator random;
    private final BooleanSupplier stop;

    PlanConstruction(
            Plan plan, Geometry geometry, Calibration calibration, RandomGenerator random, BooleanSupplier stop) {
        this.plan = plan;
        this.geometry = geometry;
        this.calibration = calibration;
        this.random = random;
        this.stop = stop;
        fleet = plan.fleet();
    }

    void placeAll() {
        int route = plan.soleEmptyRoute();
        if (route != Routes.UNASSIGNED && plan.unassignedFor(route).length > 0) {
            fillSoleRoute(route);
        } else if (IntStream.range(0, fleet.stopCount()).anyMatch(this::isUnassigned)) {
            insertOneByOne();
        }
        plan.rate();
    }

    private boolean isUnassigned(int candidate) {
        return plan.routeOf(candidate) == Routes.UNASSIGNED;
    }

    /** Each insertion into a long route renumbers its stops, so a greedy tour is tried as a whole first. */
    private void fillSoleRoute(int route) {
        int[] empty = plan.route(route);
        RouteProblem problem = new RouteProblem(plan, geometry, route, plan.unassignedFor(route));
        int[] stops = problem.stopsOf(Construction.greedyEdge().build(problem.tsp(), random, stop));
        int[] greedy = plan.withOnly(route, stops);
        plan.set(route, greedy);
        Rating rating = plan.rate();
        if (!stop.getAsBoolean() && (!rating.isFeasible() || calibration.findsDisagreement(plan, geometry, random))) {
            plan.set(route, empty);
            insertOneByOne();
            if (rating.isBetterThan(plan.rate())) {
                plan.set(route, greedy);
            }
        }
    }

    /** Goes along a greedy tour of all stops, so that nearly every stop has a neighbour that is placed already. */
    private void insertOneByOne() {
        int[] positions = geometry.tourPositions();
        int[] waiting = IntStream.range(0, positions.length)
                .filter(this::isUnassigned)
                .boxed()
                .sorted(Comparator.comparingInt(waiter -> positions[waiter]))
                .mapToInt(Integer::intValue)
                .toArray();
        Gaps gaps = new Gaps(plan, geometry, false, random);
        Inserter inserter = new Inserter(plan, gaps, new Experience(plan, random), calibration);
        RouteSet lastUsed = new RouteSet(fleet.routeCount());
        Rating rating = plan.rate();
        int placed = 0;
        for (; placed < waiting.length && !stop.getAsBoolean(); placed++) {
            rating = inserter.insert(waiting[placed], rating, lastUsed, true);
            if (!isUnassigned(waiting[placed])) {
                lastUsed.clear();
                lastUsed.add(plan.routeOf(waiting[placed]));
            }
        }
        if (!fleet.hasOptionalStops()) {
            shareOut(Arrays.copyOfRange(waiting, placed, waiting.length));
        }
    }

    /** Completes the plan at once when time is up: each vehicle gets an equal stretch of the stops left. */
    private void shareOut(int[] stops) {
        int[] open = fleet.openRoutes();
        List<List<Integer>> shares = new ArrayList<>();
        for (int i = 0; i < open.length; i++) {
            shares.add(new ArrayList<>());
        }
        for (int i = 0; i < stops.length; i++) {
            int first = (int) ((long) i * open.length / stops.length);
            for (int offset = 0; offset < open.length; offset++) {
                int share = (first + offset) % open.length;
                if (fleet.allows(open[share], stops[i])) {
                    shares.get(share).add(stops[i]);
                    break;
                }
            }
        }
        for (int i = 0; i < open.length; i++) {
            int[] share = shares.get(i).stream().mapToInt(Integer::intValue).toArray();
            plan.apply(Change.of(new Splice(open[i], plan.size(open[i]), plan.size(open[i]), share)));
        }
    }
}
