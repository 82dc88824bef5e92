package io.hypertour.timefold;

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
 * <p>Distances are finite, not negative, may be asymmetric and must not depend on planning variables. The class needs
 * a public constructor without arguments. Each run of a phase makes its own instance and calls it from one thread,
 * unless it is {@linkplain Hypertour#withThreads given more}.
 *
 * @param <V> the planning entity that has the list variable
 * @param <S> the elements of the list
 */
public interface RouteDistance<V, S> {
    /** Returns the distance from one stop to another. */
    double between(S from, S to);

    /** Returns the distance from the vehicle's start to its first stop; 0 if a route may start anywhere. */
    double fromDepot(V vehicle, S to);

    /** Returns the distance from the vehicle's last stop to its end; 0 for an open route. */
    double toDepot(V vehicle, S from);

    /**
     * Optionally hands over the same distances as a ready problem. One made by {@link Tsp#ofPoints} is faster than
     * calls to this class and gives better candidate edges; it may also have fixed edges.
     *
     * <p>City 0 is the depot and city {@code i + 1} is {@code stops.get(i)}. For a round trip that has no depot, city
     * {@code i} is {@code stops.get(i)}. The stops may be any selection, also stops of other vehicles.
     */
    default Optional<Tsp> asTsp(V vehicle, List<S> stops) {
        return Optional.empty();
    }
}
