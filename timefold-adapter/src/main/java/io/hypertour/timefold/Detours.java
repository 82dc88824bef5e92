package io.hypertour.timefold;

import io.hypertour.problem.Neighbours;
import java.util.Arrays;

/**
 * The detours of inserting one stop in many places. Calls to the user's distances would take most of a search's time,
 * so the legs of the plan and those to a stop's neighbours are remembered.
 */
final class Detours {
    private final Geometry geometry;
    private final Neighbours neighbours;
    private final int stopCount;
    private final boolean symmetric;
    /** By stop and rank of the neighbour; negative until needed. */
    private final double[] toNeighbour;

    // By gap: where its leg was last seen to end, and its length.
    private final int[] legEnds;
    private final double[] legs;

    // By other stop: the stop whose distance to it is known, and that distance.
    private final int[] knownFor;
    private final double[] known;
    private int stop;

    Detours(Fleet fleet, Geometry geometry) {
        this.geometry = geometry;
        neighbours = geometry.neighbours();
        stopCount = fleet.stopCount();
        symmetric = geometry.allStops().isSymmetric();
        toNeighbour = new double[stopCount * neighbours.count()];
        legEnds = new int[stopCount + fleet.routeCount()];
        legs = new double[legEnds.length];
        knownFor = new int[stopCount];
        known = new double[stopCount];
        Arrays.fill(toNeighbour, -1);
        Arrays.fill(legEnds, Integer.MAX_VALUE);
        Arrays.fill(knownFor, -1);
    }

    /** Sets the stop to be inserted. */
    void focusOn(int newStop) {
        stop = newStop;
        for (int rank = 0, at = stop * neighbours.count(); rank < neighbours.count(); rank++, at++) {
            int neighbour = neighbours.get(stop, rank);
            if (toNeighbour[at] < 0) {
                toNeighbour[at] = geometry.between(stop, neighbour);
            }
            knownFor[neighbour] = stop;
            known[neighbour] = toNeighbour[at];
        }
    }

    /** Returns a number for the gap after a stop, or at the start of a route. */
    int gapAfter(int route, int previous) {
        return previous == Geometry.DEPOT ? stopCount + route : previous;
    }

    double of(int route, int previous, int next) {
        int gap = gapAfter(route, previous);
        int end = next == Geometry.DEPOT ? -1 - route : next;
        if (legEnds[gap] != end) {
            legEnds[gap] = end;
            legs[gap] = geometry.leg(route, previous, next);
        }
        double arriving = symmetric && previous != Geometry.DEPOT ? to(previous) : geometry.leg(route, previous, stop);
        double leaving = next != Geometry.DEPOT ? to(next) : geometry.leg(route, stop, next);
        return arriving + leaving - legs[gap];
    }

    private double to(int other) {
        if (knownFor[other] != stop) {
            knownFor[other] = stop;
            known[other] = geometry.between(stop, other);
        }
        return known[other];
    }
}
