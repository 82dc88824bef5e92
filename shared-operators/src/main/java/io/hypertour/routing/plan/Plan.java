package io.hypertour.routing.plan;

import io.hypertour.routing.plan.Change.Splice;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The plan that a phase works on. Changes reach the working solution only when a score is asked for, and then only
 * their net effect. A route's array is replaced but never changed, so a snapshot just copies references.
 */
public final class Plan implements Routes {

    private static final int WORK_PER_SCORE = 150;
    private static final int WORK_PER_STOP = 8;
    private final WorkingPlan working;
    private final Fleet fleet;
    private final int[][] routes;
    private final int[] routeOf;
    private final int[] indexOf;

    private final IncrementalScorer scorer;
    private final int[][] committed;
    private final RouteSet uncommitted;
    private int lastChanged;
    private long scoringWork;

    public Plan(WorkingPlan working) {
        this.working = working;
        fleet = working.fleet().copy();
        routes = new int[fleet.routeCount()][];
        routeOf = new int[fleet.stopCount()];
        indexOf = new int[fleet.stopCount()];
        Arrays.fill(routeOf, UNASSIGNED);
        for (int route = 0; route < routes.length; route++) {
            routes[route] = working.stops(route, 0, working.size(route));
            locate(route, 0);
        }
        scorer = new IncrementalScorer(working, routes, routeOf);
        committed = routes.clone();
        uncommitted = new RouteSet(routes.length);
    }

    @Override
    public Fleet fleet() {
        return fleet;
    }

    @Override
    public int size(int route) {
        return routes[route].length;
    }

    @Override
    public int stop(int route, int index) {
        return routes[route][index];
    }

    @Override
    public int routeOf(int stop) {
        return routeOf[stop];
    }

    @Override
    public int indexOf(int stop) {
        return indexOf[stop];
    }

    /** Returns the stops of a route. Callers must not change the array. */
    public int[] route(int route) {
        return routes[route];
    }

    /** Returns the unassigned stops that a route may take. */
    public int[] unassignedFor(int route) {
        return IntStream.range(0, routeOf.length)
                .filter(stop -> routeOf[stop] == UNASSIGNED && fleet.allows(route, stop))
                .toArray();
    }

    /** Returns the only route that may change if it has no free stop yet and must take all, or else UNASSIGNED. */
    public int soleEmptyRoute() {
        int[] open = fleet.openRoutes();
        return open.length == 1 && !fleet.hasOptionalStops() && isEmpty(open[0]) ? open[0] : UNASSIGNED;
    }

    public void set(int route, int[] stops) {
        if (routes[route] == stops) {
            return;
        }
        for (int stop : routes[route]) {
            if (routeOf[stop] == route) {
                routeOf[stop] = UNASSIGNED;
            }
        }
        replace(route, stops, 0);
    }

    /** Inserts an unassigned stop. */
    public void insert(int route, int index, int stop) {
        replace(route, withStop(route, index, stop), index);
    }

    private void replace(int route, int[] stops, int firstChange) {
        routes[route] = stops;
        locate(route, firstChange);
        scorer.routeChanged(route);
        uncommitted.add(route);
        lastChanged = route;
    }

    public void apply(Change change) {
        for (Splice splice : change.splices()) {
            set(splice.route(), splice.appliedTo(routes[splice.route()]));
        }
    }

    /** Returns a route's stops with one more, leaving the plan as it is. */
    public int[] withStop(int route, int index, int stop) {
        return new Splice(route, index, index, new int[] {stop}).appliedTo(routes[route]);
    }

    /** Returns a route's pinned stops followed by these, leaving the plan as it is. */
    public int[] withOnly(int route, int... stops) {
        return new Splice(route, fleet.firstFree(route), size(route), stops).appliedTo(routes[route]);
    }

    private void locate(int route, int from) {
        int[] stops = routes[route];
        for (int index = from; index < stops.length; index++) {
            routeOf[stops[index]] = route;
            indexOf[stops[index]] = index;
        }
    }

    /** Brings the working solution up to date and returns its score. */
    public PlanScore score() {
        // This must not depend on what the working solution holds, which publishing changes.
        scoringWork += WORK_PER_SCORE + (uncommitted.size() == 0 ? 0 : (long) WORK_PER_STOP * size(lastChanged));
        return scorer.score();
    }

    public long scoreCalculations() {
        return scorer.scoreCalculations();
    }

    /** Returns an estimate of the time spent on scores, in units of about 10 ns. Unlike a measured time, it repeats. */
    public long scoringWork() {
        return scoringWork;
    }

    /** Brings the working solution up to date. */
    public void flush() {
        scorer.flush();
    }

    /** Returns the score that the plan would have with other stops on one route. */
    public PlanScore scoreWith(int route, int[] stops) {
        int[] before = routes[route];
        set(route, stops);
        PlanScore score = score();
        set(route, before);
        return score;
    }

    /** Makes the present plan the one that {@link #rollBack} returns to. */
    public void commit() {
        for (int i = 0; i < uncommitted.size(); i++) {
            committed[uncommitted.get(i)] = routes[uncommitted.get(i)];
        }
        uncommitted.clear();
    }

    public void rollBack() {
        for (int i = 0; i < uncommitted.size(); i++) {
            set(uncommitted.get(i), committed[uncommitted.get(i)]);
        }
        uncommitted.clear();
    }

    public boolean differsFromCommitted() {
        for (int i = 0; i < uncommitted.size(); i++) {
            if (!Arrays.equals(committed[uncommitted.get(i)], routes[uncommitted.get(i)])) {
                return true;
            }
        }
        return false;
    }

    /** Returns what turns the committed plan into this one. */
    public Change changeSinceCommit() {
        List<Splice> splices = new ArrayList<>();
        Set<Integer> assigned = new LinkedHashSet<>();
        List<Integer> unassigned = new ArrayList<>();
        for (int i = 0; i < uncommitted.size(); i++) {
            int route = uncommitted.get(i);
            Splice splice = Splice.between(route, 0, committed[route], routes[route]);
            if (!splice.isEmpty()) {
                splices.add(splice);
                Arrays.stream(splice.stops()).forEach(assigned::add);
            }
        }
        for (Splice splice : splices) {
            for (int index = splice.from(); index < splice.to(); index++) {
                int stop = committed[splice.route()][index];
                if (!assigned.remove(stop)) {
                    unassigned.add(stop);
                }
            }
        }
        return new Change(splices, List.copyOf(assigned), unassigned);
    }

    /** Returns the stops that a route has in the committed plan. Callers must not change the array. */
    public int[] committed(int route) {
        return committed[route];
    }

    /** Returns the stops that have no route. */
    public int[] unassigned() {
        return IntStream.range(0, routeOf.length)
                .filter(stop -> routeOf[stop] == UNASSIGNED)
                .toArray();
    }

    /** Unassigns every stop that is not pinned. */
    public void clear() {
        for (int route : fleet.openRoutes()) {
            set(route, withOnly(route));
        }
    }

    /** Commits to the working solution, which others have changed since the last flush. */
    public void reload() {
        for (int route : fleet.openRoutes()) {
            if (!isAsInWorkingPlan(route)) {
                set(route, working.stops(route, 0, working.size(route)));
            }
        }
        scorer.resynchronise();
        commit();
    }

    private boolean isAsInWorkingPlan(int route) {
        int[] stops = routes[route];
        if (working.size(route) != stops.length) {
            return false;
        }
        int same = 0;
        while (same < stops.length && working.stop(route, same) == stops[same]) {
            same++;
        }
        return same == stops.length;
    }

    /** Returns the routes that may differ from the committed plan. */
    public RouteSet uncommitted() {
        return uncommitted;
    }

    public int[][] snapshot() {
        return routes.clone();
    }

    public void restore(int[][] snapshot) {
        for (int route = 0; route < routes.length; route++) {
            set(route, snapshot[route]);
        }
    }
}
