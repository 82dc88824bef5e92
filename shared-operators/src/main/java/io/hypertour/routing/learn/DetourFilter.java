package io.hypertour.routing.learn;

import io.hypertour.routing.plan.PlanScore;
import java.util.random.RandomGenerator;

/**
 * Tells a move selector which moves lengthen the plan by more than the framework's acceptor has lately taken, so that
 * it can draw others. It lets a sample of those through, and widens its bound by as much as moves have scored better
 * than their length predicted.
 */
public final class DetourFilter {
    /** The share of the ceiling that remains after each step. */
    private static final double MEMORY = 0.99;

    private static final double MARGIN = 1.5;

    /**
     * For how many samples a move counts that scored clearly better than predicted, whether it was a sample or not. A
     * fair sample would seldom hold a move that removes a rare penalty, and would soon forget it.
     */
    private static final int SURPRISE_WEIGHT = 16;

    private final DistanceCalibration calibration = new DistanceCalibration();

    /** In units of distance. */
    private final PredictionError error = new PredictionError(true);

    private double ceiling;

    /** What to do with a move. */
    public enum Verdict {
        OFFER,
        /** Offer it although it is too long, to see how far its length misleads. */
        SAMPLE,
        SKIP
    }

    /** Records that a move which makes the plan longer by a delta became a step. */
    public void taken(double delta) {
        ceiling = Math.max(MEMORY * ceiling, delta);
    }

    /** Returns how much longer a move may make the plan and still have a chance, if only its length counts. */
    public double tolerance() {
        return MARGIN * ceiling + calibration.slack();
    }

    /** Judges a move that makes a plan of this score longer by a delta. */
    public Verdict judge(PlanScore before, double delta, RandomGenerator random) {
        if (delta <= tolerance() || !calibration.appliesTo(before)) {
            return Verdict.OFFER;
        } else if (delta > tolerance() + error.drawMargin(random)) {
            return Verdict.SKIP;
        }
        return error.isSampling() ? Verdict.SAMPLE : Verdict.OFFER;
    }

    /** Learns from the score of a move that was offered. A delta of 0 stands for one that was not measured. */
    public void evaluated(Verdict verdict, PlanScore before, PlanScore after, double delta) {
        if (delta != 0 && calibration.appliesTo(before) && calibration.appliesTo(after)) {
            double actual = calibration.lossAsDistance(before, after);
            boolean surprise = actual < delta && !calibration.predicts(before, after, delta);
            int weight = surprise ? SURPRISE_WEIGHT : verdict == Verdict.SAMPLE ? 1 : 0;
            for (int i = 0; i < weight; i++) {
                error.record(delta, actual);
            }
        }
        calibration.observe(before, after, delta);
    }
}
