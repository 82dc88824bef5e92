package io.hypertour.algorithm.internal.auto;

import io.hypertour.algorithm.internal.WorkBudget;
import io.hypertour.localsearch.internal.ChainedLocalSearch;
import io.hypertour.operator.internal.AbCycles;
import io.hypertour.operator.internal.LinkedTour;
import io.hypertour.problem.internal.SymmetricGraph;
import io.hypertour.selection.Selection;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;

/**
 * A region of a large tour as a small problem of its own. Each path of the tour that leaves the region and comes back
 * is replaced by a fixed edge.
 */
final class Region {
    private static final int CUTTING_WORK_PER_NODE = 120;

    /** For each node of the region, the node of the whole. */
    final int[] names;

    final AbCycles changes;
    private final SymmetricGraph graph;
    private final int[] start;

    /** Cuts the region out, given its places in ascending order. */
    Region(SymmetricGraph whole, LinkedTour tour, int[] places) {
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

    /** Searches the region, leaves what changed in {@link #changes}, and returns the work done. */
    long improve(
            ChainedLocalSearch whole, Selection selection, double work, RandomGenerator random, BooleanSupplier stop) {
        WorkBudget budget = WorkBudget.ofWork(work);
        StageScheduler scheduler =
                StageScheduler.ofRegion(graph, start, whole.onRegion(graph, names), budget, selection);
        budget.record((long) CUTTING_WORK_PER_NODE * graph.size(), 1);
        do {
            scheduler.step(random, stop);
        } while (!scheduler.isSpent() && !stop.getAsBoolean());
        changes.findAll(new LinkedTour(graph, start), scheduler.best(), random);
        return budget.spent();
    }
}
