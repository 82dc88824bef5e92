package io.hypertour.routing.surrogate;

/** Remembers when each edge was last in a {@link RegionPlan}. Edges may share a slot, so it errs now and then. */
final class EdgeHistory {

    private static final int SLOT_BITS = 16;

    /** An edge is new once it has been absent for so many commits for each stop. */
    private static final int COMMITS_PER_STOP = 2;

    private final RegionPlan plan;
    private final int[] lastSeen = new int[1 << SLOT_BITS];
    private final int memory;
    private int commits;
    private long newEdges;

    EdgeHistory(RegionPlan plan) {
        this.plan = plan;
        memory = COMMITS_PER_STOP * plan.routeOf.length;
        commits = memory + 1;
    }

    /** Returns how many new edges the attempts so far have brought in. */
    long newEdges() {
        return newEdges;
    }

    /** Takes note of an attempt that is about to be committed. */
    void noteAttempt() {
        for (int i = 0; i < plan.edited.size(); i++) {
            RegionRoute old = plan.before(plan.edited.get(i));
            for (int index = 0; index <= old.size; index++) {
                lastSeen[slot(old, index)] = commits;
            }
        }
        for (int i = 0; i < plan.edited.size(); i++) {
            RegionRoute route = plan.routes[plan.edited.get(i)];
            for (int index = 0; index <= route.size; index++) {
                newEdges += commits - lastSeen[slot(route, index)] > memory ? 1 : 0;
            }
        }
        commits++;
    }

    private static int slot(RegionRoute route, int index) {
        int first = route.nodes[index];
        int second = route.nodes[index + 1];
        return ((Math.min(first, second) * 4099 + Math.max(first, second)) * 0x9E3779B1) >>> (32 - SLOT_BITS);
    }
}
