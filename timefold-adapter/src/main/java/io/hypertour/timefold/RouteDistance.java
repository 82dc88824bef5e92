package io.hypertour.timefold;

import io.hypertour.problem.PathEnds;
import io.hypertour.problem.Tsp;
import java.util.List;
import java.util.Optional;

/**
 * Tells Hypertour how far apart your stops are. Distances only guide the search; your score decides.
 *
 * <pre>{@code
 * public class Driving implements RouteDistance<Vehicle, Visit> {
 *     public double between(Visit from, Visit to) { return from.location().timeTo(to.location()); }
 *     public double fromDepot(Vehicle vehicle, Visit to) { return vehicle.home().timeTo(to.location()); }
 *     public double toDepot(Vehicle vehicle, Visit from) { return from.location().timeTo(vehicle.home()); }
 * }
 * }</pre>
 *
 * <p>Distances must be finite and not negative, and must not depend on planning variables. They may be asymmetric.
 *
 * <p>If you give Hypertour your class, it must be public and have a public constructor without arguments. Each run of a
 * phase then makes its own instance, and calls it from one thread unless you
 * {@linkplain Hypertour#withThreads allow more}. If you give it an
 * {@linkplain Hypertour#using(RouteDistance) instance}, all solvers share that.
 *
 * @param <V> the planning entity that has the list variable
 * @param <S> the elements of the list
 */
public interface RouteDistance<V, S> {
    /** Returns the distance from one stop to another. */
    double between(S from, S to);

    /**
     * Returns the distance from one stop to another for this vehicle. Override it if vehicles take different roads or
     * drive at different speeds, as a bicycle and a truck do. The method without a vehicle then only finds each stop's
     * neighbours, so it may answer for any vehicle.
     */
    default double between(V vehicle, S from, S to) {
        return between(from, to);
    }

    /** Returns the distance from the vehicle's start to its first stop; 0 if the route may start anywhere. */
    double fromDepot(V vehicle, S to);

    /**
     * Returns the distance from the vehicle's last stop to its end, which need not be its start; 0 if the route may end
     * anywhere.
     */
    double toDepot(V vehicle, S from);

    /**
     * Returns the distance that the vehicle covers when it has no stops: 0 by default, or that from its start to its
     * end if your score counts that trip.
     */
    default double withoutStops(V vehicle) {
        return 0;
    }

    /**
     * Tells whether the route is a round trip without a depot, which goes from its last stop back to its first. Then
     * only {@link #between(Object, Object, Object) between} measures it. The default is false.
     */
    default boolean isLoop(V vehicle) {
        return false;
    }

    /**
     * Optionally hands over the same distances as a ready problem. One made by {@link Tsp#ofPoints} is faster than
     * calls to this class and lets the search find better neighbours for each stop. It may also have fixed edges and
     * {@linkplain PathEnds ends}, which your score must enforce too.
     *
     * <p>Its cities are the stops in the order given, and:
     *
     * <ul>
     *   <li>nothing else, for an open path without a depot or for a {@linkplain #isLoop loop};
     *   <li>the depot before them, for a round trip or for an open path that starts or ends at city 0;
     *   <li>the vehicle's start before them and its end after them, for an open path from the first city to the last.
     * </ul>
     *
     * <p>This method may be called with any stops, also those of other vehicles, but never with none. A route with
     * pinned stops is ordered without this method.
     */
    default Optional<Tsp> asTsp(V vehicle, List<S> stops) {
        return Optional.empty();
    }
}
