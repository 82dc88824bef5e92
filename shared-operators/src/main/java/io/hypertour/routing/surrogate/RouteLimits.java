package io.hypertour.routing.surrogate;

import io.hypertour.routing.learn.Backhauls;
import io.hypertour.routing.learn.CapacityEstimator;
import java.util.Arrays;

/** The hard rules of the routes of a {@link RoutingRegion}, as far as they are known. Times are in units of distance. */
final class RouteLimits {
    // By stop.
    final double[] loads;
    final double[] secondLoads;
    final boolean[] cannotLead;

    // By type.
    final double[] capacities;
    final double[] secondCapacities;
    final float[] longestDurations;

    // By node.
    final float[] ready;
    final float[] due;
    final float[] service;

    /** Whether anything limits time. */
    boolean timed;

    /** Creates limits that allow every route. */
    RouteLimits(RoutingRegion region) {
        loads = new double[region.stops.length];
        capacities = new double[region.representatives.length];
        secondLoads = new double[loads.length];
        cannotLead = new boolean[loads.length];
        secondCapacities = new double[capacities.length];
        longestDurations = new float[capacities.length];
        ready = new float[region.nodeCount()];
        due = new float[ready.length];
        service = new float[ready.length];
        Arrays.fill(capacities, Double.POSITIVE_INFINITY);
        Arrays.fill(longestDurations, RoutingRegion.NEVER);
        Arrays.fill(due, RoutingRegion.NEVER);
    }

    /** Creates the limits of a score that has only capacities. */
    RouteLimits(RoutingRegion region, CapacityEstimator known) {
        this(region);
        Arrays.setAll(loads, stop -> known.weight(region.stops[stop]));
        Arrays.setAll(capacities, type -> known.limit(region.representatives[type]));
    }

    /** Creates the limits of routes with two parts. The second is given a window that opens after that of the first. */
    RouteLimits(RoutingRegion region, Backhauls backhauls) {
        this(region, backhauls.firstPart());
        timed = true;
        Arrays.setAll(secondLoads, stop -> backhauls.secondPart().weight(region.stops[stop]));
        Arrays.setAll(secondCapacities, type -> backhauls.secondPart().limit(region.representatives[type]));
        for (int stop = 0; stop < loads.length; stop++) {
            boolean late = backhauls.late().get(region.stops[stop]);
            ready[stop] = late ? RoutingRegion.NEVER / 2 : 0;
            due[stop] = late ? RoutingRegion.NEVER : RoutingRegion.NEVER / 4;
            cannotLead[stop] = late && !backhauls.mayStartLate();
        }
    }
}
