package io.hypertour.quickstarts.timefold.tsp;

/** A point in the plane. */
public record City(int x, int y) {
    public long distanceTo(City other) {
        return Math.round(Math.hypot(x - other.x, y - other.y));
    }
}
