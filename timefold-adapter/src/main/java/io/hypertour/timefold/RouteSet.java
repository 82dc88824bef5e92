package io.hypertour.timefold;

/** A set of route numbers in order of addition, whose operations cost nothing for the routes outside it. */
final class RouteSet {
    private final boolean[] contained;
    private final int[] members;
    private int size;

    RouteSet(int routeCount) {
        contained = new boolean[routeCount];
        members = new int[routeCount];
    }

    /** Returns whether the route is new to the set. */
    boolean add(int route) {
        if (contained[route]) {
            return false;
        }
        contained[route] = true;
        members[size++] = route;
        return true;
    }

    boolean contains(int route) {
        return contained[route];
    }

    int size() {
        return size;
    }

    int get(int index) {
        return members[index];
    }

    void clear() {
        while (size > 0) {
            contained[members[--size]] = false;
        }
    }
}
