package io.hypertour.routing.surrogate;

import io.hypertour.routing.plan.Plan;
import io.hypertour.routing.plan.PlanDistances;
import java.util.Arrays;

/**
 * The proportions of a plan.
 *
 * @param size the mean number of stops on a route that has any
 * @param length the mean length of such a route
 * @param leg the length of a typical leg
 */
record PlanShape(int size, double length, double leg) {
    static PlanShape of(Plan plan, PlanDistances distances) {
        int[] used = Arrays.stream(plan.fleet().openRoutes())
                .filter(route -> !plan.isEmpty(route))
                .toArray();
        return new PlanShape(
                (int) Math.ceil(Arrays.stream(used)
                        .map(route -> plan.freeStops(route).length)
                        .average()
                        .orElse(1)),
                Arrays.stream(used)
                        .mapToDouble(route -> distances.length(route, plan.route(route)))
                        .average()
                        .orElse(distances.typicalLeg()),
                distances.typicalLeg());
    }

    /** Returns a number of stops that will seldom overload a vehicle. */
    int lightRoute() {
        return Math.min(8, size / 2);
    }
}
