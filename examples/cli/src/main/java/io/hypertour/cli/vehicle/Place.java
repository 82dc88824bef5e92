package io.hypertour.cli.vehicle;

import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * A depot or a customer. Times and prizes, like distances, are in {@linkplain Rounding ticks}.
 *
 * @param index the place's position in its instance; the depots come first
 * @param number the number that the file gives it
 * @param demand what a vehicle brings here from its depot
 * @param collected what a vehicle takes on here; negative where it sets down the load of a pickup
 * @param pickup the index of the stop whose load is set down here, or 0
 * @param delivery the index of the stop where this one's load is set down, or 0
 * @param prize what leaving this stop out costs; 0 if it must be served
 * @param due the latest start of service, or for a depot the latest return
 * @param distances to each place by its index; null if they are straight lines between the coordinates
 */
public record Place(
        int index,
        int number,
        double x,
        double y,
        long demand,
        long collected,
        int pickup,
        int delivery,
        long prize,
        long ready,
        long due,
        long service,
        Rounding rounding,
        @Nullable IntToLongFunction distances) {
    /** When a place without a time window is due. */
    public static final long NEVER = Long.MAX_VALUE;

    static final String UNUSED_DEPOT_SERVICE =
            "The service time of the depot is not used. To allow for loading, open its time window later.";

    public long distanceTo(Place other) {
        if (distances != null) {
            return distances.applyAsLong(other.index);
        }
        double dx = x - other.x;
        double dy = y - other.y;
        return rounding.ticks(Math.sqrt(dx * dx + dy * dy));
    }

    /** Returns when a vehicle that arrives at this time can leave. */
    public long departureAfter(long arrival) {
        return Math.max(arrival, ready) + service;
    }

    public boolean isOptional() {
        return prize > 0;
    }

    /** Tells whether a load is collected here for the depot. */
    public boolean isBackhaul() {
        return collected > 0 && delivery == 0;
    }
}
