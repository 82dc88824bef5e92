package io.hypertour.annealing;

import io.hypertour.annealing.PairWeights.Pairs;
import io.hypertour.problem.Tsp;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Learns which moves are worth an evaluation, by online logistic regression. It looks at a move's size and place, at
 * the items that it parts and joins, at its change of length, and at the {@link DeltaModel} that has predicted best.
 * Whatever says nothing about the objective ends up with no weight, and that includes the distances.
 */
final class MoveFilter {
    private static final int WEIGHT_BITS = 16;
    private static final int MOST_FEATURES = 16;

    // Each weight has a step size of its own, which shrinks with its recent errors.
    private static final double LEARNING_RATE = 0.08;
    private static final double ERROR_MEMORY = 0.99;
    private static final double LEAST_ERRORS = 0.1;

    /** A move with these log-odds passes, about 1.6%. Below them its chance of passing falls with its odds. */
    private static final double SAFE_LOG_ODDS = -4.1;

    /** What an accepted move is worth that leaves the cost as it is, if one that changes it is worth 1. */
    private static final double NEUTRAL_WORTH = 0.2;

    /** A move over fewer positions is worth less, or the search would only ever swap neighbours. */
    private static final double FULL_SPAN = 50;

    /** The delta models tell changes apart up to this many temperatures. */
    private static final double LARGEST_CHANGE = 50;

    /** The weight of the newest move in a running mean. */
    private static final double NEWEST_WEIGHT = 0.005;

    /** The order is divided into this many zones. */
    private static final int ZONES = 8;

    private enum Feature {
        KIND,
        VALUE,
        SPAN,
        BLOCK,
        PLACE,
        PARTED,
        JOINED,
        LENGTH,
        PREDICTION
    }

    private final int items;
    private final @Nullable Tsp tsp;
    private final DeltaModel[] models;

    // For each kind of move, the running squared error of each model, and the model with the least.
    private final double[][] misses;
    private final int[] trusted;

    private final float[] weights = new float[1 << WEIGHT_BITS];
    private final float[] errors = new float[1 << WEIGHT_BITS];

    // The features of the move in hand.
    private final int[] features = new int[MOST_FEATURES];
    private final double[] values = new double[MOST_FEATURES];
    private int count;

    /** The mean change of length in moves that had a chance, which is the temperature in units of length. */
    private double typicalLength;

    MoveFilter(int items, int kinds, @Nullable Tsp tsp) {
        this.items = items;
        this.tsp = tsp;
        models = new DeltaModel[] {
            new DeltaModel(items, Pairs.EDGES),
            new DeltaModel(items, Pairs.ARCS),
            new DeltaModel(items, Pairs.POSITIONS),
            new DeltaModel(items, Pairs.PRECEDENCES),
            new DeltaModel(items, Pairs.ZONES),
            new DeltaModel(items, Pairs.ARCS, Pairs.PRECEDENCES)
        };
        misses = new double[kinds][models.length];
        trusted = new int[kinds];
    }

    boolean admits(int[] order, Move move, int kind, double temperature, RandomGenerator random) {
        return logOdds(order, move, kind, temperature) > SAFE_LOG_ODDS - random.nextExponential();
    }

    /** Learns from a move that was evaluated. */
    void learn(int[] order, Move move, int kind, double delta, double temperature) {
        if (move.isWhole()) {
            return;
        }
        double change = delta / temperature;
        double acceptance = change <= 0 ? 1 : StrictMath.exp(-change);
        double reach = move.pieces == 0 ? 1 : Math.min(1, (move.to - move.from) / FULL_SPAN);
        train(order, move, kind, temperature, acceptance * reach * Math.min(1, NEUTRAL_WORTH + Math.abs(change)));
        double[] own = misses[kind];
        for (int model = 0; model < models.length; model++) {
            double predicted = models[model].learn(order, move, delta, LARGEST_CHANGE * temperature);
            double miss = compress(limit(change)) - compress(limit(predicted / temperature));
            own[model] += NEWEST_WEIGHT * (miss * miss - own[model]);
            if (own[model] < own[trusted[kind]]) {
                trusted[kind] = model;
            }
        }
        if (tsp != null && change != 0 && Math.abs(change) < 3) {
            typicalLength += 2 * NEWEST_WEIGHT * (Math.abs(move.lengthChange(tsp, order)) - typicalLength);
        }
    }

    /** Learns from a move that led to an order which was known already, and so was worth nothing. */
    void discourage(int[] order, Move move, int kind, double temperature) {
        if (!move.isWhole()) {
            train(order, move, kind, temperature, 0);
        }
    }

    private void train(int[] order, Move move, int kind, double temperature, double worth) {
        double error = worth - 1 / (1 + StrictMath.exp(-logOdds(order, move, kind, temperature)));
        for (int i = 0; i < count; i++) {
            int feature = features[i];
            double gradient = error * values[i];
            errors[feature] = (float) (ERROR_MEMORY * errors[feature] + gradient * gradient);
            weights[feature] += (float) (LEARNING_RATE * gradient / Math.sqrt(errors[feature] + LEAST_ERRORS));
        }
    }

    private double logOdds(int[] order, Move move, int kind, double temperature) {
        count = 0;
        add(Feature.KIND, kind, 0, 1);
        if (move.pieces == 0) {
            add(Feature.VALUE, move.from, bits(Math.abs(move.value - order[move.from])), 1);
        } else {
            addShape(move, kind);
            addJoints(order, move);
            double predicted = models[trusted[kind]].predict(order, move);
            addChange(Feature.PREDICTION, kind * models.length + trusted[kind], predicted / temperature);
            if (tsp != null) {
                addChange(Feature.LENGTH, kind, 2 * move.lengthChange(tsp, order) / (typicalLength + 1));
            }
        }
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += weights[features[i]] * values[i];
        }
        return sum;
    }

    private void addShape(Move move, int kind) {
        long span = (long) move.to - move.from;
        int last = move.pieces - 1;
        int block = Math.min(move.length(0), move.length(last));
        add(Feature.SPAN, kind, bits(span * span), 1);
        add(Feature.BLOCK, kind, 2 * bits(block) + (move.reversed[0] || move.reversed[last] ? 1 : 0), 1);
        add(Feature.PLACE, kind, ZONES * move.from / items * (ZONES + 1) + ZONES * move.to / items, 1);
    }

    /** The number of items stands for the two ends of the order. */
    private void addJoints(int[] order, Move move) {
        int last = move.from == 0 ? items : order[move.from - 1];
        for (int piece = 0; piece < move.pieces; piece++) {
            int start = move.starts[piece];
            add(Feature.PARTED, start == 0 ? items : order[start - 1], order[start], 1);
            add(Feature.JOINED, last, move.head(piece, order), 1);
            last = move.tail(piece, order);
        }
        int next = move.to == items ? items : order[move.to];
        add(Feature.PARTED, order[move.to - 1], next, 1);
        add(Feature.JOINED, last, next, 1);
    }

    private void addChange(Feature feature, int owner, double change) {
        add(feature, owner, change > 0 ? 1 : 0, compress(Math.abs(change)) / 2);
    }

    private void add(Feature feature, int first, int second, double value) {
        long hash = (feature.ordinal() * 0x9E3779B97F4A7C15L + first) * 0xBF58476D1CE4E5B9L + second;
        features[count] = (int) ((hash * 0x94D049BB133111EBL) >>> (Long.SIZE - WEIGHT_BITS));
        values[count++] = value;
    }

    private static int bits(long value) {
        return Long.SIZE - Long.numberOfLeadingZeros(value);
    }

    private double limit(double change) {
        return Math.max(-LARGEST_CHANGE, Math.min(LARGEST_CHANGE, change));
    }

    /** Returns roughly ln(1 + |x|) with the sign of x. The bits of a float are nearly its binary logarithm. */
    private static double compress(double x) {
        int bits = Float.floatToRawIntBits(1 + (float) Math.min(1e9, Math.abs(x))) - Float.floatToRawIntBits(1);
        return Math.copySign(bits * (0.693 / (1 << 23)), x);
    }
}
