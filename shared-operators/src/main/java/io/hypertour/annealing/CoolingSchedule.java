package io.hypertour.annealing;

import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;

/**
 * Sets the temperature without knowing the scale of the costs or the length of the run.
 *
 * <p>It steers the share of trials that are worse and yet accepted: each such move lowers the temperature a little, and
 * each other one raises it. Short moves count for less, since they go on long after the order as a whole has frozen.
 * That share falls, slowly at first, in the course of a cycle, which ends in a quench. The next cycle starts from the best
 * order and is longer, so whenever the run ends, a cycle of a fair part of its length is complete.
 */
final class CoolingSchedule {
    // The share of worse moves at the start of a usual cycle, of a hot one, and before the quench.
    private static final double FIRST_SHARE = 0.016;
    private static final double HOT_SHARE = 0.045;
    private static final double LAST_SHARE = 0.004;

    private static final double FIRST_EFFORT_PER_ITEM = 30;
    private static final double GROWTH = 1.5;

    // The part of a cycle that is the quench, and the part of the temperature that is left after it.
    private static final double QUENCH = 0.15;
    private static final double QUENCHED = 0.15;

    // By how much an accepted worse move lowers the logarithm of the temperature: much at the start of a cycle.
    private static final double FIRST_STEP = 0.5;
    private static final double STEP_DECAY = 0.1;
    private static final double LEAST_STEP = 0.02;

    /** A move counts in full if it spans this many positions, or a third of a short order. */
    private static final double FULL_SPAN = 30;

    /** The least that moves count for. Where only neighbours can ever change places, more heat would not help. */
    private static final double LEAST_REACH = 0.1;

    /** The first temperature, as a part of the first change of cost. */
    private static final double FIRST_TEMPERATURE = 0.05;

    /** A gain of less than this part of a cycle's highest temperature is no progress. */
    private static final double LEAST_PROGRESS = 0.3;

    /** The weight of the newest trial in a running mean. */
    private static final double NEWEST_WEIGHT = 0.005;

    private final DoubleSupplier effortLeft;
    private final double fullSpan;
    private double temperature = 1;
    private double steered = 1;

    /** Bounds the temperature on a plateau, where no move is worse. */
    private double largestChange;

    /** The running share of trials that change the cost. */
    private double changing = 1;

    /** The running mean of what the accepted worse moves count for, and their number. */
    private double reach = 3 * LEAST_REACH;

    private long allWorseMoves;

    // The cycle under way.
    private double length;
    private double done;
    private double firstShare = 2 * LAST_SHARE;
    private double highest;
    private double bestBefore = Double.POSITIVE_INFINITY;
    private long worseMoves;

    CoolingSchedule(int size, DoubleSupplier effortLeft, RandomGenerator random) {
        this.effortLeft = effortLeft;
        fullSpan = Math.min(FULL_SPAN, size / 3.0);
        // At random, so that no length of run is always cut off just before a quench.
        length = FIRST_EFFORT_PER_ITEM * size * StrictMath.pow(GROWTH, random.nextDouble());
    }

    /** Returns a positive number. */
    double temperature() {
        return temperature;
    }

    /** Takes note of one trial, whose move spans some positions, or 0 if it found no move. */
    void observe(double delta, boolean accepted, int span, double effort) {
        double phase = Math.min(1, done / length);
        done += effort;
        if (span > 0) {
            changing += NEWEST_WEIGHT * ((delta == 0 ? 0 : 1) - changing);
        }
        if (delta != 0 && Double.isFinite(delta)) {
            steered = largestChange == 0 ? FIRST_TEMPERATURE * Math.abs(delta) : steered;
            largestChange = Math.max(largestChange, Math.abs(delta));
        }
        if (largestChange == 0) {
            return;
        }
        if (phase < 1 - QUENCH) {
            double cooled = phase / (1 - QUENCH);
            // Where most moves leave the cost as it is, the plateaus lead on, and few worse moves are needed.
            double fall = LAST_SHARE / firstShare * changing * changing * changing;
            double share = firstShare * changing * StrictMath.pow(fall, cooled * cooled);
            double step = Math.max(LEAST_STEP, FIRST_STEP / (1 + STEP_DECAY * (double) worseMoves));
            int worse = accepted && delta > 0 ? 1 : 0;
            if (worse > 0) {
                worseMoves++;
                allWorseMoves++;
                reach +=
                        Math.max(2 * NEWEST_WEIGHT, 1.0 / (allWorseMoves + 1)) * (Math.min(1, span / fullSpan) - reach);
            }
            double wanted = share / Math.max(LEAST_REACH, reach);
            steered = Math.min(largestChange, steered * (1 + step * (wanted - worse)));
            temperature = steered;
        } else {
            temperature = steered * StrictMath.pow(QUENCHED, (phase - 1 + QUENCH) / QUENCH);
        }
        temperature = Math.max(Double.MIN_NORMAL, temperature);
        highest = Math.max(highest, temperature);
    }

    /** Begins the next cycle if one has ended, and tells whether it did. */
    boolean advance(double bestCost) {
        if (done < length) {
            return false;
        }
        // A usual cycle that found nothing is followed by a hot one, which forgets more of the best order.
        boolean stuck = firstShare == FIRST_SHARE && !(bestBefore - bestCost > LEAST_PROGRESS * highest);
        firstShare = stuck ? HOT_SHARE : FIRST_SHARE;
        double left = effortLeft.getAsDouble();
        length *= GROWTH;
        if (left > length / 4 && left < 2 * length) {
            length = left;
        }
        done = 0;
        highest = 0;
        worseMoves = 0;
        bestBefore = bestCost;
        return true;
    }
}
