package io.hypertour.localsearch.internal;

import io.hypertour.problem.internal.AlphaCandidates;
import io.hypertour.problem.internal.Candidates;
import io.hypertour.problem.internal.Graph;
import io.hypertour.problem.internal.NearCandidates;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;

/** One tour under local search: descents from the active nodes, and kicks that are kept only if they do no harm. */
public final class Chain {
    private static final int WALK = 20;
    private static final boolean ALPHA = false;
    private static final int SEARCHES_PER_POLL = 64;

    private final Graph graph;
    private final Candidates near;
    private final Neighbourhood neighbourhood;
    private final WorkingTour tour;
    private final MoveSearch search;
    private final ActiveQueue queue;
    private final DoubleBridge bridge;
    private final int[] nodes;
    private Candidates candidates;
    private int untilPoll;
    private long overhead;
    public long kicks;

    private Chain(Graph graph, Candidates near, Neighbourhood neighbourhood) {
        this.graph = graph;
        this.near = near;
        this.neighbourhood = neighbourhood;
        candidates = near;
        tour = new WorkingTour(graph, near, neighbourhood.mostEdges);
        search = new MoveSearch(tour, near, neighbourhood, graph.isSplit() ? 2 : 1);
        queue = new ActiveQueue(graph.size());
        bridge = new DoubleBridge(tour, near, queue);
        nodes = new int[graph.size()];
    }

    /** Builds the candidate lists. The chain has no tour until {@link #load}. */
    public static Chain of(Graph graph, Neighbourhood neighbourhood, BooleanSupplier stop) {
        // No reversal keeps the direction of a split graph, so 2-opt would have no moves there.
        boolean reversalsOnly = neighbourhood == Neighbourhood.TWO_OPT && graph.isSplit();
        return new Chain(graph, NearCandidates.of(graph, stop), reversalsOnly ? Neighbourhood.OR_OPT : neighbourhood);
    }

    /** Returns a chain without a tour that shares this one's lists. */
    public Chain fork() {
        return new Chain(graph, near, neighbourhood);
    }

    /** Takes an allowed order of the cities as the tour. */
    public void load(int[] order) {
        graph.encode(order, nodes);
        tour.load(nodes, candidates);
        overhead += nodes.length;
    }

    /** Writes the tour as an order of the cities that starts and runs like the model where it is free to. */
    public void store(int[] model, int[] order) {
        tour.order.store(nodes);
        graph.decode(nodes, model, order);
        overhead += nodes.length;
    }

    public void wake(int city) {
        int place = graph.placeOfCity(city);
        queue.add(graph.entrance(place));
        queue.add(graph.exit(place));
    }

    public void wakeAll() {
        for (int node = 0; node < nodes.length; node++) {
            queue.add(node);
        }
    }

    /** Returns the work done, in units of roughly 10 ns. */
    public long work() {
        return 4 * search.work + overhead;
    }

    /** Applies improving moves until no node is active, and returns the length saved. */
    public long descend(BooleanSupplier stop) {
        tour.forget();
        return candidates.toLength(drain(stop));
    }

    private long drain(BooleanSupplier stop) {
        long total = 0;
        while (!queue.isEmpty()) {
            if (nodes.length < 4 || (--untilPoll < 0 && polls(stop))) {
                queue.clear();
                break;
            }
            int node = queue.take();
            for (int link = 2 * node; link < 2 * node + 2; link++) {
                // An edge that the tour had before the kick has been tried already.
                if (tour.linkCosts[link] == WorkingTour.FIXED || tour.isSettled(node, tour.links[link])) {
                    continue;
                }
                long gain = search.find(link);
                if (gain > 0) {
                    total += gain;
                    apply(search.move);
                    break;
                }
            }
        }
        return total;
    }

    /** After a stop every later call polls again, so that the callers see it at once. */
    private boolean polls(BooleanSupplier stop) {
        boolean stopped = stop.getAsBoolean();
        untilPoll = stopped ? 0 : SEARCHES_PER_POLL;
        return stopped;
    }

    private void apply(Reconnection move) {
        tour.apply(move);
        overhead += 20L * move.pieces;
        for (int place = 0; place < 2 * move.pieces; place++) {
            queue.add(move.trail[place]);
        }
    }

    /** Kicks and repairs the tour a number of times, and returns the length saved. */
    public long kick(long count, RandomGenerator random, BooleanSupplier stop) {
        long saved = 0;
        if (ALPHA && candidates == near && nodes.length > 8) {
            tour.order.store(nodes);
            candidates = AlphaCandidates.of(graph, near, nodes, stop);
            search.use(candidates);
            tour.load(nodes, candidates);
            wakeAll();
            saved += descend(stop);
        }
        tour.checkpoint();
        for (long done = 0; done < count && nodes.length >= 4 && !(--untilPoll < 0 && polls(stop)); done++) {
            long gain = bridge.kick(random.nextInt(nodes.length), WALK, random) + drain(stop);
            overhead += 100;
            kicks++;
            if (gain >= 0) {
                saved += candidates.toLength(gain);
                tour.checkpoint();
            } else {
                tour.undo();
            }
        }
        return saved;
    }
}
