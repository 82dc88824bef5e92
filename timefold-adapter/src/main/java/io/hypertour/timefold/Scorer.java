package io.hypertour.timefold;

import static io.hypertour.timefold.Routes.UNASSIGNED;

import io.hypertour.timefold.Change.Splice;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Scores a {@link Plan}. It remembers what the working solution holds, and passes on only the difference. */
final class Scorer {
    private final WorkingSolution<?> working;
    // The plan's own arrays, which are only read here.
    private final int[][] routes;
    private final int[] routeOf;

    // What the working solution holds.
    private final int[][] applied;
    private final boolean[] appliedAssigned;
    private @Nullable Rating appliedRating;
    private final RouteSet unapplied;
    private long scoreCalculations;

    /** The working solution must hold these routes. */
    Scorer(WorkingSolution<?> working, int[][] routes, int[] routeOf) {
        this.working = working;
        this.routes = routes;
        this.routeOf = routeOf;
        applied = routes.clone();
        appliedAssigned = new boolean[routeOf.length];
        for (int stop = 0; stop < routeOf.length; stop++) {
            appliedAssigned[stop] = routeOf[stop] != UNASSIGNED;
        }
        unapplied = new RouteSet(routes.length);
    }

    void routeChanged(int route) {
        unapplied.add(route);
    }

    /** Says that the plan's changed routes were read from the working solution, and have the same stops in all. */
    void resynchronise() {
        for (int i = 0; i < unapplied.size(); i++) {
            applied[unapplied.get(i)] = routes[unapplied.get(i)];
        }
        appliedRating = null;
    }

    /** Brings the working solution up to date and returns its score. */
    Rating rate() {
        flush();
        if (appliedRating == null) {
            appliedRating = working.rate();
            scoreCalculations++;
        }
        return appliedRating;
    }

    long scoreCalculations() {
        return scoreCalculations;
    }

    /** Brings the working solution up to date. */
    void flush() {
        if (working.hasDeclarativeShadows()) {
            unassignOneByOne();
        }
        List<Splice> splices = new ArrayList<>(unapplied.size());
        List<Integer> assigned = new ArrayList<>();
        List<Integer> unassigned = new ArrayList<>();
        for (int i = 0; i < unapplied.size(); i++) {
            int route = unapplied.get(i);
            int[] before = applied[route];
            applied[route] = routes[route];
            Splice splice = Splice.between(route, 0, before, routes[route]);
            if (splice.isEmpty()) {
                continue;
            }
            splices.add(splice);
            for (int index = splice.from(); index < splice.to(); index++) {
                if (routeOf[before[index]] == UNASSIGNED) {
                    appliedAssigned[before[index]] = false;
                    unassigned.add(before[index]);
                }
            }
            for (int stop : splice.stops()) {
                if (!appliedAssigned[stop]) {
                    appliedAssigned[stop] = true;
                    assigned.add(stop);
                }
            }
        }
        unapplied.clear();
        if (!splices.isEmpty()) {
            working.apply(new Change(splices, assigned, unassigned));
            appliedRating = null;
        }
    }

    /** Of several stops unassigned in one move, Timefold 2.2 updates the declarative shadow variables of only one. */
    private void unassignOneByOne() {
        for (int i = 0; i < unapplied.size(); i++) {
            int route = unapplied.get(i);
            for (int index = applied[route].length - 1; index >= 0; index--) {
                int stop = applied[route][index];
                if (routeOf[stop] == UNASSIGNED) {
                    Change change = Change.unassigning(stop, route, index);
                    working.apply(change);
                    applied[route] = change.splices().get(0).appliedTo(applied[route]);
                    appliedAssigned[stop] = false;
                    appliedRating = null;
                }
            }
        }
    }
}
