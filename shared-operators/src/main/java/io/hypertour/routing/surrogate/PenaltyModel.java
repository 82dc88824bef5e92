package io.hypertour.routing.surrogate;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * The hard penalty of a route as the sum of four terms: lateness at its stops, lateness at its end, overtime and
 * overload, of which there may be two kinds. The parameters are in units of the penalty, and each trial corrects those on which its penalty depends.
 */
final class PenaltyModel {
    // The parameters of the whole model: the time for a unit of distance, the weights of two terms, and the part of the
    // service time that all stops share.
    static final int PACE = 0;
    static final int END_WEIGHT = 1;
    static final int OVERTIME_WEIGHT = 2;
    static final int USUAL_SERVICE = 3;

    // The parameters of a stop, counted from ofStop. A type has the same, counted from ofType: its capacity, its
    // earliest start, its latest end and its longest duration.
    static final int LOAD = 0;
    static final int READY = 1;
    static final int DUE = 2;
    static final int SERVICE = 3;
    static final int DURATION = 3;
    static final int SECOND_LOAD = 4;

    private static final int GROUP = 5;

    /** A prediction counts as right if it errs by no more than this share, apart from the noise. */
    private static final double CLOSE = 0.05;

    // Of the predictions that are too low, one in so many is made again with limits that are tighter by up to so many
    // deviations. This finds a limit that is so wrong that it never has a part in a prediction.
    private static final int DOUBTS = 16;
    private static final double LARGEST_DOUBT = 2;

    /** The share of such a prediction's error to which the deviations of the limits then rise. */
    private static final double WIDENING = 0.02;

    /** Of such predictions, one in so many is made again with a first stop that opens only when the vehicle comes. */
    private static final int REOPENINGS = 4;

    /** A time that is trusted may still have a deviation of so many times the noise. */
    private static final double TRUST = 3;

    final ParameterFilter filter;

    /** Whether a late vehicle goes on as if it had come in time, so that it is not late again for the same reason. */
    final boolean warps;

    /** The error of a time that is put down to rounding. */
    double timeNoise;

    /** The same for a load, or NaN while loads are left out. */
    double loadNoise = Double.NaN;

    /** About how long it is from the first start to the last time that matters. */
    double horizon;

    /** Whether there is a second kind of load, such as a volume beside a weight. */
    boolean hasSecondLoad;

    /** The work so far, in units of about 10 ns. */
    long work;

    private final double[] values;
    private final int stopCount;
    private final RoutingRegion region;

    // What the last prediction has found. By stop: whether it is late, and whether it waits.
    private boolean[] late = {};
    private boolean[] waits = {};
    private boolean anyLate;
    private boolean endsLate;
    private boolean hasOvertime;
    private boolean overloaded;
    private boolean secondOverloaded;
    private double endLateness;
    private double overtime;

    /** The stop that keeps the route from starting later, if that makes it wait; else -1. */
    private int tightest;

    PenaltyModel(RoutingRegion region, boolean warps) {
        this(new ParameterFilter(GROUP * (1 + region.stops.length + region.representatives.length)), region, warps);
    }

    PenaltyModel(PenaltyModel original) {
        this(new ParameterFilter(original.filter), original.region, original.warps);
        timeNoise = original.timeNoise;
        loadNoise = original.loadNoise;
        horizon = original.horizon;
        hasSecondLoad = original.hasSecondLoad;
    }

    private PenaltyModel(ParameterFilter filter, RoutingRegion region, boolean warps) {
        this.filter = filter;
        this.region = region;
        stopCount = region.stops.length;
        this.warps = warps;
        values = filter.values;
    }

    /** Returns a model in which nothing depends on time. */
    static PenaltyModel untimed(RoutingRegion region) {
        PenaltyModel model = new PenaltyModel(region, false);
        model.timeNoise = Double.MIN_NORMAL;
        for (int group = ofStop(0); group < model.values.length; group += GROUP) {
            model.values[group + DUE] = RoutingRegion.NEVER;
            model.values[group + DURATION] = group < model.ofType(0) ? 0 : RoutingRegion.NEVER;
        }
        model.values[PACE] = 1;
        return model;
    }

    boolean isTimed() {
        return timeNoise > Double.MIN_NORMAL;
    }

    static int ofStop(int stop) {
        return GROUP * (1 + stop);
    }

    int ofType(int type) {
        return ofStop(stopCount + type);
    }

    /** Returns by how much a trial's penalty differs from the prediction. */
    double error(RouteTrial trial) {
        return Math.abs(trial.penalty - predict(trial, 0));
    }

    /** Returns whether a trial's penalty is about what the model predicts. */
    boolean explains(RouteTrial trial) {
        return error(trial) <= CLOSE * trial.penalty + 10 * noise();
    }

    private boolean breaksTime() {
        return anyLate || endsLate || hasOvertime;
    }

    /** Returns the noise of the last prediction. */
    double noise() {
        return !isTimed() || (!breaksTime() && loadNoise < timeNoise) ? loadNoise : timeNoise;
    }

    /** Returns the penalty. A limit has a part in it if it is broken, or within so many deviations of that. */
    double predict(RouteTrial trial, double doubt) {
        int[] stops = trial.stops;
        if (late.length < stops.length) {
            late = new boolean[2 * stops.length];
            waits = new boolean[late.length];
        }
        int type = ofType(trial.type);
        double time = values[type + READY];
        double busy = 0;
        double lateness = 0;
        double latestStart = Double.POSITIVE_INFINITY;
        anyLate = false;
        for (int i = 0; i < stops.length; i++) {
            int stop = ofStop(stops[i]);
            double travel = values[PACE] * trial.legs[i];
            time += travel;
            busy += travel;
            double due = values[stop + DUE];
            late[i] = time > due - doubt * filter.deviation(stop + DUE);
            double start = (warps ? due + lateness : late[i] ? time : due) - busy;
            if (start < latestStart) {
                latestStart = start;
                tightest = i;
            }
            if (late[i]) {
                anyLate = true;
                lateness += time - due;
                time = warps ? due : time;
            }
            waits[i] = time <= values[stop + READY] + timeNoise + doubt * filter.deviation(stop + READY);
            double service = values[USUAL_SERVICE] + values[stop + SERVICE];
            time = (waits[i] ? values[stop + READY] : time) + service;
            busy += service;
        }
        double travel = values[PACE] * trial.legs[stops.length];
        time += travel;
        busy += travel;
        endLateness = time - values[type + DUE];
        endsLate = endLateness > -doubt * filter.deviation(type + DUE);
        double span = time + (warps ? lateness : 0) - latestStart;
        tightest = span > busy * (1 + 1e-12) ? tightest : -1;
        overtime = (tightest < 0 ? busy : span) - values[type + DURATION];
        hasOvertime = overtime > -doubt * filter.deviation(type + DURATION);
        double overload = Double.isNaN(loadNoise) ? Double.NaN : overload(trial, LOAD, doubt);
        double secondOverload = hasSecondLoad ? overload(trial, SECOND_LOAD, doubt) : Double.NaN;
        overloaded = !Double.isNaN(overload);
        secondOverloaded = !Double.isNaN(secondOverload);
        work += 2L + stops.length;
        return lateness
                + (endsLate ? values[END_WEIGHT] * endLateness : 0)
                + (hasOvertime ? values[OVERTIME_WEIGHT] * overtime : 0)
                + (overloaded ? overload : 0)
                + (secondOverloaded ? secondOverload : 0);
    }

    /** Returns NaN if the load stays below the capacity by more than so many deviations. */
    private double overload(RouteTrial trial, int kind, double doubt) {
        double overload = -values[ofType(trial.type) + kind];
        double deviation = filter.deviation(ofType(trial.type) + kind);
        for (int stop : trial.stops) {
            overload += values[ofStop(stop) + kind];
            deviation = doubt == 0 ? 0 : Math.max(deviation, filter.deviation(ofStop(stop) + kind));
        }
        return overload > -doubt * deviation ? overload : Double.NaN;
    }

    /** Returns a copy in which each load is cut into two kinds, at random since that is yet to be learnt. */
    PenaltyModel withSecondLoad(RandomGenerator random) {
        PenaltyModel split = new PenaltyModel(this);
        split.hasSecondLoad = true;
        double usual = IntStream.range(0, stopCount)
                .mapToDouble(stop -> values[ofStop(stop) + LOAD])
                .average()
                .orElseThrow();
        for (int group = ofStop(0); group < values.length; group += GROUP) {
            double share = group < ofType(0) ? random.nextDouble(0.3, 0.7) : 0.5;
            split.filter.set(group + LOAD, share * values[group + LOAD], usual / 4, usual);
            split.filter.set(group + SECOND_LOAD, (1 - share) * values[group + LOAD], usual / 4, usual);
        }
        return split;
    }

    /** Goes through these trials several times. */
    void learn(List<RouteTrial> trials, int sweeps, RandomGenerator random, BooleanSupplier terminated) {
        for (int sweep = 0; sweep < sweeps && !terminated.getAsBoolean(); sweep++) {
            for (RouteTrial trial : trials) {
                learn(trial, random);
            }
        }
    }

    /** Corrects the parameters by one trial, and returns whether they were wrong. */
    boolean learn(RouteTrial trial, RandomGenerator random) {
        double residual = trial.penalty - predict(trial, 0);
        if (trial.penalty == 0) {
            // A route that breaks nothing corrects a limit however little its term weighs.
            residual -= (endsLate ? Math.max(0, 1 - values[END_WEIGHT]) * endLateness : 0)
                    + (hasOvertime ? Math.max(0, 1 - values[OVERTIME_WEIGHT]) * overtime : 0);
        }
        if (Math.abs(residual) < noise()) {
            return false;
        } else if (residual > 0
                && isTimed()
                && !waits[0]
                && filter.isFree(ofStop(trial.stops[0]))
                && random.nextInt(REOPENINGS) == 0) {
            // A stop that opens before anyone can come has no part in any prediction, and so would never be corrected.
            values[ofStop(trial.stops[0]) + READY] = values[ofType(trial.type) + READY] + values[PACE] * trial.legs[0];
            filter.widen(ofStop(trial.stops[0]) + READY, WIDENING * residual);
            residual = trial.penalty - predict(trial, 0);
        } else if (residual > 0 && (!(breaksTime() || overloaded || secondOverloaded) || random.nextInt(DOUBTS) == 0)) {
            widen(ofType(trial.type), WIDENING * residual);
            for (int stop : trial.stops) {
                widen(ofStop(stop), WIDENING * residual);
            }
            residual = trial.penalty - predict(trial, LARGEST_DOUBT * random.nextDouble());
        }
        addSlopes(trial, Math.abs(residual) < 2 * CLOSE * trial.penalty);
        filter.correct(residual, noise(), trial.penalty > 0);
        keepPlausible(trial);
        return true;
    }

    private void widen(int group, double deviation) {
        for (int parameter = group; parameter < group + GROUP; parameter++) {
            filter.widen(parameter, deviation);
        }
    }

    /**
     * Goes back along the route, keeping track of how much the penalty depends on the time at each point.
     *
     * @param close whether the prediction is nearly right. Only then are the pace and the weights corrected.
     */
    private void addSlopes(RouteTrial trial, boolean close) {
        int[] stops = trial.stops;
        int type = ofType(trial.type);
        double least = trial.penalty == 0 ? 1 : 0;
        double onEnd = endsLate ? Math.max(least, values[END_WEIGHT]) : 0;
        double onDuration = hasOvertime ? Math.max(least, values[OVERTIME_WEIGHT]) : 0;
        double onTime = onEnd + (tightest >= 0 ? onDuration : 0);
        double onBusy = tightest >= 0 ? 0 : onDuration;
        double onPace = (onTime + onBusy) * trial.legs[stops.length];
        double onServices = 0;
        for (int i = stops.length - 1; i >= 0; i--) {
            int stop = ofStop(stops[i]);
            filter.addSlope(stop + LOAD, overloaded ? 1 : 0);
            filter.addSlope(stop + SECOND_LOAD, secondOverloaded ? 1 : 0);
            filter.addSlope(stop + SERVICE, onTime + onBusy);
            onServices += onTime + onBusy;
            if (waits[i]) {
                filter.addSlope(stop + READY, onTime);
                onTime = 0;
            }
            if (late[i]) {
                double onLateness = warps && tightest >= 0 && i >= tightest ? 1 + onDuration : 1;
                filter.addSlope(stop + DUE, (warps ? onTime : 0) - onLateness);
                onTime = (warps ? 0 : onTime) + onLateness;
            }
            if (i == tightest) {
                onBusy = onDuration;
                onTime -= late[i] && !warps ? onDuration : 0;
                filter.addSlope(stop + DUE, late[i] && !warps ? 0 : -onDuration);
            }
            onPace += (onTime + onBusy) * trial.legs[i];
        }
        filter.addSlope(USUAL_SERVICE, onServices);
        filter.addSlope(type + LOAD, overloaded ? -1 : 0);
        filter.addSlope(type + SECOND_LOAD, secondOverloaded ? -1 : 0);
        filter.addSlope(type + READY, onTime);
        filter.addSlope(type + DUE, -onEnd);
        filter.addSlope(type + DURATION, -onDuration);
        if (close) {
            filter.addSlope(PACE, onPace);
            filter.addSlope(END_WEIGHT, endsLate ? endLateness : 0);
            filter.addSlope(OVERTIME_WEIGHT, hasOvertime ? overtime : 0);
        }
    }

    private void keepPlausible(RouteTrial trial) {
        values[PACE] = Math.max(values[PACE], Double.MIN_NORMAL);
        values[END_WEIGHT] = Math.max(values[END_WEIGHT], 1e-4);
        values[OVERTIME_WEIGHT] = Math.max(values[OVERTIME_WEIGHT], 1e-4);
        values[USUAL_SERVICE] = Math.max(values[USUAL_SERVICE], 0);
        for (int member : trial.stops) {
            int stop = ofStop(member);
            if (values[stop + SERVICE] < -values[USUAL_SERVICE]) {
                values[stop + SERVICE] = -values[USUAL_SERVICE];
            }
            values[stop + LOAD] = Math.max(values[stop + LOAD], 0);
            values[stop + SECOND_LOAD] = Math.max(values[stop + SECOND_LOAD], 0);
            double overlap = values[stop + READY] - values[stop + DUE];
            if (overlap > 0) {
                double ofReady = filter.deviation(stop + READY);
                values[stop + READY] -=
                        overlap * ofReady / (ofReady + filter.deviation(stop + DUE) + Double.MIN_NORMAL);
                values[stop + DUE] = values[stop + READY];
            }
        }
    }

    /** Returns whether a parameter of a stop or type has a part in predictions, and has not been measured exactly. */
    boolean isOpen(int group, int kind) {
        return (kind == LOAD || kind == SECOND_LOAD) ? filter.deviation(group + kind) > 0 : isTimed();
    }

    /** Returns whether a stop's parameters could be true. */
    boolean isPlausible(int stop) {
        int at = ofStop(stop);
        return !(Math.min(values[at + LOAD], values[at + SECOND_LOAD]) < -loadNoise)
                && values[at + READY] <= values[at + DUE]
                && values[at + SERVICE] + values[USUAL_SERVICE] > -timeNoise;
    }

    double earliestArrival(int stop) {
        double earliest = Double.POSITIVE_INFINITY;
        for (int type = 0; type < region.representatives.length; type++) {
            double arrival = values[ofType(type) + READY] + values[PACE] * region.into[stop][region.start(type)];
            earliest = arrival < earliest ? arrival : earliest;
        }
        return earliest;
    }

    /** Opens each side of a stop's window as far as it goes, unless these trials are then explained less well. */
    void loosenWindow(int stop, List<RouteTrial> trials) {
        double latest = IntStream.range(0, region.representatives.length)
                .mapToDouble(type -> values[ofType(type) + DUE])
                .max()
                .orElseThrow();
        suppose(ofStop(stop) + READY, Math.min(values[ofStop(stop) + READY], earliestArrival(stop)), trials);
        suppose(ofStop(stop) + DUE, Math.max(values[ofStop(stop) + DUE], latest), trials);
    }

    /** Lets the vehicles start much earlier and work far longer, unless these trials are then explained less well. */
    void loosenVehicles(List<RouteTrial> trials) {
        for (int type = 0; type < region.representatives.length; type++) {
            int wanted = type;
            List<RouteTrial> own =
                    trials.stream().filter(trial -> trial.type == wanted).toList();
            suppose(ofType(type) + READY, values[ofType(type) + READY] - horizon / 8, own);
            suppose(ofType(type) + DURATION, values[ofType(type) + DURATION] + 10 * horizon, own);
            suppose(ofType(type) + DUE, values[ofType(type) + DUE] + 10 * horizon, own);
        }
    }

    /** Gives a parameter another value, unless these trials are then explained less well. */
    void suppose(int parameter, double supposed, List<RouteTrial> trials) {
        double value = values[parameter];
        double error = error(trials);
        values[parameter] = supposed;
        if (error(trials) > 1.01 * error + timeNoise) {
            values[parameter] = value;
        } else {
            filter.widen(parameter, Math.abs(supposed - value) / 2);
        }
    }

    private double error(List<RouteTrial> trials) {
        double error = 0;
        for (RouteTrial trial : trials) {
            error += error(trial);
        }
        return error;
    }

    /** Keeps the times of a stop or type, as far as they are known, from taking the blame for errors of others. */
    void trustTimes(int group) {
        for (int parameter = group + READY; parameter <= group + SERVICE; parameter++) {
            filter.trust(parameter, TRUST * timeNoise);
        }
    }

    /** Keeps the filter from moving the capacities, which would rise together with the loads for ever. */
    void trustCapacities() {
        for (int type = 0; type < region.representatives.length; type++) {
            for (int parameter : new int[] {ofType(type) + LOAD, ofType(type) + SECOND_LOAD}) {
                if (filter.deviation(parameter) > 0) {
                    filter.set(parameter, values[parameter], loadNoise / TRUST, loadNoise / TRUST);
                }
            }
        }
    }

    /** Writes the parameters as limits that are looser by a multiple of the noise, so that a route right at a limit is allowed. */
    void describe(RouteLimits limits, double looseness) {
        double perTime = 1 / values[PACE];
        double slack = looseness * timeNoise;
        limits.timed = isTimed();
        for (int stop = 0; stop < stopCount; stop++) {
            int at = ofStop(stop);
            limits.loads[stop] = values[at + LOAD];
            limits.secondLoads[stop] = values[at + SECOND_LOAD];
            limits.ready[stop] = (float) (values[at + READY] * perTime);
            limits.due[stop] = (float) ((values[at + DUE] + slack) * perTime);
            limits.service[stop] = (float) (Math.max(0, values[USUAL_SERVICE] + values[at + SERVICE]) * perTime);
        }
        for (int type = 0; type < region.representatives.length; type++) {
            int at = ofType(type);
            limits.capacities[type] =
                    Double.isNaN(loadNoise) ? Double.POSITIVE_INFINITY : values[at + LOAD] + looseness * loadNoise;
            limits.secondCapacities[type] = hasSecondLoad ? values[at + SECOND_LOAD] + looseness * loadNoise : 0;
            limits.longestDurations[type] = (float) ((values[at + DURATION] + slack) * perTime);
            for (int node = region.start(type); node <= region.end(type); node++) {
                limits.ready[node] = (float) (values[at + READY] * perTime);
                limits.due[node] = (float) ((values[at + DUE] + slack) * perTime);
            }
        }
    }
}
