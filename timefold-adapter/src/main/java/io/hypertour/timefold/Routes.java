package io.hypertour.timefold;

/** A read-only view of the list variable, with vehicles and stops numbered from 0. */
interface Routes {
    int UNASSIGNED = -1;

    Fleet fleet();

    int size(int route);

    int stop(int route, int index);

    /** Returns the route of a stop, or {@link #UNASSIGNED}. */
    int routeOf(int stop);

    int indexOf(int stop);

    /** Returns the stop at an index, or {@link Geometry#DEPOT} just outside the route. */
    default int stopOrDepot(int route, int index) {
        return index < 0 || index >= size(route) ? Geometry.DEPOT : stop(route, index);
    }

    default int[] stops(int route, int from, int to) {
        int[] stops = new int[to - from];
        for (int i = 0; i < stops.length; i++) {
            stops[i] = stop(route, from + i);
        }
        return stops;
    }

    /** Returns whether a stop is assigned and not pinned. */
    default boolean isMovable(int stop) {
        int route = routeOf(stop);
        return route != UNASSIGNED && indexOf(stop) >= fleet().firstFree(route);
    }
}
