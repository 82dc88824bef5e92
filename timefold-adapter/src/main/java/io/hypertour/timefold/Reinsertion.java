package io.hypertour.timefold;

import io.hypertour.problem.Neighbours;
import io.hypertour.timefold.Change.Splice;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * Takes strings of stops out of routes that pass near one stop and inserts them again, after Christiaens and Vanden
 * Berghe's slack induction by string removals.
 */
final class Reinsertion {
    private static final int MEAN_REMOVED = 10;
    private static final int LONGEST_STRING = 10;
    private static final int MOST_REMOVED = 128;
    /** One attempt in so many is judged by the score throughout, which keeps the calibration fresh. */
    private static final int SCORED_ATTEMPTS = 50;

    private static final double MEMORY = 0.1;

    private final Plan plan;
    private final Fleet fleet;
    private final Geometry geometry;
    private final Calibration calibration;
    private final RandomGenerator random;
    private final Limits limits;
    private final Inserter inserter;
    private final RouteSet ruined;
    private final RouteSet withGuests;
    private final int[] removed = new int[MOST_REMOVED];
    private final int[] origins;
    private final double[] keys = new double[MOST_REMOVED];
    private int count;
    private double delta;
    private boolean emptiedARoute;
    /** How often a feasible plan stays feasible when stops are missing. */
    private double feasibleRemovals;

    Reinsertion(Plan plan, Geometry geometry, Calibration calibration, RandomGenerator random, Limits limits) {
        this.plan = plan;
        this.geometry = geometry;
        this.calibration = calibration;
        this.random = random;
        this.limits = limits;
        fleet = plan.fleet();
        inserter = new Inserter(plan, geometry, calibration, random);
        ruined = new RouteSet(fleet.routeCount());
        withGuests = new RouteSet(fleet.routeCount());
        origins = new int[fleet.stopCount()];
    }

    /**
     * Changes the plan and returns whether the result is worth a score. If not, the caller must roll the plan back.
     *
     * @param current the score of the plan
     * @param tolerance how much longer a plan may be and still be accepted
     */
    boolean attempt(Rating current, double tolerance) {
        removeStrings();
        if (count == 0) {
            return false;
        }
        sortRemoved();
        boolean byDetour = calibration.agrees()
                && !fleet.hasOptionalStops()
                && !emptiedARoute
                && feasibleRemovals > 0.5
                && current.isZeroAbove(calibration.level())
                && random.nextInt(SCORED_ATTEMPTS) != 0;
        return (byDetour ? insertByDetour(tolerance) : insertByScore(current)) && plan.differsFromCommitted();
    }

    private boolean insertByDetour(double tolerance) {
        withGuests.clear();
        for (int i = 0; i < count; i++) {
            int stop = removed[i];
            int origin = origins[stop];
            int home = origin == Routes.UNASSIGNED || withGuests.contains(origin) ? Routes.UNASSIGNED : origin;
            delta += inserter.insertByDetour(stop, tolerance - delta, ruined, home);
            if (delta == Double.POSITIVE_INFINITY) {
                return false;
            }
            if (plan.routeOf(stop) != origin) {
                withGuests.add(plan.routeOf(stop));
            }
        }
        return true;
    }

    private boolean insertByScore(Rating current) {
        Rating rating = plan.rate();
        if (current.isFeasible()) {
            feasibleRemovals += MEMORY * ((rating.isFeasible() ? 1 : 0) - feasibleRemovals);
        }
        boolean thorough = !current.isFeasible() && random.nextInt(4) == 0;
        for (int i = 0; i < count; i++) {
            Rating before = rating;
            rating = inserter.insertByScore(removed[i], before, ruined, thorough);
            // A later insertion seldom mends what this one broke.
            boolean hopeless = rating.breaksMoreThan(before) && rating.breaksMoreThan(current);
            if ((hopeless && random.nextInt(10) != 0) || limits.getAsBoolean()) {
                return false;
            }
        }
        return true;
    }

    private void removeStrings() {
        count = 0;
        delta = 0;
        emptiedARoute = false;
        ruined.clear();
        int seed = random.nextInt(fleet.stopCount());
        int seedRoute = plan.routeOf(seed);
        int longest = Math.min(LONGEST_STRING, seedRoute == Routes.UNASSIGNED ? 3 : Math.max(3, plan.size(seedRoute)));
        int strings = 1 + (int) random.nextDouble(4.0 * MEAN_REMOVED / (1 + longest) - 1);
        // With few routes, the strings come from different parts of the same one.
        boolean oneEach = fleet.openRoutes().length >= strings && random.nextInt(10) != 0;
        Neighbours neighbours = geometry.neighbours();
        int waiting = 0;
        for (int rank = -1; rank < neighbours.count() && strings > 0; rank++) {
            int stop = rank < 0 ? seed : neighbours.get(seed, rank);
            if (count + LONGEST_STRING > MOST_REMOVED) {
                return;
            } else if (plan.isMovable(stop)) {
                if (ruined.add(plan.routeOf(stop)) || !oneEach) {
                    removeString(stop, longest);
                    strings--;
                }
            } else if (plan.routeOf(stop) == Routes.UNASSIGNED && waiting < MEAN_REMOVED && !isRemoved(stop)) {
                waiting++;
                origins[stop] = Routes.UNASSIGNED;
                removed[count++] = stop;
            }
        }
    }

    private boolean isRemoved(int stop) {
        for (int i = 0; i < count; i++) {
            if (removed[i] == stop) {
                return true;
            }
        }
        return false;
    }

    /** Removes a string around the stop; half of the time some stops in its middle stay. */
    private void removeString(int stop, int longest) {
        int route = plan.routeOf(stop);
        int first = fleet.firstFree(route);
        int free = plan.size(route) - first;
        int length = 1 + random.nextInt(Math.min(free, longest));
        int kept = 0;
        if (length > 1 && length < free && random.nextBoolean()) {
            kept = 1 + random.nextInt(Math.min(free - length, 2 * LONGEST_STRING));
        }
        int span = length + kept;
        int index = plan.indexOf(stop);
        int from = random.nextInt(Math.max(first, index - span + 1), Math.min(index, first + free - span) + 1);
        int keptFrom = kept == 0 ? from : from + random.nextInt(1, length);
        for (int i = from; i < from + span; i++) {
            if (i < keptFrom || i >= keptFrom + kept) {
                origins[plan.stop(route, i)] = route;
                removed[count++] = plan.stop(route, i);
            }
        }
        Change change = Change.of(new Splice(route, from, from + span, plan.stops(route, keptFrom, keptFrom + kept)));
        delta += geometry.delta(plan, change);
        plan.apply(change);
        emptiedARoute |= plan.size(route) == 0;
    }

    /** Orders the stops at random, or by their distance from the depot. */
    private void sortRemoved() {
        int kind = random.nextInt(8);
        int route = ruined.size() == 0 ? fleet.openRoutes()[0] : ruined.get(0);
        for (int i = 0; i < count; i++) {
            int stop = removed[i];
            double key = kind < 5 ? random.nextDouble() : geometry.leg(route, Geometry.DEPOT, stop);
            key = kind == 7 ? key : -key;
            int found = Arrays.binarySearch(keys, 0, i, key);
            int at = found < 0 ? -found - 1 : found;
            System.arraycopy(keys, at, keys, at + 1, i - at);
            System.arraycopy(removed, at, removed, at + 1, i - at);
            keys[at] = key;
            removed[at] = stop;
        }
    }
}
