package io.hypertour.localsearch.internal;

import io.hypertour.problem.internal.Candidates;
import io.hypertour.tour.Tour;
import java.util.random.RandomGenerator;

/**
 * The kick of chained Lin-Kernighan: A B C D becomes A D C B, which no sequential exchange can undo in one move.
 *
 * <p>The four cuts are near each other, at the ends of random walks over the candidate lists.
 */
final class DoubleBridge {
    private static final int ATTEMPTS = 12;

    private final WorkingTour tour;
    private final Candidates walks;
    private final ActiveQueue queue;
    private final int size;
    /** The node before each cut, in the order of the tour. */
    private final int[] tails = new int[4];

    private final int[] heads = new int[4];
    private final int[] tailLinks = new int[4];
    private final int[] headLinks = new int[4];

    DoubleBridge(WorkingTour tour, Candidates walks, ActiveQueue queue) {
        this.tour = tour;
        this.walks = walks;
        this.queue = queue;
        size = tour.links.length / 2;
    }

    /** Kicks near a node, wakes the ends of the changed edges and returns the gain; 0 if four cuts were not found. */
    long kick(int centre, int walkSteps, RandomGenerator random) {
        int found = 0;
        for (int attempt = 0; found < 4; attempt++) {
            if (attempt == 2 * ATTEMPTS) {
                return 0;
            }
            int node =
                    attempt == 0 ? centre : attempt < ATTEMPTS ? walk(centre, walkSteps, random) : random.nextInt(size);
            found += addCut(node, found, random.nextBoolean()) ? 1 : 0;
        }
        long gain = 0;
        for (int i = 0; i < 4; i++) {
            heads[i] = tour.order.next(tails[i]);
            tailLinks[i] = tour.link(tails[i], heads[i]);
            headLinks[i] = tour.link(heads[i], tails[i]);
            gain += tour.linkCosts[tailLinks[i]];
        }
        for (int i = 0; i < 4; i++) {
            gain -= tour.connect(tailLinks[i], headLinks[(i + 2) & 3]);
            queue.add(tails[i]);
            queue.add(heads[i]);
        }
        // With primes for reversed parts: A C' B' D, then A C' D' B, then A D C B.
        tour.exchange(tails[0], heads[0], tails[2]);
        tour.exchange(heads[1], tails[1], tails[3]);
        tour.exchange(tails[0], tails[2], heads[2]);
        return gain;
    }

    private int walk(int from, int steps, RandomGenerator random) {
        int node = from;
        long bits = 0;
        for (int step = 0; step < steps; step++, bits >>>= 8) {
            bits = step % 8 == 0 ? random.nextLong() : bits;
            int start = walks.starts[node];
            int count = walks.starts[node + 1] - start;
            node = count == 0 ? tour.order.next(node) : walks.nodes[start + (int) (((bits & 255) * count) >> 8)];
        }
        return node;
    }

    /** Adds an edge at a node to the sorted cuts, unless it is fixed or there already. */
    private boolean addCut(int node, int found, boolean after) {
        Tour order = tour.order;
        int tail = after ? node : order.previous(node);
        if (isFixedAfter(tail)) {
            tail = after ? order.previous(node) : node;
        }
        for (int i = 0; i < found; i++) {
            if (tails[i] == tail) {
                return false;
            }
        }
        if (isFixedAfter(tail)) {
            return false;
        }
        int slot = found;
        for (; slot > 0 && order.position(tails[slot - 1]) > order.position(tail); slot--) {
            tails[slot] = tails[slot - 1];
        }
        tails[slot] = tail;
        return true;
    }

    private boolean isFixedAfter(int node) {
        return tour.linkCosts[tour.link(node, tour.order.next(node))] == WorkingTour.FIXED;
    }
}
