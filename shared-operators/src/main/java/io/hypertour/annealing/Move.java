package io.hypertour.annealing;

import io.hypertour.problem.Tsp;

/**
 * A change to an order, which is filled in anew for each draw. It lays up to three pieces of the order out in another
 * sequence or direction, sets one free value, or replaces the whole order.
 */
public final class Move {
    private static final int MOST_PIECES = 3;

    // Piece p is the old positions from starts[p] up to ends[p]. The pieces fill the positions from `from` up to `to`.
    final int[] starts = new int[MOST_PIECES];
    final int[] ends = new int[MOST_PIECES];
    final boolean[] reversed = new boolean[MOST_PIECES];
    int pieces;
    int from;
    int to;

    /** The free value that position {@code from} gets, or −1. */
    int value = -1;

    /** The order that the move leads to, once {@link #complete} has written it. */
    final int[] result;

    private boolean whole;

    Move(int size) {
        result = new int[size];
    }

    /** Makes this a move to any order, which the caller writes into the returned array. */
    public int[] replaceAll() {
        begin(0);
        whole = true;
        return result;
    }

    /** Tells whether nothing is known of the move but its result. */
    boolean isWhole() {
        return whole;
    }

    void setValue(int position, int newValue) {
        begin(position);
        to = position + 1;
        value = newValue;
    }

    void reverse(int start, int end) {
        begin(start);
        add(start, end, true);
    }

    /** Moves a block so that it lies before the old position {@code gap}, which is outside it. */
    void insert(int start, int end, int gap, boolean reverse) {
        if (gap <= start) {
            begin(gap);
            add(start, end, reverse);
            add(gap, start, false);
        } else {
            begin(start);
            add(end, gap, false);
            add(start, end, reverse);
        }
    }

    /** Exchanges two blocks that do not overlap. */
    void swap(int start, int end, int otherStart, int otherEnd) {
        if (otherStart < start) {
            swap(otherStart, otherEnd, start, end);
            return;
        }
        begin(start);
        add(otherStart, otherEnd, false);
        add(end, otherStart, false);
        add(start, end, false);
    }

    private void begin(int position) {
        from = position;
        to = position;
        pieces = 0;
        value = -1;
        whole = false;
    }

    private void add(int start, int end, boolean reverse) {
        if (end > start) {
            starts[pieces] = start;
            ends[pieces] = end;
            reversed[pieces++] = reverse && end - start > 1;
            to += end - start;
        }
    }

    int length(int piece) {
        return ends[piece] - starts[piece];
    }

    /** Returns the item with which a piece begins after the move. */
    int head(int piece, int[] order) {
        return order[reversed[piece] ? ends[piece] - 1 : starts[piece]];
    }

    /** Returns the item with which a piece ends after the move. */
    int tail(int piece, int[] order) {
        return order[reversed[piece] ? starts[piece] : ends[piece] - 1];
    }

    /** Returns by how much the move lengthens a route. */
    double lengthChange(Tsp tsp, int[] order) {
        int size = order.length;
        long change = 0;
        int last = from == 0 ? -1 : order[from - 1];
        for (int piece = 0; piece < pieces; piece++) {
            int start = starts[piece];
            change -= start == 0 ? 0 : tsp.distance(order[start - 1], order[start]);
            change += last < 0 ? 0 : tsp.distance(last, head(piece, order));
            last = tail(piece, order);
            if (reversed[piece] && !tsp.isSymmetric()) {
                for (int i = start + 1; i < ends[piece]; i++) {
                    change += tsp.distance(order[i], order[i - 1]) - tsp.distance(order[i - 1], order[i]);
                }
            }
        }
        if (to < size) {
            change += tsp.distance(last, order[to]) - tsp.distance(order[to - 1], order[to]);
        }
        if (tsp.ends().isClosed() && (from == 0 || to == size)) {
            int first = from == 0 ? head(0, order) : order[0];
            change +=
                    tsp.distance(to == size ? last : order[size - 1], first) - tsp.distance(order[size - 1], order[0]);
        }
        return (double) change;
    }

    /** Writes and returns the result of this move on an order. */
    int[] complete(int[] order) {
        if (whole) {
            return result;
        }
        System.arraycopy(order, 0, result, 0, order.length);
        if (value >= 0) {
            result[from] = value;
        }
        int position = from;
        for (int piece = 0; piece < pieces; piece++) {
            for (int i = 0; i < length(piece); i++) {
                result[position++] = order[reversed[piece] ? ends[piece] - 1 - i : starts[piece] + i];
            }
        }
        return result;
    }
}
