package io.hypertour.localsearch.internal;

import io.hypertour.problem.internal.CandidateLists;
import io.hypertour.tour.Tour;

/**
 * Lin and Kernighan's search for one improving exchange, starting with the removal of a given edge.
 *
 * <p>Each step tries every way to lengthen the trail by two added and two removed edges while the gain so far stays
 * positive. After the first pair the pieces need not form a tour, which is what admits Or-opt moves. A trail that closes
 * with a gain wins; failing that, the most promising trail is kept and the next step starts from it. An added edge is
 * never removed again, nor a removed one added.
 *
 * <p>A trail's promise is its open gain less a share of the edge that would close it. Without that share a trail that
 * starts with a long edge wanders off, and the edge stays in the tour.
 *
 * <p>Nearly all searches fail, so none of this touches the tour: see {@link SequentialExchange}.
 */
final class LkMoveSearch {
    /** The share of the closing edge that counts against a trail is one over this power of two. */
    private static final int CLOSING_SHIFT = 4;
    /** Below any promise, and safe to scale by that power. */
    private static final long NONE = Long.MIN_VALUE >> (CLOSING_SHIFT + 2);

    final SequentialExchange move;
    /** The trail edges looked at so far. */
    long work;

    private final WorkingTour tour;
    private final Tour order;
    private final int size;
    private final Neighbourhood neighbourhood;
    private final int longestSegment;
    private CandidateLists candidates;

    private int origin;
    private boolean forward;

    /** What {@link #locate} found: the cut, and the same as an index in the path that the earlier steps left. */
    private int cut;

    private int pathCut;
    private boolean upward;
    /** Whether the link leads towards the path's end, t0. */
    private boolean onward;

    /** The first edge that the current step removes. */
    private int firstLink;

    private int firstPathCut;
    private boolean leavesSubtour;
    private int closedEdges;

    /** The best step so far that leaves the trail open: its promise, its open gain and its two removed edges. */
    private long bestPromise;

    private long bestGain;
    private final int[] bestLinks = new int[2];
    private final int[] bestCuts = new int[2];
    private final boolean[] bestUpward = new boolean[2];

    LkMoveSearch(WorkingTour tour, Neighbourhood neighbourhood, int nodesPerCity) {
        this.tour = tour;
        this.order = tour.order;
        this.size = tour.links.length / 2;
        this.candidates = tour.candidates();
        this.neighbourhood = neighbourhood;
        longestSegment = neighbourhood == Neighbourhood.OR_OPT ? 3 * nodesPerCity : size;
        move = new SequentialExchange(size, neighbourhood.mostEdges);
    }

    /** Returns the gain of an exchange that removes an edge at the node, left arranged in {@link #move}, or 0. */
    long findAt(int node) {
        long gain = 0;
        for (int link = 2 * node; link < 2 * node + 2 && gain == 0; link++) {
            // An edge that the tour had before the kick has been tried already.
            if (tour.linkCosts[link] != WorkingTour.FIXED && !tour.isSettled(node, tour.links[link])) {
                gain = find(link);
            }
        }
        return gain;
    }

    private long find(int link) {
        candidates = tour.candidates();
        int t0 = link >> 1;
        int t1 = tour.links[link];
        origin = order.position(t1);
        forward = order.next(t0) == t1;
        move.open(t0, t1);
        long gain = tryFirstEdges(t1, tour.linkCosts[link]);
        while (gain == 0 && bestPromise != NONE && move.pieces + 4 <= neighbourhood.mostEdges) {
            for (int i = 0; i < 2; i++) {
                move.set(move.pieces + i, bestLinks[i] >> 1, tour.links[bestLinks[i]], bestCuts[i], bestUpward[i]);
            }
            move.arrange(move.pieces + 2);
            gain = tryFirstEdges(tour.links[bestLinks[1]], bestGain);
        }
        if (gain > 0) {
            move.arrange(closedEdges);
        }
        return gain;
    }

    /**
     * Takes a step: tries each way to add an edge at the trail's last node and to remove one at that edge's other end.
     *
     * @return the gain of a closed exchange, or 0
     */
    private long tryFirstEdges(int last, long openGain) {
        int[] links = tour.links;
        long[] costs = candidates.costs;
        bestPromise = NONE;
        for (int i = candidates.starts[last], end = candidates.starts[last + 1]; i < end && costs[i] < openGain; i++) {
            int node = candidates.nodes[i];
            if (node != links[2 * last] && node != links[2 * last + 1]) {
                work++;
                for (int link = 2 * node; link < 2 * node + 2; link++) {
                    long closed = locate(link) ? removeFirst(link, openGain - costs[i] + tour.linkCosts[link]) : 0;
                    if (closed > 0) {
                        return closed;
                    }
                }
            }
        }
        return 0;
    }

    private long removeFirst(int link, long gain) {
        int far = tour.links[link];
        firstLink = link;
        firstPathCut = pathCut;
        leavesSubtour = onward;
        move.set(move.pieces, link >> 1, far, cut, upward);
        if (!leavesSubtour && candidates.mayCostLess(far, move.trail[0], gain)) {
            long closed = gain - candidates.cost(far, move.trail[0]);
            if (closed > 0 && movesShortSegment()) {
                closedEdges = move.pieces + 1;
                return closed;
            }
        }
        return neighbourhood == Neighbourhood.TWO_OPT ? 0 : trySecondEdges(far, gain);
    }

    /** Most second edges can neither close the trail nor be the most promising, and need not be located in the path. */
    private long trySecondEdges(int last, long openGain) {
        int[] links = tour.links;
        long[] costs = candidates.costs;
        int t0 = move.trail[0];
        for (int i = candidates.starts[last], end = candidates.starts[last + 1]; i < end && costs[i] < openGain; i++) {
            int node = candidates.nodes[i];
            if (node != links[2 * last] && node != links[2 * last + 1]) {
                work++;
                for (int link = 2 * node; link < 2 * node + 2; link++) {
                    long gain = openGain - costs[i] + tour.linkCosts[link];
                    long limit = Math.max(gain, Math.max(NONE, gain - bestPromise) << CLOSING_SHIFT);
                    long closed = candidates.mayCostLess(links[link], t0, limit) ? removeSecond(link, gain) : 0;
                    if (closed > 0) {
                        return closed;
                    }
                }
            }
        }
        return 0;
    }

    private long removeSecond(int link, long gain) {
        // A subtour must be cut open. Otherwise the first cut has reversed the path before it, and the edge that
        // leads back to the path's new start must go.
        if (!locate(link) || pathCut == firstPathCut || (pathCut < firstPathCut) != (leavesSubtour || onward)) {
            return 0;
        }
        int far = tour.links[link];
        long closing = candidates.cost(far, move.trail[0]);
        if (gain > closing && movesShortSegment()) {
            move.set(move.pieces + 1, link >> 1, far, cut, upward);
            closedEdges = move.pieces + 2;
            return gain - closing;
        }
        long promise = gain - (closing >> CLOSING_SHIFT);
        int cheapest = candidates.starts[far];
        if (promise > bestPromise && cheapest < candidates.starts[far + 1] && gain > candidates.costs[cheapest]) {
            bestPromise = promise;
            bestGain = gain;
            bestLinks[0] = firstLink;
            bestCuts[0] = move.cuts[move.pieces];
            bestUpward[0] = move.upward[move.pieces];
            bestLinks[1] = link;
            bestCuts[1] = cut;
            bestUpward[1] = upward;
        }
        return 0;
    }

    private boolean movesShortSegment() {
        int low = Math.min(firstPathCut, pathCut);
        int high = Math.max(firstPathCut, pathCut);
        return Math.min(low, Math.min(high - low, size - high)) <= longestSegment;
    }

    /** Finds a link of the tour in the path, and tells whether it can be removed. */
    private boolean locate(int link) {
        int position = position(link >> 1);
        int piece = move.pieceAt(position);
        int step = move.steps[piece];
        upward = (order.next(link >> 1) == tour.links[link]) == forward;
        onward = upward == (step == 1);
        int up = upward ? 1 : 0;
        cut = position + up;
        pathCut = move.indices[piece] + step * (position - move.bounds[piece]) + (onward ? 1 : 0);
        return cut != move.bounds[piece + up] && tour.linkCosts[link] != WorkingTour.FIXED;
    }

    private int position(int node) {
        int difference = forward ? order.position(node) - origin : origin - order.position(node);
        return difference + (difference >> 31 & size);
    }
}
