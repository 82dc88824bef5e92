package io.hypertour.operator;

import io.hypertour.problem.Tsp;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.random.RandomGenerator;

/**
 * One change to a permutation, such as "reverse positions 2 to 5". It refers only to positions, so it can be applied to
 * any array or list.
 *
 * <pre>{@code
 * Edit edit = new Edit();
 * Heuristic.RRIS.draw(order.length, random, edit);
 * if (edit.delta(order, tsp) < 0) {
 *   edit.applyTo(order);
 * }
 * }</pre>
 *
 * <p>Each setter replaces what the edit held. All positions refer to the order before the edit. An
 * edit is meant to be reused, and allocates nothing once its buffers have grown. It is not
 * thread-safe, not even for applying.
 */
public final class Edit {

    /** What happens inside a subsequence. */
    public enum Treatment {
        /** The order is kept. */
        KEEP,
        /** The order is reversed. */
        REVERSE,
        /** The order is drawn uniformly from all orders, the present one included. */
        SHUFFLE
    }

    private static final int MAX_PIECES = 3;

    // The range [from, to) is refilled, left to right, with pieces cut from that same range.
    private final int[] starts = new int[MAX_PIECES];
    private final int[] lengths = new int[MAX_PIECES];
    private final Treatment[] treatments = new Treatment[MAX_PIECES];
    private int pieces;
    private int from;
    private int to;

    /** Sources of the positions that shuffled pieces fill, indexed from {@code from}. */
    private int[] shuffled = new int[0];

    private int[] buffer = new int[0];

    /** Creates an edit that changes nothing. */
    public Edit() {}

    /** Makes this the edit that changes nothing. */
    public void clear() {
        begin(0);
    }

    /** Makes this the edit that reverses or shuffles a subsequence in place. */
    public void inPlace(int start, int length, Treatment treatment, RandomGenerator random) {
        checkSubsequence(start, length);
        clear();
        if (length > 1 && treatment != Treatment.KEEP) {
            begin(start);
            append(start, length, treatment, random);
        }
    }

    /**
     * Makes this the edit that moves a subsequence, and may also reverse or shuffle it.
     *
     * @param start the first position of the subsequence
     * @param length its number of elements
     * @param treatment what happens inside it
     * @param gap it lands just before the element now at this position, or last if this is the size;
     *     {@code start} and {@code start + length} leave it where it is
     * @param random used for a shuffle only
     */
    public void insert(int start, int length, Treatment treatment, int gap, RandomGenerator random) {
        checkSubsequence(start, length);
        int end = start + length;
        if (gap < 0 || (gap > start && gap < end)) {
            throw new IllegalArgumentException(("The gap (%d) is negative or inside the subsequence [%d, %d)."
                            + " Maybe count it in the order before the subsequence is removed.")
                    .formatted(gap, start, end));
        }
        if (gap == start || gap == end || length == 0) {
            inPlace(start, length, treatment, random);
        } else if (gap < start) {
            begin(gap);
            append(start, length, treatment, random);
            append(gap, start - gap, Treatment.KEEP, random);
        } else {
            begin(start);
            append(end, gap - end, Treatment.KEEP, random);
            append(start, length, treatment, random);
        }
    }

    /**
     * Makes this the edit that exchanges two disjoint subsequences, and may also reverse or shuffle each. Either may
     * come first in the order.
     */
    public void swap(
            int firstStart,
            int firstLength,
            Treatment firstTreatment,
            int secondStart,
            int secondLength,
            Treatment secondTreatment,
            RandomGenerator random) {
        checkSubsequence(firstStart, firstLength);
        checkSubsequence(secondStart, secondLength);
        int firstEnd = firstStart + firstLength;
        int secondEnd = secondStart + secondLength;
        if (firstEnd <= secondStart) {
            begin(firstStart);
            append(secondStart, secondLength, secondTreatment, random);
            append(firstEnd, secondStart - firstEnd, Treatment.KEEP, random);
            append(firstStart, firstLength, firstTreatment, random);
        } else if (secondEnd <= firstStart) {
            begin(secondStart);
            append(firstStart, firstLength, firstTreatment, random);
            append(secondEnd, firstStart - secondEnd, Treatment.KEEP, random);
            append(secondStart, secondLength, secondTreatment, random);
        } else {
            throw new IllegalArgumentException(
                    "The subsequences [%d, %d) and [%d, %d) overlap. Maybe shorten one of them."
                            .formatted(firstStart, firstEnd, secondStart, secondEnd));
        }
    }

    /**
     * Makes this an arbitrary edit.
     *
     * @param from the first position of the range
     * @param sources position {@code from + i} receives the element now at position {@code
     *     sources[i]}; a permutation of {@code from} to {@code from + sources.length - 1}
     */
    public void rearrange(int from, int[] sources) {
        int length = sources.length;
        checkSubsequence(from, length);
        buffer = grown(buffer, length);
        Arrays.fill(buffer, 0, length, 0);
        for (int source : sources) {
            if (source < from || source >= from + length || buffer[source - from]++ > 0) {
                throw new IllegalArgumentException(("The source (%d) is repeated or outside [%d, %d)."
                                + " Maybe give positions in the whole order, not offsets into the range.")
                        .formatted(source, from, from + length));
            }
        }
        clear();
        if (length > 1) {
            begin(from);
            shuffled = grown(shuffled, length);
            System.arraycopy(sources, 0, shuffled, 0, length);
            addPiece(from, length, Treatment.SHUFFLE);
        }
    }

    /** Returns the first position that may change. */
    public int from() {
        return from;
    }

    /** Returns the position after the last that may change; {@link #from()} for an empty edit. */
    public int to() {
        return to;
    }

    /** Returns the old position of the element that lands at a position, in constant time. */
    public int source(int position) {
        int offset = position - from;
        for (int piece = 0; piece < pieces && offset >= 0; piece++) {
            if (offset < lengths[piece]) {
                return switch (treatments[piece]) {
                    case KEEP -> starts[piece] + offset;
                    case REVERSE -> starts[piece] + lengths[piece] - 1 - offset;
                    case SHUFFLE -> shuffled[position - from];
                };
            }
            offset -= lengths[piece];
        }
        return position;
    }

    /** Rearranges an array, in time linear in the number of elements that move. */
    public void applyTo(int[] order) {
        checkFits(order.length);
        buffer = grown(buffer, to - from);
        for (int piece = 0, at = from; piece < pieces; at += lengths[piece++]) {
            if (moves(piece, at)) {
                copyPiece(piece, order, at - from);
            }
        }
        for (int piece = 0, at = from; piece < pieces; at += lengths[piece++]) {
            if (moves(piece, at)) {
                System.arraycopy(buffer, at - from, order, at, lengths[piece]);
            }
        }
    }

    /** Rearranges a list through {@link List#set}, using a temporary copy of the changed range. */
    public <T> void applyTo(List<T> list) {
        checkFits(list.size());
        List<T> before = new ArrayList<>(list.subList(from, to));
        for (int position = from; position < to; position++) {
            int source = source(position);
            if (source != position) {
                list.set(position, before.get(source - from));
            }
        }
    }

    /**
     * Returns by how much this edit would raise {@link Tsp#length}. It takes constant time, plus the
     * length of each subsequence that is shuffled, or reversed under asymmetric distances.
     */
    public long delta(int[] orderBefore, Tsp tsp) {
        checkFits(orderBefore.length);
        long delta = 0;
        for (int piece = 0, at = from; piece < pieces; at += lengths[piece++]) {
            boolean changesInside = treatments[piece] == Treatment.SHUFFLE
                    || (treatments[piece] == Treatment.REVERSE && !tsp.isSymmetric());
            int edges = changesInside ? lengths[piece] : 1;
            for (int i = 0; i < edges; i++) {
                delta += edgeInto(at + i, true, orderBefore, tsp);
                delta -= edgeInto(starts[piece] + i, false, orderBefore, tsp);
            }
        }
        if (to > from && to - from < orderBefore.length) {
            int next = to % orderBefore.length;
            delta += edgeInto(next, true, orderBefore, tsp) - edgeInto(next, false, orderBefore, tsp);
        }
        return delta;
    }

    /**
     * Reports every city that may get another neighbour, taking the order as a closed tour and edges
     * as undirected. A city may be reported more than once.
     */
    public void forEachTouched(int[] orderBefore, IntConsumer city) {
        checkFits(orderBefore.length);
        if (pieces == 0) {
            return;
        }
        city.accept(orderBefore[(from == 0 ? orderBefore.length : from) - 1]);
        for (int piece = 0; piece < pieces; piece++) {
            int last = lengths[piece] - 1;
            int stride = treatments[piece] == Treatment.SHUFFLE ? 1 : Math.max(1, last);
            for (int i = 0; i <= last; i += stride) {
                city.accept(orderBefore[starts[piece] + i]);
            }
        }
        city.accept(orderBefore[to % orderBefore.length]);
    }

    @Override
    public String toString() {
        StringBuilder text =
                new StringBuilder("Edit[").append(from).append(", ").append(to).append(')');
        for (int piece = 0; piece < pieces; piece++) {
            text.append(" %s %d+%d".formatted(treatments[piece], starts[piece], lengths[piece]));
        }
        return text.toString();
    }

    private void begin(int position) {
        pieces = 0;
        from = position;
        to = position;
    }

    private void append(int start, int length, Treatment treatment, RandomGenerator random) {
        if (length == 0) {
            return;
        }
        if (treatment == Treatment.SHUFFLE) {
            int offset = to - from;
            shuffled = grown(shuffled, offset + length);
            for (int i = 0; i < length; i++) {
                int other = offset + random.nextInt(i + 1);
                shuffled[offset + i] = shuffled[other];
                shuffled[other] = start + i;
            }
        }
        addPiece(start, length, treatment);
    }

    private void addPiece(int start, int length, Treatment treatment) {
        starts[pieces] = start;
        lengths[pieces] = length;
        treatments[pieces++] = treatment;
        to += length;
    }

    private boolean moves(int piece, int destination) {
        return starts[piece] != destination || treatments[piece] != Treatment.KEEP;
    }

    private void copyPiece(int piece, int[] order, int offset) {
        int length = lengths[piece];
        if (treatments[piece] == Treatment.KEEP) {
            System.arraycopy(order, starts[piece], buffer, offset, length);
        } else if (treatments[piece] == Treatment.REVERSE) {
            int last = starts[piece] + length - 1;
            for (int i = 0; i < length; i++) {
                buffer[offset + i] = order[last - i];
            }
        } else {
            for (int i = offset; i < offset + length; i++) {
                buffer[i] = order[shuffled[i]];
            }
        }
    }

    private long edgeInto(int position, boolean edited, int[] order, Tsp tsp) {
        if (position == 0 && !tsp.ends().isClosed()) {
            return 0;
        }
        int previous = (position == 0 ? order.length : position) - 1;
        return edited
                ? tsp.distance(order[source(previous)], order[source(position)])
                : tsp.distance(order[previous], order[position]);
    }

    private void checkFits(int size) {
        if (to > size) {
            throw new IllegalArgumentException(
                    "The edit reaches position %d of only %d. Maybe it was drawn for another size."
                            .formatted(to - 1, size));
        }
    }

    private static void checkSubsequence(int start, int length) {
        if (start < 0 || length < 0 || start + length < 0) {
            throw new IllegalArgumentException(
                    "The start (%d) or length (%d) is out of range. Maybe the order is too short for this edit."
                            .formatted(start, length));
        }
    }

    private static int[] grown(int[] array, int length) {
        return array.length >= length ? array : Arrays.copyOf(array, Math.max(length, array.length + array.length / 2));
    }
}
