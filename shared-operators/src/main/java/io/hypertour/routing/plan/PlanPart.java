package io.hypertour.routing.plan;

import io.hypertour.problem.Neighbours;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.random.RandomGenerator;

/** The open routes that one thread may change, and the unassigned stops that it must leave to others. */
public final class PlanPart {
    private final BitSet routes = new BitSet();
    private final BitSet withheld = new BitSet();

    private PlanPart() {}

    /**
     * Cuts a plan into parts with about the same number of stops, whose routes run close to each other. Each call cuts
     * elsewhere. A part has at least two routes with stops, so there may be fewer parts than asked for.
     */
    public static List<PlanPart> cut(Plan plan, PlanDistances distances, int most, RandomGenerator random) {
        int[] left = Arrays.stream(plan.fleet().openRoutes())
                .filter(route -> !plan.isEmpty(route))
                .toArray();
        List<PlanPart> parts = new ArrayList<>();
        for (int wanted = Math.min(most, left.length / 2); wanted > 0; wanted--) {
            int[] first = plan.freeStops(left[random.nextInt(left.length)]);
            left = RouteClusters.around(first[random.nextInt(first.length)], left, plan, distances);
            int share = Arrays.stream(left).map(plan::size).sum() / wanted;
            PlanPart part = new PlanPart();
            int taken = 0;
            for (int stops = 0;
                    taken < left.length - 2 * (wanted - 1) && (taken < 2 || stops + plan.size(left[taken]) / 2 < share);
                    taken++) {
                stops += plan.size(left[taken]);
                part.routes.set(left[taken]);
            }
            left = Arrays.copyOfRange(left, taken, left.length);
            parts.add(part);
        }
        if (!parts.isEmpty()) {
            shareTheRest(parts, plan, distances, random);
        }
        return parts;
    }

    /** Empty routes go to any part, and an unassigned stop to that of its nearest neighbour that has one. */
    private static void shareTheRest(List<PlanPart> parts, Plan plan, PlanDistances distances, RandomGenerator random) {
        int[] owners = new int[plan.fleet().routeCount()];
        Arrays.setAll(owners, route -> random.nextInt(parts.size()));
        for (int part = 0; part < parts.size(); part++) {
            int owner = part;
            parts.get(part).routes.stream().forEach(route -> owners[route] = owner);
        }
        for (int route : plan.fleet().openRoutes()) {
            parts.get(owners[route]).routes.set(route);
        }
        Neighbours neighbours = distances.neighbours();
        for (int stop : plan.unassigned()) {
            int route = Routes.UNASSIGNED;
            for (int rank = 0; rank < neighbours.count() && route == Routes.UNASSIGNED; rank++) {
                route = plan.routeOf(neighbours.get(stop, rank));
            }
            int owner = owners[route == Routes.UNASSIGNED ? 0 : route];
            for (int part = 0; part < parts.size(); part++) {
                parts.get(part).withheld.set(stop, part != owner);
            }
        }
    }

    /** Lets a fleet's plan change in this part only. */
    public void confine(Fleet fleet) {
        fleet.confineTo(routes.stream().toArray(), withheld);
    }
}
