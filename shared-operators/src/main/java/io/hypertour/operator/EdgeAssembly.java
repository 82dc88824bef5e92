package io.hypertour.operator;

import io.hypertour.operator.internal.EaxPairCrossover;
import io.hypertour.operator.internal.EdgeDifference;
import io.hypertour.operator.internal.LinkedTour;
import io.hypertour.problem.Tsp;
import io.hypertour.problem.internal.CandidateLists;
import io.hypertour.problem.internal.NearCandidates;
import io.hypertour.problem.internal.OrderCodec;
import io.hypertour.problem.internal.SymmetricGraph;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.random.RandomGenerator;

/**
 * Edge assembly crossover (Nagata and Kobayashi, 2013): a child is one parent with some of its edges replaced by the
 * other's. The edges are exchanged along cycles in which an edge of one parent and an edge of the other alternate. That
 * may split the tour into subtours, which short new edges then join.
 *
 * <pre>{@code
 * int[] child = EdgeAssembly.on(tsp).cross(mother, father, 1, random);
 * }</pre>
 *
 * <p>Thread-safe. Preparing takes O(n log n), and a round about O(n).
 */
public final class EdgeAssembly {
    private static final int CHILDREN = 30;

    private final Tsp tsp;
    private final SymmetricGraph graph;
    private final CandidateLists neighbours;
    private final Queue<EaxPairCrossover> idle = new ConcurrentLinkedQueue<>();

    private EdgeAssembly(Tsp tsp) {
        this.tsp = tsp;
        graph = new SymmetricGraph(tsp);
        neighbours = NearCandidates.of(graph, () -> false);
    }

    /** Prepares the crossover for the routes of a problem. */
    public static EdgeAssembly on(Tsp tsp) {
        return new EdgeAssembly(tsp);
    }

    /**
     * Returns a child that is shorter than the first parent, or else a copy of that parent.
     *
     * <p>A round makes up to 30 children from single cycles and, if none is shorter, 30 from blocks of cycles. The
     * shortest takes the first parent's place in the next round.
     *
     * @param rounds the most rounds, 1 or more; more make a shorter child that is more like the second parent
     * @throws IllegalArgumentException unless both parents are allowed routes of the problem
     */
    public int[] cross(int[] first, int[] second, int rounds, RandomGenerator random) {
        if (rounds < 1) {
            throw new IllegalArgumentException("The rounds (" + rounds + ") must be at least 1.");
        }
        LinkedTour child = circuit(first);
        LinkedTour mate = circuit(second);
        EaxPairCrossover mating = idle.poll();
        mating = mating == null ? new EaxPairCrossover(graph, neighbours) : mating;
        for (int round = 0; round < rounds; round++) {
            EdgeDifference change = mating.bestChild(child, mate, CHILDREN, false, true, null, random);
            change = change != null ? change : mating.bestChild(child, mate, CHILDREN, true, true, null, random);
            if (change == null) {
                break;
            }
            mating.reorder(child, change);
            child.relink(change);
        }
        idle.add(mating);
        int[] order = OrderCodec.decode(graph, child.nodes(), first);
        return tsp.length(order) < tsp.length(first) ? order : first.clone();
    }

    private LinkedTour circuit(int[] order) {
        tsp.check(order);
        return new LinkedTour(graph, OrderCodec.encode(graph, order));
    }
}
