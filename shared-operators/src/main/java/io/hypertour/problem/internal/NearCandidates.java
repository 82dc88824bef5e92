package io.hypertour.problem.internal;

import io.hypertour.problem.Neighbours;
import io.hypertour.problem.Tsp;
import io.hypertour.problem.internal.spatial.KdTree;
import io.hypertour.problem.internal.spatial.NearestItems;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/**
 * Builds candidate lists from near neighbours on all sides, so that a node at the rim of a cluster also has edges
 * that leave it.
 *
 * <p>With coordinates the sides are quadrants. Without, each neighbour taken hides the nodes that are nearer to it
 * than to the centre, and the nearest one still in sight is taken next. With asymmetric distances, nearness and costs
 * carry the penalties of an {@link AssignmentRelaxation} or a {@link RowColumnReduction}.
 */
public final class NearCandidates {
    private static final int NEAREST = 5;
    private static final int SMALLEST_ASSIGNED = 20;
    /** Up to this many places each quadrant gives two neighbours. Above, the second costs more time than it repays. */
    private static final int LARGEST_WITH_WIDE_LISTS = 10_000;
    /** This many nearest places fill most quadrants, with two neighbours each or with one. */
    private static final int WIDE_SEARCH = 14;

    private static final int NARROW_SEARCH = 8;
    private static final int NEAREST_WITHOUT_QUADRANTS = 8;
    private static final int SIDES_WITHOUT_QUADRANTS = 6;
    private static final int WIDTH = 24;
    /** Up to this many places each is compared with all others, and above with a pool of its nearest. */
    private static final int LARGEST_SCANNED = 2_000;

    private static final int POOL = 24;
    private static final int NODES_PER_JOB = 64;

    private final SymmetricGraph graph;
    private final Tsp places;
    /** Each node has room for the widest list, so that threads can fill the lists in any order. */
    private final int[] nodes;

    private final int[] counts;
    private long[] penalties;

    private NearCandidates(SymmetricGraph graph) {
        penalties = new long[graph.size()];
        this.graph = graph;
        places = graph.places();
        counts = new int[graph.size()];
        nodes = new int[graph.size() * WIDTH];
    }

    /** Builds the lists. After the stop signal the remaining nodes get empty ones. */
    public static CandidateLists of(SymmetricGraph graph, BooleanSupplier stop) {
        NearCandidates builder = new NearCandidates(graph);
        builder.fill(new WorkerPool(1), stop);
        return builder.lists();
    }

    /** Builds the lists, unless the stop signal is on at any time that it is polled. */
    public static Optional<CandidateLists> complete(SymmetricGraph graph, WorkerPool workers, BooleanSupplier stop) {
        AtomicBoolean stopped = new AtomicBoolean();
        NearCandidates builder = new NearCandidates(graph);
        builder.fill(workers, () -> {
            stopped.compareAndSet(false, stop.getAsBoolean());
            return stopped.get();
        });
        return stopped.get() ? Optional.empty() : Optional.of(builder.lists());
    }

    /** Serves one thread. */
    private interface Finder {
        void addNeighbours(int node);
    }

    private void fill(WorkerPool workers, BooleanSupplier stop) {
        if (stop.getAsBoolean()) {
            return;
        }
        Supplier<Finder> finders = DistinctPlaces.hasTree(places) ? quadrants() : inSight(stop);
        workers.run(
                (graph.size() + NODES_PER_JOB - 1) / NODES_PER_JOB,
                (job, worker, signal) -> {
                    Finder finder = finders.get();
                    for (int node = job * NODES_PER_JOB;
                            node < Math.min((job + 1) * NODES_PER_JOB, graph.size());
                            node++) {
                        fill(node, finder);
                    }
                },
                stop);
    }

    private void fill(int node, Finder finder) {
        if (graph.tiedTo(node, 1) != SymmetricGraph.NONE) {
            return;
        }
        if (graph.placeOfNode(node) == graph.gap()) {
            addSpread(node);
        } else {
            addGap(node);
            finder.addNeighbours(node);
        }
    }

    private CandidateLists lists() {
        int[] starts = new int[graph.size() + 1];
        for (int node = 0; node < graph.size(); node++) {
            System.arraycopy(nodes, node * WIDTH, nodes, starts[node], counts[node]);
            starts[node + 1] = starts[node] + counts[node];
        }
        return new CandidateLists(graph, starts, Arrays.copyOf(nodes, starts[graph.size()]), penalties, 1);
    }

    /** Any place can be an end of an open path. */
    private void addGap(int node) {
        if (graph.gap() != SymmetricGraph.NONE) {
            add(node, graph.gap());
        }
    }

    /** All places are equally near to the gap. They all list it, so a few are enough here. */
    private void addSpread(int node) {
        for (int i = 0; i < NEAREST_WITHOUT_QUADRANTS; i++) {
            add(node, (int) ((long) i * places.size() / NEAREST_WITHOUT_QUADRANTS));
        }
    }

    private Supplier<Finder> quadrants() {
        KdTree tree = graph.addresses().map();
        return () -> quadrantFinder(tree);
    }

    private Finder quadrantFinder(KdTree tree) {
        int orthants = 1 << places.dimensions();
        int wanted = orthants == 4 && places.size() <= LARGEST_WITH_WIDE_LISTS ? 2 : 1;
        NearestItems around = new NearestItems(wanted == 2 || orthants > 4 ? WIDE_SEARCH : NARROW_SEARCH);
        NearestItems aside = new NearestItems(wanted);
        int[] found = new int[orthants];
        return node -> {
            around.clear();
            tree.nearest(node, KdTree.ANYWHERE, around);
            Arrays.fill(found, 0);
            for (int rank = 0; rank < around.size(); rank++) {
                int other = around.item(rank);
                boolean needed = found[tree.orthant(node, other)]++ < wanted;
                if (needed || rank < NEAREST || around.size() < around.capacity()) {
                    add(node, other);
                }
            }
            for (int orthant = 0; orthant < orthants; orthant++) {
                if (found[orthant] < wanted) {
                    aside.clear();
                    tree.nearest(node, orthant, aside);
                    for (int rank = 0; rank < aside.size(); rank++) {
                        add(node, aside.item(rank));
                    }
                }
            }
        };
    }

    private Supplier<Finder> inSight(BooleanSupplier stop) {
        boolean scanAll = places.size() <= LARGEST_SCANNED || graph.isReduced();
        Neighbours neighbours = Neighbours.of(places, scanAll ? 0 : POOL, stop);
        boolean assigned = graph.isSplit() && places.size() >= SMALLEST_ASSIGNED && places.size() <= LARGEST_SCANNED;
        Optional<AssignmentRelaxation> assignment = assigned ? AssignmentRelaxation.of(graph, stop) : Optional.empty();
        penalties = assignment.map(solved -> solved.penalties).orElseGet(() -> graph.reduction(stop));
        long[] reduction = graph.reduction(stop);
        return () -> sightFinder(neighbours, assignment, reduction);
    }

    /** Without neighbours, the pool is all other places. */
    private Finder sightFinder(Neighbours neighbours, Optional<AssignmentRelaxation> assignment, long[] reduction) {
        boolean scanAll = neighbours.count() == 0;
        int poolSize = scanAll ? places.size() - 1 : neighbours.count();
        int[] pool = new int[poolSize];
        long[] costs = new long[poolSize];
        NearestItems cheapest = new NearestItems(NEAREST_WITHOUT_QUADRANTS);
        return node -> {
            int place = graph.placeOfNode(node);
            assignment
                    .map(solved -> solved.partners[node])
                    .filter(partner -> partner != SymmetricGraph.NONE)
                    .ifPresent(partner -> add(node, graph.placeOfNode(partner)));
            cheapest.clear();
            for (int i = 0; i < poolSize; i++) {
                pool[i] = scanAll ? (place + 1 + i) % places.size() : neighbours.get(place, i);
                costs[i] = graph.cost(node, facing(node, pool[i]));
                cheapest.offer(pool[i], (double) (costs[i] + penalties[facing(node, pool[i])]));
                costs[i] += reduction[node] + reduction[facing(node, pool[i])];
            }
            for (int rank = 0; rank < cheapest.size(); rank++) {
                add(node, cheapest.item(rank));
            }
            int left = poolSize;
            for (int side = 0; side < SIDES_WITHOUT_QUADRANTS && left > 0; side++) {
                left = takeNearestInSight(node, pool, costs, left, reduction);
            }
        };
    }

    /** Adds the nearest place of the pool, drops those that it hides and returns how many are left. */
    private int takeNearestInSight(int node, int[] pool, long[] costs, int size, long[] reduction) {
        int nearest = 0;
        for (int i = 1; i < size; i++) {
            nearest = costs[i] < costs[nearest] ? i : nearest;
        }
        int taken = pool[nearest];
        add(node, taken);
        int stand = node == graph.exit(graph.placeOfNode(node)) ? graph.exit(taken) : graph.entrance(taken);
        int left = 0;
        for (int i = 0; i < size; i++) {
            int other = facing(node, pool[i]);
            if (i != nearest && graph.cost(stand, other) + reduction[stand] + reduction[other] >= costs[i]) {
                pool[left] = pool[i];
                costs[left++] = costs[i];
            }
        }
        return left;
    }

    /** Returns the node of a place that an edge from the given node reaches. */
    private int facing(int node, int place) {
        return node == graph.exit(graph.placeOfNode(node)) ? graph.entrance(place) : graph.exit(place);
    }

    private void add(int node, int place) {
        int other = facing(node, place);
        if (graph.tiedTo(other, 1) != SymmetricGraph.NONE || counts[node] == WIDTH) {
            return;
        }
        for (int i = node * WIDTH; i < node * WIDTH + counts[node]; i++) {
            if (nodes[i] == other) {
                return;
            }
        }
        nodes[node * WIDTH + counts[node]++] = other;
    }
}
