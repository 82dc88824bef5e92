package io.hypertour.algorithm.internal;

import io.hypertour.localsearch.internal.Chain;
import io.hypertour.operator.internal.AbCycles;
import io.hypertour.operator.internal.Circuit;
import io.hypertour.problem.internal.Graph;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;

/** A region of a large tour as a problem of its own, in which fixed edges stand for the tour's ways around it. */
final class Part {
    private static final int CUTTING_WORK_PER_NODE = 120;

    /** For each node of the part, the node of the whole. */
    final int[] names;

    final AbCycles changes;
    private final Graph graph;
    private final int[] start;

    /** Cuts the part out, given its places in ascending order. */
    Part(Graph whole, Circuit tour, int[] places) {
        int perPlace = whole.isSplit() ? 2 : 1;
        int size = perPlace * places.length;
        names = new int[size];
        long[] visits = new long[size];
        for (int node = 0; node < size; node++) {
            names[node] = whole.entrance(places[node / perPlace]) + node % perPlace;
            visits[node] = (long) tour.position(names[node]) << 32 | node;
        }
        Arrays.sort(visits);
        start = Arrays.stream(visits).mapToInt(visit -> (int) visit).toArray();
        int[] ties = new int[2 * size];
        int count = 0;
        for (int i = 0; i < size; i++) {
            int from = start[i];
            int to = start[(i + 1) % size];
            if (!tour.has(names[from], names[to]) || whole.isFixed(names[from], names[to])) {
                ties[count++] = from;
                ties[count++] = to;
            }
        }
        graph = whole.part(places, Arrays.copyOf(ties, count));
        changes = new AbCycles(graph);
    }

    /** Searches the part, leaves what changed in {@link #changes}, and returns the work done. */
    long improve(Chain whole, double work, RandomGenerator random, BooleanSupplier stop) {
        Pace pace = Pace.ofWork(work);
        Campaign campaign = Campaign.ofPart(graph, start, whole.onPart(graph, names), pace);
        pace.record((long) CUTTING_WORK_PER_NODE * graph.size(), 1);
        do {
            campaign.step(random, stop);
        } while (!campaign.isSpent() && !stop.getAsBoolean());
        changes.findAll(new Circuit(graph, start), campaign.best(), random);
        return pace.spent();
    }
}
