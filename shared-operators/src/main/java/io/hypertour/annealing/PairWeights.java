package io.hypertour.annealing;

/** One term of a {@link DeltaModel}: a weight for each pair of one kind, summed over the pairs that an order has. */
final class PairWeights {
    /** Above about 500 items, pairs share weights. */
    private static final int MOST_WEIGHTS = 1 << 18;
    /** A move that changes more pairs than this many for each item is not predicted. */
    private static final int MOST_PAIRS_PER_ITEM = 3;

    private static final int MOST_ZONES = 8;

    /** What the pairs are. */
    enum Pairs {
        /** Two items side by side, in either direction, as in a tour. */
        EDGES,
        /** An item and the next, as with set-up times. */
        ARCS,
        /** An item and its position, as in an assignment. */
        POSITIONS,
        /** An item and any later one, as in a schedule or a ranking. */
        PRECEDENCES,
        /** An item and each zone before it, by how much of the zone that is, as with a due date or a best place. */
        ZONES
    }

    private final Pairs pairs;
    private final int items;
    private final double[] weights;
    private final int mask;

    // The state of one pass over a move's pairs. The norm is the sum of the squares of their factors.
    private double sum;
    private double norm;
    private double step;

    PairWeights(Pairs pairs, int items) {
        this.pairs = pairs;
        this.items = items;
        long needed = (items + 1L) * (1L + (pairs == Pairs.ZONES ? MOST_ZONES : items));
        weights = new double[(int) Math.min(MOST_WEIGHTS, Long.highestOneBit(needed) * 2)];
        mask = weights.length - 1;
    }

    /** Returns by how much a move changes the sum, or 0 if it has no view of this move. */
    double change(int[] order, Move move) {
        visit(order, move, 0);
        return sum;
    }

    /** Adds an amount to the {@link #change} that was last asked for, by the least change of the weights. */
    void correct(int[] order, Move move, double amount) {
        if (norm > 0 && amount != 0) {
            visit(order, move, amount / norm);
        }
    }

    private void visit(int[] order, Move move, double by) {
        sum = 0;
        norm = 0;
        step = by;
        if (move.pieces > 0) {
            switch (pairs) {
                case EDGES, ARCS -> visitJoints(order, move);
                case POSITIONS -> visitPositions(order, move);
                case ZONES -> visitZones(order, move);
                case PRECEDENCES -> visitPrecedences(order, move);
            }
        }
    }

    private void pair(int first, int second, int sign) {
        int index = (first * (items + 1) + second) & mask;
        sum += sign * weights[index];
        norm++;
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
                norm += 2 * length;
            }
            position += length;
        }
        sum = total;
    }

    private void visitZones(int[] order, Move move) {
        double zonesPerPosition = Math.min(MOST_ZONES, items - 1.0) / (items - 1);
        int position = move.from;
        for (int piece = 0; piece < move.pieces; piece++) {
            int length = move.length(piece);
            if (position != move.starts[piece] || move.reversed[piece]) {
                int direction = move.reversed[piece] ? -1 : 1;
                int old = move.reversed[piece] ? move.ends[piece] - 1 : move.starts[piece];
                for (int i = 0; i < length; i++, old += direction) {
                    crossZones(order[old], old * zonesPerPosition, (position + i) * zonesPerPosition);
                }
            }
            position += length;
        }
    }

    private void crossZones(int item, double from, double to) {
        double low = from < to ? from : to;
        double high = from < to ? to : from;
        for (int zone = (int) low; zone < high; zone++) {
            double crossed = (high < zone + 1 ? high : zone + 1) - (low > zone ? low : zone);
            double factor = from < to ? crossed : -crossed;
            int index = (item * (MOST_ZONES + 1) + zone) & mask;
            sum += factor * weights[index];
            norm += factor * factor;
            if (step != 0) {
                weights[index] += factor * step;
            }
        }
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
        norm = (double) changed;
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
