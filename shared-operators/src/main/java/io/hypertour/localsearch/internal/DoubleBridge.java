package io.hypertour.localsearch.internal;

import io.hypertour.problem.internal.CandidateLists;
import io.hypertour.tour.Tour;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * The kick of chained Lin-Kernighan: A B C D becomes A D C B, which no sequential exchange can undo in one move.
 *
 * <p>The four cuts are near each other, as a {@link KickType} says. The centres sweep through the nodes in their order in
 * memory, which keeps a large instance in the processor's caches.
 */
final class DoubleBridge {
    private static final int ATTEMPTS = 12;
    /** A centre has up to 2, 4, … 128 rivals, and at most one for this many nodes. */
    private static final int NODES_PER_RIVAL = 32;

    private static final int RIVAL_DOUBLINGS = 7;
    private static final int LONGEST_STRIDE = 8;

    private final WorkingTour tour;
    private final CandidateLists walks;
    private final ActiveQueue queue;
    private final int size;
    /** The node before each cut, in the order of the tour. */
    private final int[] tails = new int[4];

    private final int[] heads = new int[4];
    private final int[] tailLinks = new int[4];
    private final int[] headLinks = new int[4];
    private final int[] walkers = new int[3];
    int cursor;

    DoubleBridge(WorkingTour tour, CandidateLists walks, ActiveQueue queue) {
        this.tour = tour;
        this.walks = walks;
        this.queue = queue;
        size = tour.links.length / 2;
    }

    /** Kicks, wakes the ends of the changed edges and returns the gain; 0 if four free edges were not found. */
    long kick(KickType kind, RandomGenerator random) {
        int centre = nextCentre(random);
        int steps = (int) (kind.fewestSteps * StrictMath.pow(kind.range, random.nextDouble()));
        int found = addCut(centre, 0, random.nextBoolean()) ? 1 : 0;
        for (int attempt = 0; found < 4; attempt++) {
            if (attempt == 2 * ATTEMPTS) {
                return 0;
            }
            if (attempt % walkers.length == 0 && attempt < ATTEMPTS) {
                if (kind == KickType.ALONG) {
                    follow(centre, steps, random);
                } else {
                    walk(centre, steps, random);
                }
            }
            int node = attempt < ATTEMPTS ? walkers[attempt % walkers.length] : random.nextInt(size);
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

    /** Of the next few nodes on the sweep, returns the one whose edges most exceed its cheapest two. */
    private int nextCentre(RandomGenerator random) {
        CandidateLists lists = tour.candidates();
        int centre = 0;
        long worst = Long.MIN_VALUE;
        int rivals = 1 + random.nextInt(Math.min(2 << random.nextInt(RIVAL_DOUBLINGS), 2 + size / NODES_PER_RIVAL));
        int stride = 1 + random.nextInt(LONGEST_STRIDE);
        for (int i = 0; i < rivals; i++) {
            cursor = (cursor + stride) % size;
            int first = lists.starts[cursor];
            long excess = 0;
            for (int side = 0; side < 2 && first + 1 < lists.starts[cursor + 1]; side++) {
                long cost = tour.linkCosts[2 * cursor + side];
                excess += cost == WorkingTour.FIXED ? 0 : cost - lists.costs[first + side];
            }
            if (excess > worst) {
                worst = excess;
                centre = cursor;
            }
        }
        return centre;
    }

    /** Takes the walks side by side, so that their reads from memory overlap. */
    private void walk(int from, int steps, RandomGenerator random) {
        Arrays.fill(walkers, from);
        for (int step = 0; step < steps; step++) {
            long bits = random.nextLong();
            for (int i = 0; i < walkers.length; i++, bits >>>= 16) {
                int start = walks.starts[walkers[i]];
                int count = walks.starts[walkers[i] + 1] - start;
                walkers[i] = count == 0
                        ? tour.order.next(walkers[i])
                        : walks.nodes[start + (int) (((bits & 0xFFFF) * count) >> 16)];
            }
        }
    }

    private void follow(int from, int mostSteps, RandomGenerator random) {
        int node = from;
        for (int i = 0; i < walkers.length; i++) {
            for (int step = random.nextInt(mostSteps); step >= 0; step--) {
                node = tour.order.next(node);
            }
            walkers[i] = node;
        }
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
