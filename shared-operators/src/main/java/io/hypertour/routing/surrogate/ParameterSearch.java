package io.hypertour.routing.surrogate;

import static io.hypertour.routing.surrogate.PenaltyModel.DUE;
import static io.hypertour.routing.surrogate.PenaltyModel.DURATION;
import static io.hypertour.routing.surrogate.PenaltyModel.LOAD;
import static io.hypertour.routing.surrogate.PenaltyModel.READY;
import static io.hypertour.routing.surrogate.PenaltyModel.SECOND_LOAD;
import static io.hypertour.routing.surrogate.PenaltyModel.SERVICE;
import static io.hypertour.routing.surrogate.PenaltyModel.ofStop;

import java.util.List;

/**
 * Looks for the one parameter of a {@link PenaltyModel} whose change explains a trial and does the least harm to other
 * trials. That also finds a parameter which is so wrong that it has no part in the prediction, and which the filter
 * therefore leaves alone.
 */
final class ParameterSearch {
    private static final int BISECTIONS = 28;
    private static final int NONE = -1;

    private final PenaltyModel model;
    private final double[] values;
    private final RouteTrial trial;
    private final double residual;
    private int best = NONE;
    private double bestValue;
    private double leastHarm;

    ParameterSearch(PenaltyModel model, RouteTrial trial) {
        this.model = model;
        this.trial = trial;
        values = model.filter.values;
        residual = trial.penalty - model.predict(trial, 0);
        leastHarm = Math.abs(residual) / 2;
    }

    /** Tries the parameters of a stop, whose other trials are these. */
    ParameterSearch tryStop(int stop, List<RouteTrial> others) {
        for (int kind : new int[] {LOAD, SECOND_LOAD, READY, DUE, SERVICE}) {
            int parameter = ofStop(stop) + kind;
            double value = solve(parameter, (kind == DUE) == (residual > 0) ? -1 : 1);
            if (!Double.isNaN(value) && model.isPlausible(stop, kind, value)) {
                offer(parameter, value, harm(parameter, value, others));
            }
        }
        return this;
    }

    /** Tries the limits of the vehicle, each of which is changed only if that helps these other trials too. */
    void tryVehicle(List<RouteTrial> others) {
        for (int kind : new int[] {LOAD, SECOND_LOAD, READY, DUE, DURATION}) {
            int parameter = model.ofType(trial.type) + kind;
            double value = model.filter.deviation(parameter) == 0
                    ? Double.NaN
                    : solve(parameter, (kind == READY) == (residual > 0) ? 1 : -1);
            if (!Double.isNaN(value)) {
                offer(parameter, value, Math.abs(residual) / 2 + harm(parameter, value, others));
            }
        }
    }

    private void offer(int parameter, double value, double harm) {
        if (harm < leastHarm) {
            best = parameter;
            bestValue = value;
            leastHarm = harm;
        }
    }

    /** Makes the best change. Returns false if each would do more harm than good. */
    boolean apply() {
        if (best != NONE) {
            values[best] = bestValue;
        }
        return best != NONE;
    }

    /** Returns the nearest value in one direction at which the residual vanishes, or NaN. */
    private double solve(int parameter, int direction) {
        double original = values[parameter];
        double near = 0;
        double far = Math.max(model.horizon + Math.abs(original), 2 * Math.abs(residual));
        boolean reachable = isPast(parameter, original + direction * far);
        for (int i = 0; reachable && i < BISECTIONS; i++) {
            double middle = (near + far) / 2;
            boolean past = isPast(parameter, original + direction * middle);
            far = past ? middle : far;
            near = past ? near : middle;
        }
        values[parameter] = original;
        return reachable ? original + direction * far : Double.NaN;
    }

    private boolean isPast(int parameter, double value) {
        values[parameter] = value;
        return (trial.penalty - model.predict(trial, 0)) * residual <= 0;
    }

    /** Returns by how much a value would raise the errors of other trials. It gives up once that is far too much. */
    private double harm(int parameter, double value, List<RouteTrial> others) {
        double original = values[parameter];
        double harm = 0;
        for (int i = 0; i < others.size() && harm < 3 * Math.abs(residual); i++) {
            values[parameter] = value;
            harm += model.error(others.get(i));
            values[parameter] = original;
            harm -= model.error(others.get(i));
        }
        return harm;
    }
}
