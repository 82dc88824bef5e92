package io.hypertour.routing.learn;

import io.hypertour.routing.plan.Plan;
import io.hypertour.routing.plan.PlanScore;
import io.hypertour.routing.plan.Routes;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Estimates the load that each stop adds and the capacity of each vehicle, so that an overload can be foreseen without
 * a score calculation. It exists only where trials show that the hard penalty equals a route's load minus its capacity.
 */
public final class CapacityEstimator {
    private static final int CHECKS = 48;
    private static final int LONGEST_CHECK = 200;
    private static final double PRECISION = 1e-9;
    /** Trust is lost when more than one in so many plans that should have been feasible are not. */
    private static final int PLANS_PER_ERROR = 10;

    private final Plan plan;
    private final EmptyPlanTrials trials;
    private final double[] weights;
    private final double[] limits;
    private final int[][] summedRoutes;
    private final double[] rooms;
    private long credit = 10 * PLANS_PER_ERROR;

    private CapacityEstimator(Plan plan, EmptyPlanTrials trials) {
        this.trials = trials;
        this.plan = plan;
        weights = new double[plan.fleet().stopCount()];
        limits = new double[plan.fleet().routeCount()];
        summedRoutes = new int[limits.length][];
        rooms = new double[limits.length];
    }

    /** Returns the same loads and capacities for another plan. */
    CapacityEstimator on(Plan other) {
        CapacityEstimator copy = new CapacityEstimator(other, trials);
        System.arraycopy(weights, 0, copy.weights, 0, weights.length);
        System.arraycopy(limits, 0, copy.limits, 0, limits.length);
        return copy;
    }

    /** Takes about one score calculation for each stop. Returns null if the hard penalty is of another kind. */
    static @Nullable CapacityEstimator survey(Plan plan, EmptyPlanTrials trials) {
        if (plan.fleet().hasRanges() || !trials.emptyScore().isFeasible()) {
            return null;
        }
        int[] stops = trials.draw(trials.stops().length);
        CapacityEstimator capacities = new CapacityEstimator(plan, trials);
        // Where nothing overfills a route, all weights stay 0.
        boolean limited = capacities.excess(
                        plan.fleet().openRoutes()[0],
                        capacities.overfilling(plan.fleet().openRoutes()[0], stops))
                > 0;
        return (!limited || capacities.weigh(stops))
                        && capacities.findLimits(stops)
                        && capacities.predictsRandomRoutes(stops)
                ? capacities
                : null;
    }

    /** Weighs each half of the stops by adding them, one at a time, to a route that the other half overfills. */
    private boolean weigh(int[] stops) {
        int route = plan.fleet().openRoutes()[0];
        int[][] halves = {
            Arrays.copyOf(stops, stops.length / 2), Arrays.copyOfRange(stops, stops.length / 2, stops.length)
        };
        for (int half = 0; half < 2; half++) {
            int[] ballast = overfilling(route, halves[half]);
            double base = excess(route, ballast);
            if (base <= 0 || Math.abs(excess(route, Routes.reversed(ballast)) - base) > PRECISION * base) {
                return false;
            }
            int[] trial = Arrays.copyOf(ballast, ballast.length + 1);
            for (int weighed : halves[1 - half]) {
                trial[ballast.length] = weighed;
                weights[weighed] = excess(route, trial) - base;
                if (weights[weighed] < 0 || trials.isOver()) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean findLimits(int[] stops) {
        for (int route : plan.fleet().openRoutes()) {
            int[] ballast = overfilling(route, stops);
            double excess = excess(route, ballast);
            limits[route] = excess > 0 ? sum(ballast) * (1 + PRECISION) - excess : Double.POSITIVE_INFINITY;
            if (limits[route] < 0) {
                return false;
            }
            if (trials.isOver()) {
                return false;
            }
        }
        return true;
    }

    /** Tries two routes at a time, since a constraint may tie a stop on one to a stop on the other. */
    private boolean predictsRandomRoutes(int[] stops) {
        int[] open = plan.fleet().openRoutes();
        for (int check = 0; check < CHECKS; check++) {
            int at = trials.random().nextInt(open.length);
            int route = open[at];
            int other = open[(at + 1) % open.length];
            int[] first = drawLoad(route, stops, 0);
            int[] second = drawLoad(other, stops, first.length);
            double predicted = Math.max(0, sum(first) - limits[route]);
            double found = route == other
                    ? excess(route, first)
                    : trials.hardLoss(trials.loss(route, first, other, second))
                            - Math.max(0, sum(second) - limits[other]);
            if (Math.abs(found - predicted) > 1000 * PRECISION * (sum(first) + sum(second)) || trials.isOver()) {
                return false;
            }
        }
        return true;
    }

    /** Shuffles stops to the positions from an index on, until they about fill a route, and returns them. */
    private int[] drawLoad(int route, int[] stops, int from) {
        double wanted = limits[route] * trials.random().nextDouble(0.5, 1.5);
        int end = Math.min(stops.length, from + Math.min(LONGEST_CHECK, (stops.length + 1) / 2));
        int to = from;
        for (double sum = 0; to < end && sum < wanted; to++) {
            int other = trials.random().nextInt(to, stops.length);
            int drawn = stops[other];
            stops[other] = stops[to];
            stops[to] = drawn;
            sum += weights[drawn];
        }
        return Arrays.copyOfRange(stops, from, to);
    }

    /** Returns a few of the first stops that are too many for the route, or else all. */
    private int[] overfilling(int route, int[] stops) {
        int count = 2;
        while (count < stops.length && excess(route, Arrays.copyOf(stops, count)) <= 0) {
            count *= 2;
        }
        return Arrays.copyOf(stops, Math.min(count, stops.length));
    }

    private double excess(int route, int[] stops) {
        return trials.hardLoss(route, stops);
    }

    /** Returns the weight of some stops. Pinned ones have none. */
    public double sum(int[] stops) {
        double sum = 0;
        for (int stop : stops) {
            sum += weights[stop];
        }
        return sum;
    }

    public double weight(int stop) {
        return weights[stop];
    }

    /** Returns the weight that a route can take beside its pinned stops. */
    public double limit(int route) {
        return limits[route];
    }

    /** Returns the weight that a route can still take, which is negative if it is too full. */
    public double room(int route) {
        int[] stops = plan.route(route);
        if (summedRoutes[route] != stops) {
            summedRoutes[route] = stops;
            rooms[route] = limits[route] - sum(stops);
        }
        return rooms[route];
    }

    /** Takes the score's verdict on a plan in which every route had room, and returns whether trust remains. */
    boolean survives(PlanScore score) {
        credit += score.isFeasible() ? 1 : -PLANS_PER_ERROR;
        return credit > 0;
    }
}
