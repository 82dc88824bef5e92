package io.hypertour.localsearch.internal;

import io.hypertour.problem.internal.AlphaCandidates;
import io.hypertour.problem.internal.CandidateLists;
import io.hypertour.problem.internal.NearCandidates;
import io.hypertour.problem.internal.OrderCodec;
import io.hypertour.problem.internal.SymmetricGraph;
import io.hypertour.problem.internal.WorkerPool;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/**
 * Chained local search on one tour, with 2-opt, Or-opt or Lin-Kernighan moves. A descent applies improving moves around
 * the active nodes until there are none. A kick is a double bridge followed by a descent, and is undone if the tour got
 * longer.
 */
public final class ChainedLocalSearch {
    private static final int WORK_PER_TRAIL_EDGE = 6;
    private static final int WORK_PER_FLIP = 30;
    private static final int WORK_PER_KICK = 300;
    private static final int SEARCHES_PER_POLL = 64;
    private static final int NODES_PER_JOB = 8;
    private static final int JOBS_PER_THREAD = 64;

    private final SymmetricGraph graph;
    private final CandidateLists near;
    private final Neighbourhood neighbourhood;
    private final WorkingTour tour;
    private final LkMoveSearch search;
    private final ActiveQueue queue;
    private final DoubleBridge bridge;
    private final int[] nodes;
    private boolean mayUseAlphaLists;
    private long kicksAsked;
    private int untilPoll;
    private long overhead;

    private ChainedLocalSearch(
            SymmetricGraph graph, CandidateLists near, CandidateLists lists, Neighbourhood neighbourhood) {
        this.graph = graph;
        this.near = near;
        this.neighbourhood = neighbourhood;
        mayUseAlphaLists = lists == near && graph.size() >= AlphaCandidates.FEWEST_NODES;
        tour = new WorkingTour(graph, lists, neighbourhood.mostEdges);
        search = newSearch();
        queue = new ActiveQueue(graph.size());
        bridge = new DoubleBridge(tour, near, queue);
        nodes = new int[graph.size()];
    }

    private LkMoveSearch newSearch() {
        return new LkMoveSearch(tour, neighbourhood, graph.isSplit() ? 2 : 1);
    }

    /** Builds the candidate lists. The chain has no tour until {@link #load}. */
    public static ChainedLocalSearch of(SymmetricGraph graph, Neighbourhood neighbourhood, BooleanSupplier stop) {
        return of(graph, NearCandidates.of(graph, stop), neighbourhood);
    }

    /** Returns a chain without a tour over lists that are already built. */
    public static ChainedLocalSearch of(SymmetricGraph graph, CandidateLists near, Neighbourhood neighbourhood) {
        return of(graph, near, near, neighbourhood);
    }

    /** The same with other lists for the moves than the near ones, which the kicks keep to. */
    public static ChainedLocalSearch of(
            SymmetricGraph graph, CandidateLists near, CandidateLists lists, Neighbourhood neighbourhood) {
        // No reversal keeps the direction of a split graph, so 2-opt would have no moves there.
        boolean reversalsOnly = neighbourhood == Neighbourhood.TWO_OPT && graph.isSplit();
        return new ChainedLocalSearch(graph, near, lists, reversalsOnly ? Neighbourhood.OR_OPT : neighbourhood);
    }

    /** Returns a chain without a tour that starts from the same lists as this one did. */
    public ChainedLocalSearch fork() {
        return new ChainedLocalSearch(graph, near, near, neighbourhood);
    }

    /** Returns a chain without a tour that has the lists which this one uses by now. */
    public ChainedLocalSearch twin() {
        return new ChainedLocalSearch(graph, near, candidates(), neighbourhood);
    }

    /** Returns a chain without a tour on a {@linkplain SymmetricGraph#part part} of the graph, with this one's lists cut down. */
    public ChainedLocalSearch onRegion(SymmetricGraph part, int[] names) {
        CandidateLists partNear = near.onRegion(part, names);
        CandidateLists lists = candidates() == near ? partNear : candidates().onRegion(part, names);
        return new ChainedLocalSearch(part, partNear, lists, neighbourhood);
    }

    /** Returns the lists of near neighbours that the chain began with. */
    public CandidateLists near() {
        return near;
    }

    /** Takes an allowed order of the cities as the tour. */
    public void load(int[] order) {
        OrderCodec.encode(graph, order, nodes);
        loadNodes(nodes);
    }

    /** Writes the tour as an order of the cities that starts and runs like the model where it is free to. */
    public void store(int[] model, int[] order) {
        tour.order.store(nodes);
        OrderCodec.decode(graph, nodes, model, order);
        overhead += nodes.length;
    }

    /** Takes a round trip through the graph's nodes as the tour. */
    public void loadNodes(int[] order) {
        tour.load(order, tour.candidates());
        overhead += nodes.length;
    }

    /** Returns the nodes in visiting order, in an array that the chain's next call may change. */
    public int[] nodes() {
        tour.order.store(nodes);
        overhead += nodes.length / 4;
        return nodes;
    }

    /** Returns the lists in use, which kicks in time replace by those of alpha-nearness. */
    public CandidateLists candidates() {
        return tour.candidates();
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
        return WORK_PER_TRAIL_EDGE * search.work + overhead;
    }

    /** Applies improving moves until no node is active, and returns the length saved. */
    public long descend(BooleanSupplier stop) {
        tour.forget();
        return tour.candidates().toLength(drain(Integer.MAX_VALUE, stop));
    }

    /** Descends on all the threads of a pool. */
    public void descend(WorkerPool workers, BooleanSupplier stop) {
        if (workers.size() > 1) {
            drainInBatches(workers, stop);
        }
        descend(stop);
    }

    /**
     * Most searches fail, and none changes the tour, so the threads try a batch of nodes side by side. The moves are then
     * found again and applied one by one, which keeps the result repeatable. It ends when no whole batch is left.
     */
    private void drainInBatches(WorkerPool workers, BooleanSupplier stop) {
        tour.forget();
        List<LkMoveSearch> searches =
                Stream.generate(this::newSearch).limit(workers.size()).toList();
        int[] batch = new int[JOBS_PER_THREAD * NODES_PER_JOB * workers.size()];
        boolean[] improvable = new boolean[batch.length];
        while (queue.size() >= batch.length && !stop.getAsBoolean()) {
            Arrays.setAll(batch, i -> queue.take());
            workers.run(
                    batch.length / NODES_PER_JOB,
                    (job, worker, signal) -> {
                        for (int i = job * NODES_PER_JOB; i < (job + 1) * NODES_PER_JOB; i++) {
                            improvable[i] = searches.get(worker).findAt(batch[i]) > 0;
                        }
                    },
                    stop);
            for (int i = 0; i < batch.length; i++) {
                // A node that a move has woken since gets its turn later.
                if (improvable[i] && !queue.contains(batch[i])) {
                    improveAt(batch[i]);
                }
            }
        }
        searches.forEach(done -> search.work += done.work);
    }

    private long drain(int mostMoves, BooleanSupplier stop) {
        long total = 0;
        int moves = 0;
        while (!queue.isEmpty()) {
            if (moves == mostMoves || isOver(stop)) {
                queue.clear();
                break;
            }
            long gain = improveAt(queue.take());
            total += gain;
            moves += gain > 0 ? 1 : 0;
        }
        return total;
    }

    private long improveAt(int node) {
        long gain = search.findAt(node);
        if (gain > 0) {
            apply(search.move);
        }
        return gain;
    }

    /** Polls the signal now and then; after a stop, at every call. Three nodes have only one tour. */
    private boolean isOver(BooleanSupplier stop) {
        if (nodes.length < 4 || --untilPoll >= 0) {
            return nodes.length < 4;
        }
        boolean stopped = stop.getAsBoolean();
        untilPoll = stopped ? 0 : SEARCHES_PER_POLL;
        return stopped;
    }

    private void apply(SequentialExchange move) {
        tour.apply(move);
        overhead += (long) WORK_PER_FLIP * move.pieces;
        for (int place = 0; place < 2 * move.pieces; place++) {
            queue.add(move.trail[place]);
        }
    }

    /** Kicks and repairs the tour a number of times, and returns the length saved. */
    public long kick(int count, RandomGenerator random, BooleanSupplier stop) {
        kicksAsked += count;
        long saved = deservesAlphaLists() ? switchToAlphaLists(stop) : 0;
        return saved + kick(KickType.ANY, count, random, stop);
    }

    /** The same with kicks of one kind, and with the lists as they are. */
    public long kick(KickType kind, int count, RandomGenerator random, BooleanSupplier stop) {
        long saved = 0;
        tour.checkpoint();
        for (int done = 0; done < count && !isOver(stop); done++) {
            long gain = bridge.kick(kind, random) + drain(Integer.MAX_VALUE, stop);
            overhead += WORK_PER_KICK;
            if (gain >= 0) {
                saved += tour.candidates().toLength(gain);
                tour.checkpoint();
            } else {
                tour.undo();
            }
        }
        return saved;
    }

    /** Kicks once and makes at most a given number of improving moves, whatever that does to the length. */
    public void shake(int moves, RandomGenerator random, BooleanSupplier stop) {
        if (nodes.length >= 4) {
            tour.checkpoint();
            bridge.kick(KickType.ANY, random);
            drain(moves, stop);
        }
    }

    /** Looks for the next kick from a random node, so that it does not depend on the kicks before. */
    public void forgetKicks(RandomGenerator random) {
        bridge.cursor = random.nextInt(nodes.length);
    }

    /** Takes the last {@link #shake} back. */
    public void unshake() {
        tour.undo();
    }

    /** The ascent costs about as much as a kick at every fifth node, which a short search would not earn back. */
    private boolean deservesAlphaLists() {
        return mayUseAlphaLists && kicksAsked >= Math.min(nodes.length / 5, 1_000);
    }

    /** Tells whether the lists of alpha-nearness are still to be built. */
    public boolean mayUseAlphaLists() {
        return mayUseAlphaLists;
    }

    /** Builds those lists and descends with them, unless the stop signal comes first. Returns the length saved. */
    public long switchToAlphaLists(BooleanSupplier stop) {
        tour.order.store(nodes);
        Optional<CandidateLists> lists = AlphaCandidates.of(graph, near, nodes, AlphaCandidates.ROUNDS, stop);
        if (lists.isEmpty()) {
            return 0;
        }
        mayUseAlphaLists = false;
        tour.load(nodes, lists.get());
        wakeAll();
        return descend(stop);
    }
}
