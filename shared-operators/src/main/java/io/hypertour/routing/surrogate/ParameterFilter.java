package io.hypertour.routing.surrogate;

import io.hypertour.routing.plan.RouteSet;

/**
 * Estimates many parameters from measurements that each depend on a few of them. It is a Kalman filter with a diagonal
 * covariance, whose deviations grow again when residuals are larger than they allow. So a parameter that is wrong soon
 * takes the blame for the measurements in which it has a part, and the others are left alone.
 */
final class ParameterFilter {
    /** A residual counts for at most so many standard deviations. */
    private static final double LARGEST_SURPRISE = 3;

    // How a variance changes for each squared standard deviation of a residual, and for each exact measurement.
    private static final double GROWTH = 0.3;
    private static final double SHRINKING = 0.4;

    final double[] values;
    private final double[] deviations;
    private final double[] largestDeviations;
    private final double[] slopes;
    private final RouteSet involved;

    // Only the parameters in this range are corrected.
    private int first;
    private int end = Integer.MAX_VALUE;

    ParameterFilter(int count) {
        values = new double[count];
        deviations = new double[count];
        largestDeviations = new double[count];
        slopes = new double[count];
        involved = new RouteSet(count);
    }

    ParameterFilter(ParameterFilter original) {
        values = original.values.clone();
        deviations = original.deviations.clone();
        largestDeviations = original.largestDeviations.clone();
        slopes = new double[values.length];
        involved = new RouteSet(values.length);
    }

    void set(int parameter, double value, double deviation, double largestDeviation) {
        values[parameter] = value;
        deviations[parameter] = deviation;
        largestDeviations[parameter] = largestDeviation;
    }

    double deviation(int parameter) {
        return isFree(parameter) ? deviations[parameter] : 0;
    }

    /** Takes all parameters outside a range as exact, until the next call. */
    void confineTo(int from, int to) {
        first = from;
        end = to;
    }

    boolean isFree(int parameter) {
        return parameter >= first && parameter < end;
    }

    /** Keeps a deviation from growing beyond what it is now, or else beyond this. */
    void trust(int parameter, double largest) {
        largestDeviations[parameter] = Math.min(largestDeviations[parameter], Math.max(deviations[parameter], largest));
    }

    /** Makes a deviation somewhat larger, and at least this large. */
    void widen(int parameter, double least) {
        if (isFree(parameter)) {
            deviations[parameter] =
                    Math.min(largestDeviations[parameter], Math.max(1.1 * deviations[parameter], least));
        }
    }

    /** Says how the next measurement depends on a parameter. */
    void addSlope(int parameter, double slope) {
        if (slope != 0 && isFree(parameter)) {
            slopes[parameter] = (involved.add(parameter) ? 0 : slopes[parameter]) + slope;
        }
    }

    /**
     * Corrects the parameters that were given a slope.
     *
     * @param residual the measurement minus the prediction
     * @param exact false if the measurement is only a bound, which makes no parameter more certain
     */
    void correct(double residual, double noise, boolean exact) {
        double variance = noise * noise;
        for (int i = 0; i < involved.size(); i++) {
            double part = slopes[involved.get(i)] * deviations[involved.get(i)];
            variance += part * part;
        }
        double precision = 1 / Math.sqrt(variance);
        double surprise = Math.max(-LARGEST_SURPRISE, Math.min(LARGEST_SURPRISE, residual * precision));
        double growth = GROWTH * surprise * surprise - (exact ? SHRINKING : 0);
        for (int i = 0; i < involved.size(); i++) {
            int parameter = involved.get(i);
            double share = slopes[parameter] * deviations[parameter] * precision;
            values[parameter] += deviations[parameter] * share * surprise;
            double deviation = deviations[parameter] * Math.sqrt(1 + share * share * growth);
            deviations[parameter] = deviation < largestDeviations[parameter] ? deviation : largestDeviations[parameter];
        }
        involved.clear();
    }
}
