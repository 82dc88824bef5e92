package io.hypertour.routing.reinsert;

import io.hypertour.routing.learn.CapacityEstimator;
import io.hypertour.routing.learn.ScoreSurvey;
import io.hypertour.routing.move.MoveKind;
import io.hypertour.routing.plan.AbsentStops;
import io.hypertour.routing.plan.Fleet;
import io.hypertour.routing.plan.Plan;
import io.hypertour.routing.plan.PlanDistances;
import io.hypertour.routing.plan.PlanScore;
import io.hypertour.routing.plan.RouteSet;
import io.hypertour.routing.plan.Routes;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Ruin and recreate: takes stops out of the plan in one of several ways, and inserts them again. */
public final class Reinsertion {

    private static final int UNASSIGNED_NEARBY = 6;
    private static final int LONGEST_REMOVED_ROUTE = 100;
    private static final int MOST_FROM_THE_POOL = 3;

    // In units of about 10 ns.
    private static final int WORK_PER_ATTEMPT = 150;

    private final Plan plan;
    private final Fleet fleet;
    private final ScoreSurvey survey;
    private final RandomGenerator random;
    private final StopRemoval removal;
    private final CandidateRoutes candidates;
    private final Recreation recreation;
    private long attempts;

    /** With {@code repeated}, the same stops are inserted again and again, so a table of distances pays. */
    public Reinsertion(
            Plan plan,
            PlanDistances distances,
            ScoreSurvey survey,
            boolean repeated,
            RandomGenerator random,
            BooleanSupplier terminated) {
        this.plan = plan;
        this.survey = survey;
        this.random = random;
        fleet = plan.fleet();
        removal = new StopRemoval(plan, distances, survey, random);
        candidates = new CandidateRoutes(plan, distances, survey, random);
        recreation = new Recreation(plan, distances, survey, removal, candidates, repeated, random, terminated);
    }

    /** Returns whether a kind of move can do anything for this score. */
    public static boolean canUse(MoveKind kind, ScoreSurvey survey) {
        return (kind != MoveKind.GROUP || survey.groups().exist())
                && (kind != MoveKind.VEHICLE || survey.types().count() > 1);
    }

    /** Returns the work done so far without that of the score, in units of about 10 ns. */
    public long work() {
        return WORK_PER_ATTEMPT * attempts + recreation.gapsSeen();
    }

    /**
     * Makes one attempt. The caller then commits the plan or rolls it back.
     *
     * @param current the score of the plan
     * @param tolerance how much more the plan may cost and still be accepted
     * @return the new score, or null if the attempt was given up or changed nothing
     */
    public @Nullable PlanScore attempt(MoveKind kind, PlanScore current, double tolerance) {
        attempts++;
        removal.begin();
        candidates.allowEmptyRoutes(kind != MoveKind.CLOSE);
        int seed = random.nextInt(fleet.stopCount());
        if (!canUse(kind, survey) || !ruin(kind, seed)) {
            return null;
        }
        if (survey.hasBindingGroups()) {
            removal.completeGroups();
        }
        recreation.sortRemoved();
        if (kind == MoveKind.OPEN && !open(seed)) {
            return null;
        }
        int forced = fleet.hasOptionalStops() && random.nextInt(8) == 0 ? 1 + random.nextInt(3) : 0;
        InsertionRule rule = ruleFor(kind, current);
        return rule == InsertionRule.ESTIMATE
                ? recreation.byEstimate(current, tolerance, forced)
                : recreation.byScore(rule, current, tolerance, forced);
    }

    private InsertionRule ruleFor(MoveKind kind, PlanScore current) {
        if (kind == MoveKind.SCORED || kind == MoveKind.CAUTIOUS) {
            return kind == MoveKind.SCORED ? InsertionRule.SCORE : InsertionRule.WORSE_OF_BOTH;
        }
        boolean estimates = kind == MoveKind.REINSERT || survey.costs().explainsAll() || random.nextInt(8) != 0;
        return estimates && current.isFeasible() && survey.failures().removalsKeepFeasible()
                ? InsertionRule.ESTIMATE
                : InsertionRule.SCORE;
    }

    private boolean ruin(MoveKind kind, int seed) {
        if (kind == MoveKind.GROUP) {
            removal.removeGroupsAround(seed, 1 + random.nextInt(6));
        } else if (kind == MoveKind.VEHICLE) {
            return plan.isMovable(seed) && changeVehicle(seed);
        } else if (kind == MoveKind.CLOSE) {
            return plan.isMovable(seed) && close(seed);
        } else {
            removal.removeStrings(seed, UNASSIGNED_NEARBY);
            if (fleet.hasOptionalStops()) {
                // Room that is made here may suit a stop from anywhere.
                removal.addUnassigned(random.nextInt(fleet.stopCount()));
                removal.addUnassignedNear(seed, kind == MoveKind.OPEN ? Integer.MAX_VALUE : 0);
            }
        }
        return removal.count() > 0;
    }

    /** Empties a route, more often a short one, and half of the time makes room in the routes nearby. */
    private boolean close(int seed) {
        int route = plan.routeOf(seed);
        for (int i = 0; i < 2; i++) {
            int other = fleet.openRoutes()[random.nextInt(fleet.openRoutes().length)];
            route = !plan.isEmpty(other) && plan.size(other) < plan.size(route) ? other : route;
        }
        int[] stops = plan.freeStops(route);
        if (stops.length > LONGEST_REMOVED_ROUTE) {
            return false;
        }
        removal.remove(route, fleet.firstFree(route), plan.size(route));
        if (random.nextBoolean()) {
            removal.removeStrings(stops[random.nextInt(stops.length)], 0);
        }
        return true;
    }

    /** Starts a new route with the seed, which is then no longer among the stops to be inserted. */
    private boolean open(int seed) {
        int route = candidates.emptyRoute(random.nextInt(survey.types().count()));
        int[] group = survey.hasBindingGroups() ? survey.groups().of(seed) : new int[0];
        return route != Routes.UNASSIGNED && removal.startRoute(route, group.length > 0 ? group : new int[] {seed});
    }

    /** Gives a route to a vehicle of another type, which hands back its own, and removes what is then too much. */
    private boolean changeVehicle(int seed) {
        int route = plan.routeOf(seed);
        int type = random.nextInt(survey.types().count() - 1);
        type += type >= survey.types().of(route) ? 1 : 0;
        int[] members = survey.types().routes(type);
        int other = random.nextBoolean() ? candidates.emptyRoute(type) : Routes.UNASSIGNED;
        other = other == Routes.UNASSIGNED ? members[random.nextInt(members.length)] : other;
        if (fleet.firstFree(other) == Fleet.PINNED || !removal.exchangeVehicles(route, other)) {
            return false;
        } else if (random.nextInt(4) != 0) {
            removal.removeStrings(seed, UNASSIGNED_NEARBY);
        }
        CapacityEstimator capacities = survey.failures().capacities();
        for (int changed : new int[] {route, other}) {
            removal.touch(changed);
            boolean fromFront = random.nextBoolean();
            while (capacities != null && capacities.room(changed) < 0 && !plan.isEmpty(changed)) {
                int index = fromFront ? fleet.firstFree(changed) : plan.size(changed) - 1;
                removal.remove(changed, index, index + 1);
            }
        }
        return true;
    }

    /**
     * Makes room, more often near a stop of the pool, and inserts what fits. The plan must be feasible.
     *
     * @param absent the stops that have no route, which hears of the trial
     * @param opensRoutes whether an empty vehicle may be used
     */
    public void refill(AbsentStops absent, boolean opensRoutes) {
        int[] pool = absent.stops();
        attempts++;
        removal.begin();
        candidates.allowEmptyRoutes(opensRoutes);
        int offset = random.nextInt(pool.length);
        removal.removeStrings(random.nextBoolean() ? pool[offset] : random.nextInt(fleet.stopCount()), 0);
        for (int i = 0; i < Math.min(pool.length, MOST_FROM_THE_POOL); i++) {
            removal.addUnassigned(pool[(offset + i) % pool.length]);
        }
        if (survey.hasBindingGroups()) {
            removal.completeGroups();
        }
        recreation.sortRemoved();
        for (int i = 0; i < removal.count(); i++) {
            int stop = removal.stop(i);
            int[] group = survey.groups().of(stop);
            boolean leads =
                    group.length == 0 || !survey.hasBindingGroups() || group[0] == stop || !removal.contains(group[0]);
            if (leads && plan.routeOf(stop) == Routes.UNASSIGNED) {
                recreation.insertByEstimate(stop, Double.POSITIVE_INFINITY);
            }
        }
        absent.beginTrial();
        for (int i = 0; i < removal.count(); i++) {
            absent.note(removal.stop(i), plan.routeOf(removal.stop(i)) == Routes.UNASSIGNED);
        }
    }

    /**
     * Inserts unassigned stops in this order, searching the whole plan for one that fits nowhere nearby.
     *
     * @param forced whether optional stops are inserted wherever they fit, also at a loss
     */
    public void insertAll(int[] stops, InsertionRule rule, boolean forced, BooleanSupplier terminated) {
        candidates.allowEmptyRoutes(true);
        RouteSet lastUsed = new RouteSet(fleet.routeCount());
        PlanScore score = plan.score();
        for (int i = 0; i < stops.length && !terminated.getAsBoolean(); i++) {
            if (plan.routeOf(stops[i]) == Routes.UNASSIGNED) {
                score = recreation.insertByScore(stops[i], score, lastUsed, rule, true, forced);
            }
            if (plan.routeOf(stops[i]) != Routes.UNASSIGNED) {
                lastUsed.clear();
                lastUsed.add(plan.routeOf(stops[i]));
            }
        }
    }
}
