package io.hypertour.cli.engine;

import java.util.List;
import java.util.Optional;

/** A problem to solve. Its stops are indexed from 0; the numbers that its file gives them are for output only. */
public interface Instance {

    /** Returns a name for display. No engine may act on it. */
    String name();

    /** Returns the number of stops, depots included. */
    int size();

    /** Returns the number that the file gives to a stop. */
    int nodeNumber(int stop);

    /** Returns the user's name for each stop, or nothing if the file has none. Names may be blank or repeated. */
    default List<String> names() {
        return sheet().map(Sheet::names).orElse(List.of());
    }

    /** Returns the user's row for each stop, if the file is a list or a table. */
    Optional<Sheet> sheet();

    /** Returns the latitudes and longitudes, if the stops are places on Earth. */
    Optional<GeoCoordinates> globe();

    /** Returns the length of a leg, in the instance's own unit. */
    double distance(int from, int to);

    /** Returns the user's name for a stop, or else its node number. */
    default String label(int stop) {
        return names().isEmpty() || names().get(stop).isBlank()
                ? Integer.toString(nodeNumber(stop))
                : names().get(stop);
    }

    /** Returns a stop's label as a sentence needs it: a name, or "node 7". */
    default String describe(int stop) {
        return label(stop).equals(Integer.toString(nodeNumber(stop))) ? "node " + label(stop) : label(stop);
    }

    /** Returns the first rule that a plan breaks, as a sentence. */
    Optional<String> fault(InstancePlan plan);

    /** Returns why no plan can keep every rule, as a sentence, if a simple count shows it. */
    default Optional<String> obstacle() {
        return Optional.empty();
    }

    /** Returns whether a route returns to its first stop. */
    default boolean isClosed() {
        return true;
    }

    /** Returns whether fewer routes are better than any saving in cost. */
    default boolean putsVehiclesFirst() {
        return false;
    }

    /** Returns the number of a plan's routes if fewer are better, and else 0. */
    default int rank(InstancePlan plan) {
        return putsVehiclesFirst() && plan instanceof InstancePlan.VehicleRoutes fleet ? fleet.routes().length : 0;
    }

    /** Returns whether a plan is better than another: feasible, then by {@link #rank}, then cheaper. */
    default boolean isBetter(InstancePlan plan, InstancePlan other) {
        if (plan.feasible() != other.feasible()) {
            return plan.feasible();
        }
        return rank(plan) == rank(other) ? plan.cost() < other.cost() : rank(plan) < rank(other);
    }

    /** Returns what to print after a length, such as " km"; empty if the unit is the file's own. */
    default String unit() {
        return "";
    }

    /**
     * Returns a digest of everything that decides a plan's cost and feasibility, and of nothing else.
     *
     * @see Fingerprint
     */
    String fingerprint();

    /**
     * Measures a plan afresh, trusting nothing but its order of stops.
     *
     * @throws IllegalArgumentException if it is not a complete plan for this instance
     */
    InstancePlan recompute(InstancePlan plan);
}
