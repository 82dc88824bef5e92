package io.hypertour.localsearch.internal;

import io.hypertour.problem.internal.CandidateLists;
import io.hypertour.problem.internal.SymmetricGraph;
import io.hypertour.tour.Tour;
import java.util.Arrays;

/**
 * The tour under search: its order, each node's two edges with their costs, and a journal of the changes since a
 * checkpoint, so that going back costs what the changes cost.
 */
final class WorkingTour {
    /** The cost shown for a fixed edge: removing it never leaves a gain. */
    static final long FIXED = Long.MIN_VALUE / 4;

    final Tour order;
    /** Two entries for each node, in no particular order. */
    final int[] links;

    final long[] linkCosts;
    private final SymmetricGraph graph;
    private CandidateLists candidates;
    /** The links at the checkpoint. */
    private final int[] settled;

    private boolean recording;
    private int[] flips = new int[96];
    private int flipCount;
    private int[] changedLinks = new int[64];
    private long[] changedCosts = new long[32];
    private int changeCount;
    private final int[] ends;
    private final int[] placeOfEnd;
    /** The ends between which the next flip of an exchange runs. */
    private int flipFirst;

    private int flipLast;

    WorkingTour(SymmetricGraph graph, CandidateLists candidates, int mostEdges) {
        this.graph = graph;
        this.candidates = candidates;
        order = Tour.of(graph.size());
        links = new int[2 * graph.size()];
        linkCosts = new long[links.length];
        settled = new int[links.length];
        ends = new int[2 * mostEdges];
        placeOfEnd = new int[2 * mostEdges];
    }

    /** Replaces the tour, and prices its edges as the given lists do. */
    void load(int[] nodes, CandidateLists prices) {
        candidates = prices;
        order.load(nodes);
        int from = nodes[nodes.length - 1];
        for (int to : nodes) {
            long cost = graph.isFixed(from, to) ? FIXED : prices.cost(from, to);
            links[2 * from + 1] = to;
            linkCosts[2 * from + 1] = cost;
            links[2 * to] = from;
            linkCosts[2 * to] = cost;
            from = to;
        }
        recording = false;
    }

    /** Returns the lists by which the edges are priced. */
    CandidateLists candidates() {
        return candidates;
    }

    /** Makes the tour as it is the one that {@link #undo} returns to and {@link #isSettled} refers to. */
    void checkpoint() {
        if (recording) {
            for (int i = 0; i < changeCount; i++) {
                settled[changedLinks[2 * i]] = links[changedLinks[2 * i]];
            }
        } else {
            System.arraycopy(links, 0, settled, 0, links.length);
        }
        recording = true;
        flipCount = 0;
        changeCount = 0;
    }

    /** Stops the journal until the next checkpoint. */
    void forget() {
        recording = false;
    }

    /** Tells whether there is a checkpoint and its tour has this edge. */
    boolean isSettled(int a, int b) {
        return recording && (settled[2 * a] == b || settled[2 * a + 1] == b);
    }

    /** Returns to the checkpoint. */
    void undo() {
        while (flipCount > 0) {
            flipCount -= 3;
            order.exchange(flips[flipCount], flips[flipCount + 2], flips[flipCount + 1]);
        }
        while (changeCount > 0) {
            changeCount--;
            int link = changedLinks[2 * changeCount];
            links[link] = changedLinks[2 * changeCount + 1];
            linkCosts[link] = changedCosts[changeCount];
        }
    }

    /** Returns the index in {@link #links} of an edge of the tour, as seen from its first node. */
    int link(int from, int to) {
        return links[2 * from] == to ? 2 * from : 2 * from + 1;
    }

    /** Changes the order alone, as {@link Tour#exchange} does. The links must be brought in line by the caller. */
    void exchange(int a, int b, int c) {
        order.exchange(a, b, c);
        if (recording) {
            if (flipCount == flips.length) {
                flips = Arrays.copyOf(flips, 2 * flipCount);
            }
            flips[flipCount++] = a;
            flips[flipCount++] = b;
            flips[flipCount++] = c;
        }
    }

    /** Points two links at each other's node and returns the cost of that edge. */
    long connect(int linkA, int linkB) {
        long cost = candidates.cost(linkA >> 1, linkB >> 1);
        point(linkA, linkB >> 1, cost);
        point(linkB, linkA >> 1, cost);
        return cost;
    }

    private void point(int link, int node, long cost) {
        if (recording) {
            if (changeCount == changedCosts.length) {
                changedLinks = Arrays.copyOf(changedLinks, 4 * changeCount);
                changedCosts = Arrays.copyOf(changedCosts, 2 * changeCount);
            }
            changedLinks[2 * changeCount] = link;
            changedLinks[2 * changeCount + 1] = links[link];
            changedCosts[changeCount++] = linkCosts[link];
        }
        links[link] = node;
        linkCosts[link] = cost;
    }

    /** Carries out an arranged exchange. */
    void apply(SequentialExchange move) {
        int count = 2 * move.pieces;
        relink(move, count);
        // From here on, ends lists the pieces' ends, by their place in the trail, in the order the tour has them.
        for (int end = 0; end < count; end++) {
            ends[end] = move.trailOfEnd[end];
            placeOfEnd[ends[end]] = end;
        }
        while (chooseFlip(move, count)) {
            reverseEnds(move, flipFirst, flipLast);
        }
    }

    private void relink(SequentialExchange move, int count) {
        for (int place = 0; place < count; place++) {
            ends[place] = link(move.trail[place], move.trail[place ^ 1]);
        }
        for (int place = 1; place < count; place += 2) {
            connect(ends[place], ends[move.joinedTo(place)]);
        }
    }

    /** Chooses a flip that adds one of the missing edges or, if none does, prepares one. False if none is missing. */
    private boolean chooseFlip(SequentialExchange move, int count) {
        int blocked = -1;
        for (int at = 1; at < count - 1; at++) {
            int partner = placeOfEnd[move.joinedTo(ends[at])];
            if (((partner ^ at) & 1) == 0 && partner != 0) {
                flipFirst = Math.min(at, partner) + (at & 1);
                flipLast = Math.max(at, partner) - 1 + (at & 1);
                return true;
            }
            if (blocked < 0 && (at & 1) == 1 && partner != at + 1) {
                blocked = partner;
            }
        }
        flipFirst = blocked;
        flipLast = blocked + 1;
        while (blocked >= 0 && flipLast < count - 1 && move.joinedTo(ends[flipLast]) == ends[flipLast + 1]) {
            flipLast += 2;
        }
        return blocked >= 0;
    }

    private void reverseEnds(SequentialExchange move, int first, int last) {
        exchange(move.trail[ends[first - 1]], move.trail[ends[first]], move.trail[ends[last]]);
        for (int i = first, j = last; i < j; i++, j--) {
            int end = ends[i];
            ends[i] = ends[j];
            ends[j] = end;
            placeOfEnd[ends[i]] = i;
            placeOfEnd[end] = j;
        }
    }
}
