package io.hypertour.routing.surrogate;

import io.hypertour.problem.Neighbours;
import io.hypertour.routing.learn.CostModel;
import io.hypertour.routing.learn.ScoreSurvey;
import io.hypertour.routing.learn.VehicleTypes;
import io.hypertour.routing.plan.Fleet;
import io.hypertour.routing.plan.Plan;
import io.hypertour.routing.plan.PlanDistances;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Some stops and vehicles as a problem of its own, with its distances and costs in arrays. Its nodes are the stops,
 * followed by a start and an end for each type of vehicle. The pinned part of a route counts as its start. Immutable.
 */
final class RoutingRegion {
    static final int NONE = -1;
    static final float NEVER = 1e30f;

    /** The plan's number of each stop. */
    final int[] stops;

    /** By type, the plan's number of one of its routes. */
    final int[] representatives;

    /** By stop, the nearest others. */
    final int[][] neighbours;

    /** By origin and destination. */
    final float[][] from;

    /** By destination and origin. It is the same array if the stops' distances are symmetric. */
    final float[][] into;

    // By type.
    final double[] rates;
    final double[] fixedCosts;

    /** By stop, what leaving it out costs. This is infinite unless it is known to be optional. */
    final double[] prizes;

    /** By stop, the other stop of its ordered pair, or NONE. */
    final int[] partners;

    /** By stop, whether it is the second of an ordered pair. */
    final boolean[] follows;

    /** By type and stop; empty for a type that has none. */
    private final float[][] surcharges;

    // By the plan's number of a stop, and of a route.
    private final int[] numbers;
    private final int[] types;

    /** Takes open routes and free stops of the plan. A pair must be among the stops as a whole or not at all. */
    RoutingRegion(Plan plan, PlanDistances distances, ScoreSurvey survey, int[] routes, int[] unsortedStops) {
        // Near stops get near numbers, so that few lines of the processor's cache are in use.
        stops = distances.inTourOrder(unsortedStops);
        numbers = new int[plan.fleet().stopCount()];
        Arrays.fill(numbers, NONE);
        for (int stop = 0; stop < stops.length; stop++) {
            numbers[stops[stop]] = stop;
        }
        types = new int[plan.fleet().routeCount()];
        representatives = sortIntoTypes(plan, survey.types(), routes);
        neighbours = Arrays.stream(stops)
                .mapToObj(stop -> neighboursOf(stop, distances.neighbours()))
                .toArray(int[][]::new);
        from = new float[nodeCount()][nodeCount()];
        into = distances.allStops().isSymmetric() ? from : new float[nodeCount()][nodeCount()];
        tabulate(plan, distances);
        CostModel costs = survey.costs();
        rates = Arrays.stream(representatives).mapToDouble(costs::scoreRate).toArray();
        fixedCosts =
                Arrays.stream(representatives).mapToDouble(costs::fixedCost).toArray();
        surcharges = Arrays.stream(representatives)
                .mapToObj(route -> surchargesOn(route, plan.fleet(), costs))
                .toArray(float[][]::new);
        prizes = Arrays.stream(stops)
                .mapToDouble(stop -> plan.fleet().hasOptionalStops() && costs.knowsPrize(stop)
                        ? costs.prize(stop)
                        : Double.POSITIVE_INFINITY)
                .toArray();
        partners = new int[stops.length];
        follows = new boolean[stops.length];
        for (int stop = 0; stop < stops.length; stop++) {
            int[] pair = survey.groups().of(stops[stop]);
            follows[stop] = pair.length > 0 && pair[1] == stops[stop];
            partners[stop] = pair.length == 0 ? NONE : numbers[pair[follows[stop] ? 0 : 1]];
        }
    }

    /** The survey's types rest on samples, so vehicles whose pins or ranges differ are told apart here. */
    private int[] sortIntoTypes(Plan plan, VehicleTypes surveyed, int[] routes) {
        Fleet fleet = plan.fleet();
        Map<List<Object>, Integer> typeNumbers = new HashMap<>();
        List<Integer> firstOfType = new ArrayList<>();
        Arrays.fill(types, NONE);
        for (int route : routes) {
            List<Object> key = List.of(
                    surveyed.of(route), plan.stopOrDepot(route, fleet.firstFree(route) - 1), fleet.rangeOf(route));
            types[route] = typeNumbers.computeIfAbsent(key, added -> firstOfType.size());
            if (types[route] == firstOfType.size()) {
                firstOfType.add(route);
            }
        }
        return firstOfType.stream().mapToInt(Integer::intValue).toArray();
    }

    private int[] neighboursOf(int stop, Neighbours all) {
        int[] near = new int[all.count()];
        int count = 0;
        for (int rank = 0; rank < near.length; rank++) {
            near[count] = numbers[all.get(stop, rank)];
            count += near[count] == NONE ? 0 : 1;
        }
        return Arrays.copyOf(near, count);
    }

    private void tabulate(Plan plan, PlanDistances distances) {
        for (int origin = 0; origin < stops.length; origin++) {
            tabulateRow(origin, distances);
        }
        for (int type = 0; type < representatives.length; type++) {
            int route = representatives[type];
            int last = plan.stopOrDepot(route, plan.fleet().firstFree(route) - 1);
            for (int stop = 0; stop < stops.length; stop++) {
                setLeg(start(type), stop, distances.leg(route, last, stops[stop]));
                setLeg(stop, end(type), distances.leg(route, stops[stop], PlanDistances.DEPOT));
            }
            setLeg(start(type), end(type), distances.leg(route, last, PlanDistances.DEPOT));
        }
    }

    private void tabulateRow(int origin, PlanDistances distances) {
        for (int destination = into == from ? origin : 0; destination < stops.length; destination++) {
            setLeg(
                    origin,
                    destination,
                    origin == destination ? 0 : distances.between(stops[origin], stops[destination]));
        }
    }

    private void setLeg(int origin, int destination, double length) {
        from[origin][destination] = (float) length;
        into[destination][origin] = (float) length;
    }

    private float[] surchargesOn(int route, Fleet fleet, CostModel costs) {
        float[] row = new float[stops.length];
        boolean any = false;
        for (int stop = 0; stop < row.length; stop++) {
            boolean barred = !fleet.allows(route, stops[stop]) || costs.bars(stops[stop], route);
            row[stop] = barred ? Float.POSITIVE_INFINITY : (float) costs.surcharge(stops[stop], route);
            any |= row[stop] != 0;
        }
        return any ? row : new float[0];
    }

    int nodeCount() {
        return stops.length + 2 * representatives.length;
    }

    int start(int type) {
        return stops.length + 2 * type;
    }

    int end(int type) {
        return start(type) + 1;
    }

    /** Returns the region's number for a stop of the plan, or NONE. */
    int numberOf(int planStop) {
        return numbers[planStop];
    }

    /** Returns the type of a route of the plan, or NONE if it is not in the region. */
    int typeOf(int planRoute) {
        return types[planRoute];
    }

    /** Returns what a stop costs more on a type than on the best for it, which is infinite if it is barred. */
    float surcharge(int type, int stop) {
        float[] row = surcharges[type];
        return row.length == 0 ? 0 : row[stop];
    }

    boolean allows(int type, int stop) {
        return surcharge(type, stop) < Float.POSITIVE_INFINITY;
    }
}
