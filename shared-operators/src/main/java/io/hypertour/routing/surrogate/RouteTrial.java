package io.hypertour.routing.surrogate;

/** A route of a {@link RoutingRegion} and its hard penalty. It has one more leg than stops. */
final class RouteTrial {
    final int type;
    final int[] stops;
    final float[] legs;
    final double penalty;

    RouteTrial(RoutingRegion region, int type, int[] stops, double penalty) {
        this.type = type;
        this.stops = stops;
        this.penalty = penalty;
        legs = new float[stops.length + 1];
        int previous = region.start(type);
        for (int i = 0; i <= stops.length; i++) {
            int next = i == stops.length ? region.end(type) : stops[i];
            legs[i] = region.from[previous][next];
            previous = next;
        }
    }

    double length() {
        double length = 0;
        for (float leg : legs) {
            length += leg;
        }
        return length;
    }
}
