package io.hypertour.annealing;

/**
 * Predicts how a move changes the cost, supposing that the cost is a sum of weights of pairs. The weights are learnt
 * from the evaluated moves by normalised least mean squares.
 */
final class DeltaModel {
    /** Above about 500 items, pairs share weights. */
    private static final int MOST_WEIGHTS = 1 << 18;
    /** A move that changes more pairs than this many for each item is not predicted. */
    private static final int MOST_PAIRS_PER_ITEM = 3;

    /** The share of an error that one update removes. */
    private static final double LEARNING_RATE = 0.5;

    /** What the pairs are. */
    enum Pairs {
        /** Two items side by side, in either direction, as in a tour. */
        EDGES,
        /** An item and the next, as with set-up times. */
        ARCS,
        /** An item and its position, as in an assignment. */
        POSITIONS,
        /** An item and any later one, as in a schedule or a ranking. */
        PRECEDENCES
    }

    private final Pairs pairs;
    private final int items;
    private final double[] weights;
    private final int mask;

    // The state of one pass over a move's pairs.
    private double sum;
    private int count;
    private double step;

    DeltaModel(Pairs pairs, int items) {
        this.pairs = pairs;
        this.items = items;
        long needed = (items + 1L) * (items + 1L);
        weights = new double[(int) Math.min(MOST_WEIGHTS, Long.highestOneBit(needed) * 2)];
        mask = weights.length - 1;
    }

    /** Returns the predicted change, or 0 if the model has no view of this move. */
    double predict(int[] order, Move move) {
        visit(order, move, 0);
        return sum;
    }

    /**
     * Learns from an evaluated move. Changes beyond the limit count as the limit, so that a penalty spoils nothing.
     *
     * @return what it had predicted
     */
    double learn(int[] order, Move move, double delta, double limit) {
        double predicted = predict(order, move);
        double error = clamp(delta, limit) - clamp(predicted, limit);
        if (count > 0 && error != 0) {
            visit(order, move, LEARNING_RATE * error / count);
        }
        return predicted;
    }

    private static double clamp(double value, double limit) {
        return Math.max(-limit, Math.min(limit, value));
    }

    private void visit(int[] order, Move move, double by) {
        sum = 0;
        count = 0;
        step = by;
        if (move.pieces > 0) {
            switch (pairs) {
                case EDGES, ARCS -> visitJoints(order, move);
                case POSITIONS -> visitPositions(order, move);
                case PRECEDENCES -> visitPrecedences(order, move);
            }
        }
    }

    private void pair(int first, int second, int sign) {
        int index = (first * (items + 1) + second) & mask;
        sum += sign * weights[index];
        count++;
        if (step != 0) {
            weights[index] += sign * step;
        }
    }

    private void joint(int first, int second, int sign) {
        if (pairs == Pairs.EDGES && first > second) {
            pair(second, first, sign);
        } else {
            pair(first, second, sign);
        }
    }

    private void visitJoints(int[] order, Move move) {
        int last = move.from == 0 ? items : order[move.from - 1];
        for (int piece = 0; piece < move.pieces; piece++) {
            int start = move.starts[piece];
            joint(start == 0 ? items : order[start - 1], order[start], -1);
            joint(last, move.head(piece, order), 1);
            last = move.tail(piece, order);
            if (move.reversed[piece] && pairs == Pairs.ARCS) {
                for (int i = start + 1; i < move.ends[piece]; i++) {
                    pair(order[i - 1], order[i], -1);
                    pair(order[i], order[i - 1], 1);
                }
            }
        }
        int next = move.to == items ? items : order[move.to];
        joint(order[move.to - 1], next, -1);
        joint(last, next, 1);
    }

    private void visitPositions(int[] order, Move move) {
        int position = move.from;
        double total = 0;
        for (int piece = 0; piece < move.pieces; piece++) {
            int length = move.length(piece);
            if (position != move.starts[piece] || move.reversed[piece]) {
                int direction = move.reversed[piece] ? -1 : 1;
                int old = move.reversed[piece] ? move.ends[piece] - 1 : move.starts[piece];
                for (int i = 0; i < length; i++, old += direction) {
                    int row = order[old] * (items + 1);
                    total += weights[(row + position + i) & mask] - weights[(row + old) & mask];
                    if (step != 0) {
                        weights[(row + position + i) & mask] += step;
                        weights[(row + old) & mask] -= step;
                    }
                }
                count += 2 * length;
            }
            position += length;
        }
        sum = total;
    }

    /** The pieces of a move always end up in the opposite sequence, so each two of them change sides. */
    private void visitPrecedences(int[] order, Move move) {
        long changed = 0;
        long earlier = 0;
        for (int piece = 0; piece < move.pieces; piece++) {
            long length = move.length(piece);
            changed += earlier * length + (move.reversed[piece] ? length * (length - 1) / 2 : 0);
            earlier += length;
        }
        if (changed > (long) MOST_PAIRS_PER_ITEM * items) {
            return;
        }
        count = (int) changed;
        for (int piece = 0; piece < move.pieces; piece++) {
            int start = move.starts[piece];
            int end = move.ends[piece];
            // The longer side makes the inner loop.
            if (end - start <= start - move.from) {
                for (int i = start; i < end; i++) {
                    pass(order[i], order, move.from, start, 1);
                }
            } else {
                for (int i = move.from; i < start; i++) {
                    pass(order[i], order, start, end, -1);
                }
            }
            for (int i = start + 1; move.reversed[piece] && i < end; i++) {
                pass(order[i], order, start, i, 1);
            }
        }
    }

    /** An item passes those in some positions, to the front (1) or to the back (−1). */
    private void pass(int item, int[] order, int from, int to, int sign) {
        int row = item * (items + 1);
        double total = 0;
        for (int i = from; i < to; i++) {
            total += weights[(row + order[i]) & mask];
        }
        sum += sign * total;
        for (int i = from; step != 0 && i < to; i++) {
            weights[(row + order[i]) & mask] += sign * step;
            weights[(order[i] * (items + 1) + item) & mask] -= sign * step;
        }
    }
}
