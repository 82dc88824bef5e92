package io.hypertour.quickstarts.timefold.routing;

/** A point on a map whose unit is a minute of driving. */
public record Location(int x, int y) {
    public int minutesTo(Location other) {
        return (int) Math.ceil(Math.hypot(x - other.x, y - other.y));
    }
}
