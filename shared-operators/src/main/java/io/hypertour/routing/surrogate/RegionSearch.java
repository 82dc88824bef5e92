package io.hypertour.routing.surrogate;

import io.hypertour.routing.plan.AbsentStops;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/** The attempts of ruin and recreate on a {@link RegionPlan}. It never calculates a score. */
final class RegionSearch {

    /** How an attempt ruins the plan. Each ends by inserting the stops that it has removed. */
    enum Action {
        /** Removes strings of about ten stops in all. */
        STRINGS,
        /** Removes half as many. */
        SHORT_STRINGS,
        /** Removes twice as many. */
        LONG_STRINGS,
        /** Exchanges the tails of two routes, and removes strings at the joint. */
        TAILS,
        /** Gives a route to a vehicle of another type. */
        VEHICLE,
        /** Empties a route. */
        CLOSE,
        /** Starts a route. */
        OPEN
    }

    /** The share of the attempts to find room for absent stops that begin with an exchange of tails. */
    private static final float CROSS = 0.35f;

    private static final int LONGEST_CLOSED_ROUTE = 60;
    private static final int MOST_SHED = 16;
    private static final int MOST_FROM_THE_POOL = 3;
    private static final int WORK_PER_ATTEMPT = 80;

    /** So many attempts in a row start among so many stops near each other, whose distances then stay in the cache. */
    private static final int LOCAL_ATTEMPTS = 48;

    private static final int LOCAL_STOPS = 16;

    private final RegionPlan plan;
    private final RoutingRegion region;
    private final RegionRemoval removal;
    private final RegionInsertion insertion;
    private final EdgeHistory history;
    private final RandomGenerator random;
    private final boolean optional;
    private long attempts;
    private int centre;

    RegionSearch(RegionPlan plan, RandomGenerator random) {
        this.plan = plan;
        this.random = random;
        region = plan.region;
        removal = new RegionRemoval(plan, random);
        insertion = new RegionInsertion(plan, random);
        history = new EdgeHistory(plan);
        optional = Arrays.stream(region.prizes).anyMatch(Double::isFinite);
    }

    long newEdges() {
        return history.newEdges();
    }

    long attempts() {
        return attempts;
    }

    /** Returns the work so far, in units of about 10 ns. */
    long work() {
        return WORK_PER_ATTEMPT * attempts + insertion.work();
    }

    private int begin() {
        removal.begin();
        centre = attempts++ % LOCAL_ATTEMPTS == 0 ? random.nextInt(plan.movable.length) : centre;
        return plan.movable[(centre + random.nextInt(LOCAL_STOPS)) % plan.movable.length];
    }

    /** Makes one attempt, and keeps it if it costs less than the tolerance. Returns its cost, or else NaN. */
    double attempt(Action action, double tolerance) {
        int seed = begin();
        boolean closes = action == Action.CLOSE;
        boolean ruined = ruin(action, seed);
        double cost =
                ruined && removal.completePairs() && plan.reschedule() ? recreate(tolerance, !closes) : Double.NaN;
        if (cost < tolerance && plan.differsFromCommitted() && plan.isAcceptable()) {
            history.noteAttempt();
            plan.commit();
            return cost;
        }
        removal.rollBack();
        return Double.NaN;
    }

    private boolean ruin(Action action, int seed) {
        boolean assigned = plan.routeOf[seed] >= 0;
        return switch (action) {
            case TAILS -> assigned && cross(seed);
            case VEHICLE -> assigned && plan.routesOfType.length > 1 && changeVehicle(seed);
            case CLOSE -> assigned && close(seed);
            case STRINGS, SHORT_STRINGS, LONG_STRINGS, OPEN -> {
                float amount = action == Action.SHORT_STRINGS ? 0.5f : action == Action.LONG_STRINGS ? 2 : 1;
                removal.removeStrings(seed, amount, optional);
                if (optional) {
                    // Room that is made here may suit a stop from anywhere.
                    removal.addUnassigned(plan.movable[random.nextInt(plan.movable.length)]);
                }
                yield action != Action.OPEN || open(seed);
            }
        };
    }

    /** Joins a stop to a neighbour on another route by an exchange of tails, and removes strings around it. */
    private boolean cross(int seed) {
        int[] near = region.neighbours[seed];
        int route = plan.routeOf[seed];
        for (int ranks = 10; ranks < 100 && near.length > 0; ranks *= 2) {
            int neighbour = near[random.nextInt(Math.min(near.length, ranks))];
            int other = plan.routeOf[neighbour];
            if (other >= 0 && other != route) {
                boolean headToHead =
                        !plan.limits.timed && region.partners[seed] == RoutingRegion.NONE && random.nextBoolean();
                int otherCut = plan.routes[other].indexOf(neighbour) - (headToHead ? 0 : 1);
                removal.exchangeTails(route, plan.routes[route].indexOf(seed), other, otherCut, headToHead);
                removal.removeStrings(seed, 1, optional);
                return shed(route, other);
            }
        }
        return false;
    }

    /** Gives a route to a vehicle of another type, which hands back its own. */
    private boolean changeVehicle(int seed) {
        int route = plan.routeOf[seed];
        int type = random.nextInt(plan.routesOfType.length - 1);
        type += type >= plan.routes[route].type ? 1 : 0;
        int[] members = plan.routesOfType[type];
        if (members.length == 0) {
            return false;
        }
        int other = random.nextBoolean() ? plan.emptyRoute(type) : RegionPlan.UNASSIGNED;
        other = other < 0 ? members[random.nextInt(members.length)] : other;
        removal.exchangeTails(route, 0, other, 0, false);
        if (random.nextInt(4) != 0) {
            removal.removeStrings(seed, 1, optional);
        }
        return shed(route, other);
    }

    private boolean shed(int route, int other) {
        return removal.shed(plan.routes[route], MOST_SHED) && removal.shed(plan.routes[other], MOST_SHED);
    }

    /** Empties a route, more often a short one, and half of the time makes room in the routes nearby. */
    private boolean close(int seed) {
        RegionRoute route = plan.routes[plan.routeOf[seed]];
        for (int i = 0; i < 8; i++) {
            int other = plan.routeOf[plan.movable[random.nextInt(plan.movable.length)]];
            route = other >= 0 && plan.routes[other].size < route.size ? plan.routes[other] : route;
        }
        if (route.size > LONGEST_CLOSED_ROUTE) {
            return false;
        }
        int member = route.nodes[1 + random.nextInt(route.size)];
        removal.remove(plan.edit(route.number), 1, route.size + 1);
        if (random.nextBoolean()) {
            removal.removeStrings(member, 1, false);
        }
        return true;
    }

    /** Starts a new route with a removed stop, which may then take over the unassigned stops nearby. */
    private boolean open(int seed) {
        int type = random.nextInt(plan.routesOfType.length);
        int route = plan.emptyRoute(type);
        if (route < 0
                || !removal.contains(seed)
                || region.partners[seed] != RoutingRegion.NONE
                || !region.allows(type, seed)) {
            return false;
        }
        plan.edit(route).insert(0, seed);
        plan.routeOf[seed] = route;
        for (int i = 0; optional && i < region.neighbours[seed].length; i++) {
            removal.addUnassigned(region.neighbours[seed][i]);
        }
        return true;
    }

    /** Returns the cost of the whole attempt, or NaN as soon as that cannot stay below the tolerance. */
    private double recreate(double tolerance, boolean opensRoutes) {
        removal.sort();
        double prizes = 0;
        for (int i = 0; optional && i < removal.count; i++) {
            prizes -= removal.wasAssigned(removal.removed[i]) ? 0 : region.prizes[removal.removed[i]];
        }
        double allowance = tolerance - plan.delta() - prizes;
        // Some optional stops are inserted even at a loss, since stops nearby may make up for it.
        int forced = optional && random.nextInt(8) == 0 ? 1 + random.nextInt(3) : 0;
        for (int i = 0; i < removal.count && allowance > 0; i++) {
            int stop = removal.removed[i];
            if (plan.routeOf[stop] < 0) {
                int partner = region.partners[stop];
                double prize = region.prizes[stop] + (partner == RoutingRegion.NONE ? 0 : region.prizes[partner]);
                double cost = insertion.insert(stop, i < forced || allowance < prize ? allowance : prize, opensRoutes);
                allowance -= cost < Double.POSITIVE_INFINITY ? cost : region.prizes[stop];
            }
        }
        for (int i = 0; i < removal.count && allowance > 0; i++) {
            prizes += plan.routeOf[removal.removed[i]] < 0 ? region.prizes[removal.removed[i]] : 0;
        }
        return allowance > 0 ? plan.delta() + prizes : Double.NaN;
    }

    /** Makes room, more often near an absent stop, inserts what fits, and keeps that if the pool accepts it. */
    boolean refill(AbsentStops absent, boolean opensRoutes) {
        int seed = begin();
        int[] pool = absent.stops();
        int offset = random.nextInt(pool.length);
        seed = random.nextBoolean() ? region.numberOf(pool[offset]) : seed;
        boolean ruined = true;
        if (plan.routeOf[seed] >= 0 && random.nextFloat() < CROSS) {
            ruined = cross(seed);
        } else {
            removal.removeStrings(seed, 1, false);
        }
        for (int i = 0; i < Math.min(pool.length, MOST_FROM_THE_POOL); i++) {
            removal.addUnassigned(region.numberOf(pool[(offset + i) % pool.length]));
        }
        if (ruined && removal.completePairs() && plan.reschedule()) {
            removal.sort();
            absent.beginTrial();
            for (int i = 0; i < removal.count; i++) {
                int stop = removal.removed[i];
                if (plan.routeOf[stop] < 0) {
                    insertion.insert(stop, RoutingRegion.NEVER, opensRoutes);
                }
            }
            for (int i = 0; i < removal.count; i++) {
                int stop = removal.removed[i];
                absent.note(region.stops[stop], plan.routeOf[stop] < 0);
            }
            if (absent.acceptsTrial() && plan.isAcceptable()) {
                absent.adoptTrial();
                plan.commit();
                return true;
            }
        }
        removal.rollBack();
        return false;
    }
}
