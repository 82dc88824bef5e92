package io.hypertour.routing.surrogate;

import static io.hypertour.routing.surrogate.PenaltyModel.DUE;
import static io.hypertour.routing.surrogate.PenaltyModel.DURATION;
import static io.hypertour.routing.surrogate.PenaltyModel.LOAD;
import static io.hypertour.routing.surrogate.PenaltyModel.READY;
import static io.hypertour.routing.surrogate.PenaltyModel.SECOND_LOAD;
import static io.hypertour.routing.surrogate.PenaltyModel.SERVICE;
import static io.hypertour.routing.surrogate.PenaltyModel.ofStop;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Looks for the one change to a {@link PenaltyModel} that explains a trial and does the most for other trials. That also
 * finds a parameter which is so wrong that it has no part in the prediction, and which the filter therefore leaves alone.
 *
 * <p>An error counts by its square root. So explaining a few trials exactly beats coming nearer to many, and a trial
 * that is wrong for another reason has little say.
 */
final class ParameterSearch {

    private static final int MOST_STEPS = 16;
    private static final int NONE = -1;

    /** A change raises one parameter, and may lower another by as much. */
    private record Shift(int raised, int lowered, double amount) {}

    private final PenaltyModel model;
    private final double[] values;
    private final RouteTrial trial;
    private final double residual;
    private final double noise;
    /** What explaining the trial is worth. */
    private final double benefit;

    private @Nullable Shift best;
    private double leastHarm;
    private double formerRaised;
    private double formerLowered;

    ParameterSearch(PenaltyModel model, RouteTrial trial) {
        this.model = model;
        this.trial = trial;
        values = model.filter.values;
        residual = trial.penalty - model.predict(trial, 0);
        noise = model.noise();
        benefit = weigh(Math.abs(residual)) - weigh(0);
        leastHarm = benefit / 2;
    }

    /** Accepts only a change that other trials speak for too. */
    ParameterSearch withWitness() {
        leastHarm = -benefit / 8;
        return this;
    }

    private double weigh(double error) {
        return Math.sqrt(error + 3 * noise);
    }

    /** Tries the parameters of a stop, whose other trials are these. */
    ParameterSearch tryStop(int stop, List<RouteTrial> others) {
        int group = ofStop(stop);
        for (int kind : new int[] {LOAD, SECOND_LOAD, READY, DUE, SERVICE}) {
            if (model.isOpen(group, kind)) {
                tryShift(group + kind, NONE, kind == DUE ? -1 : 1, stop, others);
            }
        }
        if (model.isTimed()) {
            // Where a vehicle waits, only the sum of these two shows.
            tryShift(group + SERVICE, group + READY, 1, stop, others);
        }
        return this;
    }

    /** Tries the limits of the vehicle, whose other trials are these. */
    void tryVehicle(List<RouteTrial> others) {
        for (int kind : new int[] {LOAD, SECOND_LOAD, READY, DUE, DURATION}) {
            if (model.isOpen(model.ofType(trial.type), kind)) {
                tryShift(model.ofType(trial.type) + kind, NONE, kind == READY ? 1 : -1, NONE, others);
            }
        }
    }

    /** The sign is that of the changes which raise a prediction. */
    private void tryShift(int raised, int lowered, int sign, int stop, List<RouteTrial> others) {
        double amount = solve(raised, lowered, residual > 0 ? sign : -sign);
        Shift shift = new Shift(raised, lowered, amount);
        if (Double.isNaN(amount) || (stop != NONE && !isPlausible(stop, shift))) {
            return;
        }
        // A vehicle's limit has a part in so many trials that they must speak for a change.
        double harm = stop == NONE ? benefit / 2 : 0;
        for (int i = 0; i < others.size() && harm < 2 * benefit; i++) {
            RouteTrial other = others.get(i);
            harm += other == trial ? 0 : weigh(Math.abs(residual(other, shift))) - weigh(model.error(other));
        }
        if (harm < leastHarm) {
            best = shift;
            leastHarm = harm;
        }
    }

    /** Makes the best change. Returns false if each would do more harm than good. */
    boolean apply() {
        if (best != null) {
            move(best);
        }
        return best != null;
    }

    private void move(Shift shift) {
        formerRaised = values[shift.raised()];
        values[shift.raised()] += shift.amount();
        if (shift.lowered() != NONE) {
            formerLowered = values[shift.lowered()];
            values[shift.lowered()] -= shift.amount();
        }
    }

    private void takeBack(Shift shift) {
        values[shift.raised()] = formerRaised;
        if (shift.lowered() != NONE) {
            values[shift.lowered()] = formerLowered;
        }
    }

    private boolean isPlausible(int stop, Shift shift) {
        move(shift);
        boolean plausible = model.isPlausible(stop);
        takeBack(shift);
        return plausible;
    }

    private double residual(RouteTrial measured, Shift shift) {
        move(shift);
        double predicted = model.predict(measured, 0);
        takeBack(shift);
        return measured.penalty - predicted;
    }

    /**
     * Returns the smallest amount in one direction at which the residual vanishes, or NaN. A prediction is nearly convex
     * and piecewise linear in it, so Newton's method takes few steps if it starts where the prediction is too high.
     */
    private double solve(int raised, int lowered, int direction) {
        double far = direction * Math.max(model.horizon + Math.abs(values[raised]), 2 * Math.abs(residual));
        double amount = residual > 0 ? far : 0;
        double step = noise / 16 * (residual > 0 ? -direction : direction);
        for (int i = 0; i < MOST_STEPS; i++) {
            double left = residual(trial, new Shift(raised, lowered, amount));
            if (left > -noise / 4) {
                return left < noise ? amount : Double.NaN;
            }
            double rise = residual(trial, new Shift(raised, lowered, amount + step)) - left;
            if (rise < 1e-5 * noise) {
                return Double.NaN;
            }
            amount -= step * left / rise;
        }
        return Double.NaN;
    }
}
