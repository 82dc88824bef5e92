package io.hypertour.tour;

/**
 * A two-level list: a ring of about √n segments, each with a direction of its own. Flips take O(√n).
 *
 * <p>A segment keeps its nodes in a circular buffer, so it can hand nodes to a neighbour at either end. A flip does
 * that until the path consists of whole segments, and then reverses their order and direction.
 */
public final class TwoLevelTour extends Tour {
    /** The usual length of a segment as a share of √n. */
    private static final double SEGMENT_SHARE = 0.7;

    private final int segments;
    private final int shift;
    private final int mask;
    /** Up to this length, swapping the nodes of a path is cheaper than splitting segments. */
    private final int shortPath;

    /** All buffers in a row; a slot is a segment and an index into its buffer. */
    private final int[] nodes;

    private final int[] slots;
    private final int[] ring;
    private final int[] ranks;
    /** For each segment: the buffer index of its first node, the step to the next, their number and position. */
    private final int[] firsts;

    private final int[] steps;
    private final int[] lengths;
    private final int[] starts;
    private final int[] scratch;

    public TwoLevelTour(int size) {
        super(size);
        int group = Math.max(2, (int) (Math.sqrt(size) * SEGMENT_SHARE));
        segments = (size + group - 1) / group;
        shift = Integer.SIZE - Integer.numberOfLeadingZeros(3 * group - 1);
        mask = (1 << shift) - 1;
        shortPath = group / 2;
        nodes = new int[segments << shift];
        slots = new int[size];
        scratch = new int[size];
        ring = new int[segments];
        ranks = new int[segments];
        firsts = new int[segments];
        steps = new int[segments];
        lengths = new int[segments];
        starts = new int[segments];
    }

    @Override
    public void load(int[] order) {
        for (int segment = 0; segment < segments; segment++) {
            int start = (int) ((long) segment * size / segments);
            ring[segment] = segment;
            ranks[segment] = segment;
            firsts[segment] = 0;
            steps[segment] = 1;
            starts[segment] = start;
            lengths[segment] = (int) ((segment + 1L) * size / segments) - start;
            for (int i = 0; i < lengths[segment]; i++) {
                put(order[start + i], segment << shift | i);
            }
        }
    }

    @Override
    public void store(int[] order) {
        int count = 0;
        for (int segment : ring) {
            for (int i = 0; i < lengths[segment]; i++) {
                order[count++] = nodes[slot(segment, i)];
            }
        }
    }

    @Override
    public int position(int node) {
        int slot = slots[node];
        int position = starts[slot >> shift] + offset(slot);
        return position >= size ? position - size : position;
    }

    @Override
    public int next(int node) {
        return nodes[slotAfter(slots[node])];
    }

    @Override
    public int previous(int node) {
        return nodes[slotBefore(slots[node])];
    }

    @Override
    public void flip(int from, int to) {
        int length = span(from, to);
        boolean inner = 2 * length <= size;
        if (length < size) {
            reverse(inner ? from : next(to), inner ? to : previous(from), inner ? length : size - length);
        }
    }

    private void reverse(int from, int to, int length) {
        if (length > shortPath && segments >= 4 && isolate(from, to)) {
            reverseSegments(slots[from] >> shift, slots[to] >> shift, length);
        } else {
            swapNodes(from, to, length);
        }
    }

    /** Splits segments until a path consists of whole ones, and tells whether that can be done. */
    private boolean isolate(int from, int to) {
        int beyond = next(to);
        int splits = 0;
        while (splits < 2) {
            if (!splitBefore(splits == 0 ? from : beyond)) {
                // A buffer is full. Even segments leave room for any split.
                store(scratch);
                load(scratch);
                splits = 0;
            } else if (++splits == 1 && sharesOrWraps(slots[from] >> shift, slots[to] >> shift)) {
                return false;
            }
        }
        return true;
    }

    /** Tells whether the split after a path's last segment could undo the one before its first. */
    private boolean sharesOrWraps(int first, int last) {
        return first == last || after(last) == first;
    }

    private void swapNodes(int from, int to, int length) {
        int left = slots[from];
        int right = slots[to];
        for (int swaps = length / 2; swaps > 0; swaps--) {
            int node = nodes[left];
            put(nodes[right], left);
            put(node, right);
            left = slotAfter(left);
            right = slotBefore(right);
        }
    }

    /** Makes a node the first of a segment by handing the smaller part to a neighbour, if that has room. */
    private boolean splitBefore(int node) {
        int segment = slots[node] >> shift;
        int head = offset(slots[node]);
        int tail = lengths[segment] - head;
        boolean backward = head <= tail;
        int receiver = backward ? before(segment) : after(segment);
        int count = Math.min(head, tail);
        if (lengths[receiver] + count > mask + 1) {
            return false;
        }
        move(segment, backward ? 0 : head, receiver, backward ? lengths[receiver] : -tail, count);
        advanceFirst(backward ? segment : receiver, backward ? head : -tail);
        return true;
    }

    private void move(int giver, int fromOffset, int receiver, int toOffset, int count) {
        int fromStep = steps[giver];
        int toStep = steps[receiver];
        int from = firsts[giver] + fromOffset * fromStep;
        int to = firsts[receiver] + toOffset * toStep;
        for (int i = 0; i < count; i++, from += fromStep, to += toStep) {
            put(nodes[giver << shift | (from & mask)], receiver << shift | (to & mask));
        }
        lengths[giver] -= count;
        lengths[receiver] += count;
    }

    private void advanceFirst(int segment, int count) {
        firsts[segment] = (firsts[segment] + count * steps[segment]) & mask;
        starts[segment] = wrap(starts[segment] + count);
    }

    private void reverseSegments(int first, int last, int length) {
        int start = starts[first];
        int mirror = start + length >= size ? start + length - size : start + length;
        int i = ranks[first];
        int j = ranks[last];
        for (int left = (j < i ? j + segments : j) - i + 1; left > 0; left -= 2) {
            int early = ring[i];
            int late = ring[j];
            turn(late, i, start);
            if (left > 1) {
                mirror = wrap(mirror - lengths[early]);
                turn(early, j, mirror);
            }
            start = wrap(start + lengths[late]);
            i = i + 1 == segments ? 0 : i + 1;
            j = (j == 0 ? segments : j) - 1;
        }
    }

    private void turn(int segment, int rank, int start) {
        ring[rank] = segment;
        ranks[segment] = rank;
        starts[segment] = start;
        firsts[segment] = (firsts[segment] + (lengths[segment] - 1) * steps[segment]) & mask;
        steps[segment] = -steps[segment];
    }

    private int wrap(int position) {
        return position < 0 ? position + size : position >= size ? position - size : position;
    }

    private void put(int node, int slot) {
        nodes[slot] = node;
        slots[node] = slot;
    }

    private int slot(int segment, int offset) {
        return segment << shift | ((firsts[segment] + offset * steps[segment]) & mask);
    }

    private int offset(int slot) {
        int segment = slot >> shift;
        return ((slot - firsts[segment]) * steps[segment]) & mask;
    }

    private int slotAfter(int slot) {
        int segment = slot >> shift;
        return offset(slot) + 1 < lengths[segment]
                ? segment << shift | ((slot + steps[segment]) & mask)
                : slot(after(segment), 0);
    }

    private int slotBefore(int slot) {
        int segment = slot >> shift;
        if ((slot & mask) != firsts[segment]) {
            return segment << shift | ((slot - steps[segment]) & mask);
        }
        int earlier = before(segment);
        return slot(earlier, lengths[earlier] - 1);
    }

    private int after(int segment) {
        int rank = ranks[segment] + 1;
        return ring[rank == segments ? 0 : rank];
    }

    private int before(int segment) {
        int rank = ranks[segment];
        return ring[(rank == 0 ? segments : rank) - 1];
    }
}
