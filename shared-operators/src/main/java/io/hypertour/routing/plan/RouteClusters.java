package io.hypertour.routing.plan;

import java.util.Arrays;
import java.util.Comparator;

/** Finds routes that run close to each other, so that they can be searched apart from the rest. */
public final class RouteClusters {
    private static final int SAMPLED_STOPS = 8;

    private RouteClusters() {}

    /** Returns these routes, which must have free stops, beginning with those that keep nearest to a stop. */
    public static int[] around(int centre, int[] routes, Plan plan, PlanDistances distances) {
        double[] remoteness = new double[plan.fleet().routeCount()];
        for (int route : routes) {
            int first = plan.fleet().firstFree(route);
            int free = plan.size(route) - first;
            int samples = Math.min(SAMPLED_STOPS, free);
            double nearest = Double.POSITIVE_INFINITY;
            for (int i = 0; i < samples; i++) {
                int stop = plan.stop(route, first + (2 * i + 1) * free / (2 * samples));
                double distance = stop == centre ? 0 : distances.between(centre, stop);
                nearest = Math.min(nearest, distance);
                remoteness[route] += distance / samples;
            }
            remoteness[route] += nearest;
        }
        return Arrays.stream(routes)
                .boxed()
                .sorted(Comparator.comparingDouble(route -> remoteness[route]))
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
