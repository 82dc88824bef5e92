package io.hypertour.routing.surrogate;

import io.hypertour.routing.plan.RouteSet;
import java.util.random.RandomGenerator;

/** Takes stops out of a {@link RegionPlan}, mostly as strings near one stop, after Christiaens and Vanden Berghe. */
final class RegionRemoval {
    private static final int MEAN_REMOVED = 10;
    private static final int LONGEST_STRING = 10;
    private static final int UNASSIGNED_NEARBY = 6;
    private static final double MEAN_KEPT = 6;

    /** The stops to be inserted are the first {@link #count} of these. */
    final int[] removed;

    int count;

    private final RegionPlan plan;
    private final RoutingRegion region;
    private final RandomGenerator random;
    private final int[] formerRoutes;
    private final boolean[] isRemoved;
    private final float[] keys;
    private final RouteSet shortened;
    private boolean exchanged;

    RegionRemoval(RegionPlan plan, RandomGenerator random) {
        this.plan = plan;
        this.random = random;
        region = plan.region;
        removed = new int[region.stops.length];
        formerRoutes = new int[removed.length];
        isRemoved = new boolean[removed.length];
        keys = new float[removed.length];
        shortened = new RouteSet(plan.routes.length);
    }

    void begin() {
        while (count > 0) {
            isRemoved[removed[--count]] = false;
        }
        shortened.clear();
        exchanged = false;
    }

    /** Takes the whole attempt back. */
    void rollBack() {
        for (int i = 0; i < count; i++) {
            plan.routeOf[removed[i]] = formerRoutes[removed[i]];
        }
        for (int i = 0; exchanged && i < plan.edited.size(); i++) {
            plan.claimStops(plan.before(plan.edited.get(i)));
        }
        plan.rollBack();
    }

    boolean contains(int stop) {
        return isRemoved[stop];
    }

    boolean wasAssigned(int stop) {
        return formerRoutes[stop] != RegionPlan.UNASSIGNED;
    }

    /**
     * Removes a string from each of a few routes that pass near a stop. Unassigned stops nearby may count as removed.
     *
     * @param amount a factor on the usual number of stops
     */
    void removeStrings(int seed, float amount, boolean withUnassigned) {
        int seedRoute = plan.routeOf[seed];
        int size = seedRoute < 0 ? 0 : plan.routes[seedRoute].size;
        // Of pairs, as many stops again will be removed as partners.
        float scale = amount * (region.partners[seed] == RoutingRegion.NONE ? 1 : 0.5f);
        int longest = Math.min((int) (scale * LONGEST_STRING), size == 0 ? 5 : Math.max(3, size));
        int strings = 1 + (int) (random.nextFloat() * (4 * scale * MEAN_REMOVED / (1 + longest) - 1));
        boolean oneEach = random.nextInt(16) != 0;
        int[] near = region.neighbours[seed];
        int unassigned = withUnassigned ? 0 : UNASSIGNED_NEARBY;
        for (int rank = -1; rank < near.length && strings > 0; rank++) {
            int stop = rank < 0 ? seed : near[rank];
            int route = plan.routeOf[stop];
            if (route < 0) {
                unassigned += unassigned < UNASSIGNED_NEARBY && addUnassigned(stop) ? 1 : 0;
            } else if (shortened.add(route) || !oneEach) {
                removeString(plan.edit(route), stop, longest);
                strings--;
            }
        }
    }

    /** Counts a stop as removed if it is unassigned, and returns whether that is new. */
    boolean addUnassigned(int stop) {
        if (plan.routeOf[stop] != RegionPlan.UNASSIGNED || isRemoved[stop]) {
            return false;
        }
        note(stop, RegionPlan.UNASSIGNED);
        return true;
    }

    /** Removes a string around the stop; half of the time some stops in its middle stay. */
    private void removeString(RegionRoute route, int stop, int longest) {
        int length = 1 + random.nextInt(Math.min(route.size, longest));
        int kept = 0;
        if (length > 1 && length < route.size && random.nextBoolean()) {
            kept = Math.min(route.size - length, 1 + (int) (MEAN_KEPT * random.nextExponential()));
        }
        int span = length + kept;
        int index = route.indexOf(stop);
        int from = random.nextInt(Math.max(1, index - span + 1), Math.min(index, route.size + 1 - span) + 1);
        int keptFrom = kept == 0 ? from : from + random.nextInt(1, length);
        remove(route, keptFrom + kept, from + span);
        if (kept > 0) {
            remove(route, from, keptFrom);
        }
    }

    /** Removes the stops of an edited route from one index up to another. */
    void remove(RegionRoute route, int from, int to) {
        for (int index = from; index < to; index++) {
            note(route.nodes[index], route.number);
        }
        route.remove(from, to);
    }

    private void remove(int stop) {
        RegionRoute route = plan.edit(plan.routeOf[stop]);
        int index = route.indexOf(stop);
        remove(route, index, index + 1);
    }

    private void note(int stop, int route) {
        formerRoutes[stop] = route;
        plan.routeOf[stop] = RegionPlan.UNASSIGNED;
        isRemoved[stop] = true;
        removed[count++] = stop;
    }

    /** Removes the partners of the removed stops. Returns false if one of them may not be moved. */
    boolean completePairs() {
        for (int i = count - 1; i >= 0; i--) {
            int partner = region.partners[removed[i]];
            if (partner == RoutingRegion.NONE) {
                continue;
            } else if (plan.routeOf[partner] == RegionPlan.ELSEWHERE) {
                return false;
            } else if (plan.routeOf[partner] >= 0) {
                remove(partner);
            }
            addUnassigned(partner);
        }
        return true;
    }

    /**
     * Lets two routes that the attempt has not edited exchange what follows these indices, and removes the pairs that
     * this splits.
     *
     * @param headToHead whether the two heads are joined instead, and the two tails
     */
    void exchangeTails(int route, int cut, int other, int otherCut, boolean headToHead) {
        RegionRoute first = plan.edit(route);
        RegionRoute second = plan.edit(other);
        RegionRoute firstBefore = plan.before(route);
        RegionRoute secondBefore = plan.before(other);
        if (headToHead) {
            first.replaceTail(cut, secondBefore.nodes, 1, otherCut + 1);
            reverse(first.nodes, cut + 1, first.size);
            second.replaceTail(0, firstBefore.nodes, cut + 1, firstBefore.size + 1);
            reverse(second.nodes, 1, second.size);
            second.replaceTail(second.size, secondBefore.nodes, otherCut + 1, secondBefore.size + 1);
        } else {
            first.replaceTail(cut, secondBefore.nodes, otherCut + 1, secondBefore.size + 1);
            second.replaceTail(otherCut, firstBefore.nodes, cut + 1, firstBefore.size + 1);
        }
        exchanged = true;
        plan.claimStops(first);
        plan.claimStops(second);
        dropMisplaced(first);
        dropMisplaced(second);
    }

    private static void reverse(int[] nodes, int first, int last) {
        for (int low = first, high = last; low < high; low++, high--) {
            int node = nodes[low];
            nodes[low] = nodes[high];
            nodes[high] = node;
        }
    }

    private void dropMisplaced(RegionRoute route) {
        int kept = 0;
        for (int index = 1; index <= route.size; index++) {
            int stop = route.nodes[index];
            int partner = region.partners[stop];
            if (region.allows(route.type, stop)
                    && (partner == RoutingRegion.NONE || plan.routeOf[partner] == route.number)) {
                route.nodes[++kept] = stop;
            } else {
                note(stop, route.number);
            }
        }
        route.replaceTail(kept, route.nodes, 0, 0);
        route.refresh();
    }

    /** Removes stops at one end of an edited route until it keeps its limits, and returns whether so many sufficed. */
    boolean shed(RegionRoute route, int most) {
        boolean front = random.nextBoolean();
        route.reschedule();
        for (int shed = 0; !route.isFeasible(); shed++) {
            if (shed == most) {
                return false;
            }
            int index = front ? 1 : route.size;
            remove(route, index, index + 1);
            route.reschedule();
        }
        return true;
    }

    /** Orders the stops at random, by their distance from a depot, or the heaviest, most urgent or most valuable first. */
    void sort() {
        RouteLimits limits = plan.limits;
        int kind = random.nextInt(16);
        float[] fromDepot =
                region.from[region.start(plan.edited.size() == 0 ? 0 : plan.routes[plan.edited.get(0)].type)];
        for (int i = 0; i < count; i++) {
            int stop = removed[i];
            float key = random.nextFloat();
            if (kind < 4) {
                key = kind == 0 ? fromDepot[stop] : -fromDepot[stop];
            } else if (kind < 9) {
                key = (float) -(limits.loads[stop] + limits.secondLoads[stop] + Float.MIN_NORMAL) * (1 + key / 100);
            } else if (kind < 12 && region.prizes[stop] < Double.POSITIVE_INFINITY) {
                key = (float) -region.prizes[stop] * (1 + key / 3);
            } else if (kind < 11 && limits.timed) {
                key = (limits.due[stop] - limits.ready[stop]) * (1 + key / 100);
            }
            int at = i;
            for (; at > 0 && keys[at - 1] > key; at--) {
                keys[at] = keys[at - 1];
                removed[at] = removed[at - 1];
            }
            keys[at] = key;
            removed[at] = stop;
        }
    }
}
