package io.hypertour.cli.engine;

import java.util.List;
import java.util.stream.IntStream;

/** A complete answer to an {@link Instance}, in stop indices. Nobody changes its arrays once it is made. */
public sealed interface InstancePlan {

    /** Returns the total distance, in the instance's own unit. */
    double length();

    /** Returns what is minimised: the length, unless vehicles have costs or stops have prizes. */
    default double cost() {
        return length();
    }

    /** Returns whether every hard constraint holds. */
    boolean feasible();

    /** Returns the stops of each route from its first one, which for a vehicle is its depot. */
    default List<int[]> sequences() {
        return switch (this) {
            case SingleTour tour -> List.of(tour.order());
            case VehicleRoutes fleet ->
                IntStream.range(0, fleet.routes().length)
                        .mapToObj(
                                i -> IntStream.concat(IntStream.of(fleet.depots()[i]), IntStream.of(fleet.routes()[i]))
                                        .toArray())
                        .toList();
        };
    }

    /** One tour through every city, the first not repeated. */
    record SingleTour(int[] order, double length, boolean feasible) implements InstancePlan {
        public SingleTour(int[] order, double length) {
            this(order, length, true);
        }
    }

    /**
     * One route for each vehicle in use, the depot left out.
     *
     * @param vehicles the index of each route's vehicle, ascending
     * @param depots the stop where each route starts and ends
     */
    record VehicleRoutes(int[][] routes, int[] vehicles, int[] depots, double length, double cost, boolean feasible)
            implements InstancePlan {

        /** Returns the route of each vehicle up to the last in use; those not in use have an empty one. */
        public int[][] byVehicle() {
            int[][] all = new int[vehicles.length == 0 ? 0 : vehicles[vehicles.length - 1] + 1][0];
            for (int i = 0; i < routes.length; i++) {
                all[vehicles[i]] = routes[i];
            }
            return all;
        }
    }
}
