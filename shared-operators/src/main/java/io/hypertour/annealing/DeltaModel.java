package io.hypertour.annealing;

import java.util.Arrays;

/**
 * Predicts how a move changes the cost, supposing that the cost is a sum of weights of pairs, of one kind or several.
 * The weights are learnt from the evaluated moves by normalised least mean squares.
 */
final class DeltaModel {
    /** The share of an error that one update removes. */
    private static final double LEARNING_RATE = 0.5;

    private final PairWeights[] terms;

    DeltaModel(int items, PairWeights.Pairs... kinds) {
        terms = Arrays.stream(kinds).map(pairs -> new PairWeights(pairs, items)).toArray(PairWeights[]::new);
    }

    /** Returns the predicted change, or 0 if the model has no view of this move. */
    double predict(int[] order, Move move) {
        double sum = 0;
        for (PairWeights term : terms) {
            sum += term.change(order, move);
        }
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
        for (PairWeights term : terms) {
            term.correct(order, move, LEARNING_RATE * error / terms.length);
        }
        return predicted;
    }

    private static double clamp(double value, double limit) {
        return Math.max(-limit, Math.min(limit, value));
    }
}
