package io.hypertour.routing.surrogate;

import static io.hypertour.routing.surrogate.PenaltyModel.DUE;
import static io.hypertour.routing.surrogate.PenaltyModel.DURATION;
import static io.hypertour.routing.surrogate.PenaltyModel.END_WEIGHT;
import static io.hypertour.routing.surrogate.PenaltyModel.OVERTIME_WEIGHT;
import static io.hypertour.routing.surrogate.PenaltyModel.PACE;
import static io.hypertour.routing.surrogate.PenaltyModel.READY;
import static io.hypertour.routing.surrogate.PenaltyModel.SERVICE;
import static io.hypertour.routing.surrogate.PenaltyModel.USUAL_SERVICE;
import static io.hypertour.routing.surrogate.PenaltyModel.ofStop;

import io.hypertour.problem.Permutations;
import io.hypertour.routing.surrogate.PaceSurvey.Pace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Fits the times of a few stops under each reading of the score that its trials suggest, and keeps the best. That settles
 * what all stops have in common, and tells at a small cost whether the penalty is of a kind that can be learnt.
 */
final class PilotFit {
    private static final int STOPS = 40;
    private static final int TRIALS_PER_STOP = 30;
    private static final int SWEEPS = 12;

    // The shares of the trials that a fit must explain to be used, and to end the search for a better one.
    private static final double USABLE = 0.6;
    private static final double CONVINCING = 0.93;

    /** A weight that differs from 1 by less than this is taken to be 1. */
    private static final double SAME_WEIGHT = 0.2;

    /** The share of a typical leg's time that is put down to rounding, unless the trials show more. */
    private static final double NOISE = 1e-3;

    /** The stops whose times have been fitted. */
    int[] stops = {};

    /** The number of stops at which a random route usually breaks a limit on time. */
    int breakingSize;

    final List<RouteTrial> trials = new ArrayList<>();

    private final TrialRoutes routes;
    private final RoutingRegion region;
    private final RandomGenerator random;
    private final PlanShape shape;
    private double longLateness;

    PilotFit(TrialRoutes routes, PlanShape shape) {
        this.routes = routes;
        this.shape = shape;
        region = routes.region;
        random = routes.random;
    }

    /** Returns null if the order of stops matters and no reading fits. */
    @Nullable
    PenaltyModel fit(BooleanSupplier terminated) {
        PaceSurvey survey = new PaceSurvey(routes, shape, terminated);
        List<Pace> paces = survey.paces();
        if (paces.isEmpty()) {
            return survey.firstBreaks.isEmpty() ? PenaltyModel.untimed(region) : null;
        }
        drawTrials(survey, terminated);
        PenaltyModel best = null;
        double bestShare = USABLE;
        for (int i = 0; i < 2 * paces.size() && bestShare < CONVINCING && !terminated.getAsBoolean(); i++) {
            PenaltyModel model = prior(paces.get(i / 2), i % 2 == 1);
            double share = release(model);
            best = share > bestShare ? model : best;
            bestShare = Math.max(share, bestShare);
        }
        if (best != null) {
            settle(best);
        }
        return best;
    }

    private void drawTrials(PaceSurvey survey, BooleanSupplier terminated) {
        int count = survey.firstBreaks.size();
        breakingSize = survey.firstBreaks.stream()
                .mapToInt(trial -> trial.stops.length)
                .sorted()
                .toArray()[count / 4];
        longLateness = survey.firstBreaks.stream()
                .mapToDouble(trial -> trial.penalty)
                .sorted()
                .toArray()[count * 9 / 10];
        int[] all = Permutations.random(region.stops.length, random);
        // The routes that are latest have stops that open very late or close very early, which show most of the others.
        IntStream extreme = survey.firstBreaks.stream()
                .sorted(Comparator.comparingDouble(trial -> -trial.penalty))
                .flatMapToInt(trial -> Arrays.stream(trial.stops))
                .distinct()
                .limit(STOPS / 2);
        stops = IntStream.concat(extreme, Arrays.stream(all))
                .distinct()
                .limit(Math.max(STOPS, 2L * breakingSize))
                .toArray();
        for (int i = 0; i < TRIALS_PER_STOP * stops.length && !terminated.getAsBoolean(); i++) {
            int first = stops[i % stops.length];
            int type = routes.begin(first);
            if (type != RoutingRegion.NONE) {
                int size = 2 + random.nextInt(Math.max(shape.lightRoute() - 1, Math.max(3, breakingSize + 1)));
                trials.add(routes.measure(type, routes.random(type, first, stops, size)));
            }
        }
    }

    /** Trains the windows first, then also each stop's service time, and last the weights. */
    private double release(PenaltyModel model) {
        ParameterFilter filter = model.filter;
        double service = filter.values[USUAL_SERVICE];
        train(model);
        service = Math.max(service, filter.values[USUAL_SERVICE]);
        for (int stop : stops) {
            filter.set(ofStop(stop) + SERVICE, 0, service / 8, service);
        }
        double share = train(model);
        for (double before = 0; share < CONVINCING && share > before + 0.03; ) {
            before = share;
            share = train(model);
        }
        if (share < CONVINCING) {
            filter.set(END_WEIGHT, 1, 0.01, 0.05);
            filter.set(OVERTIME_WEIGHT, 1, 0.01, 0.05);
            train(model);
            share = train(model);
        }
        return share;
    }

    /** Fixes what all stops share, which their trials would otherwise blur, and starts each at the usual service time. */
    private void settle(PenaltyModel model) {
        ParameterFilter filter = model.filter;
        double[] values = filter.values;
        for (int weight : new int[] {END_WEIGHT, OVERTIME_WEIGHT}) {
            if (Math.abs(values[weight] - 1) < SAME_WEIGHT) {
                filter.set(weight, 1, 0, 0);
            }
        }
        train(model);
        double[] errors = trials.stream()
                .filter(trial -> trial.penalty > 0)
                .mapToDouble(model::error)
                .sorted()
                .toArray();
        model.timeNoise = Math.max(model.timeNoise, errors[errors.length / 2] / 4);
        double lastDue = Arrays.stream(stops)
                .mapToDouble(stop -> values[ofStop(stop) + DUE])
                .max()
                .orElseThrow();
        model.horizon = Math.abs(Math.min(lastDue, values[model.ofType(0) + DUE]) - values[model.ofType(0) + READY]);
        model.loosenVehicles(trials);
        Arrays.stream(stops)
                .forEach(stop -> model.loosenWindow(
                        stop,
                        trials.stream()
                                .filter(trial -> Arrays.stream(trial.stops).anyMatch(other -> other == stop))
                                .toList()));
        double[] own = Arrays.stream(stops)
                .mapToDouble(stop -> values[ofStop(stop) + SERVICE])
                .sorted()
                .toArray();
        double median = own[own.length / 2];
        double spread = own[own.length * 3 / 4] - own[own.length / 4] + model.timeNoise;
        double usual = values[USUAL_SERVICE] + median;
        filter.set(USUAL_SERVICE, usual, model.timeNoise, model.timeNoise);
        for (int stop = 0; stop < region.stops.length; stop++) {
            int member = stop;
            boolean piloted = Arrays.stream(stops).anyMatch(other -> other == member);
            int service = ofStop(stop) + SERVICE;
            filter.set(
                    service,
                    piloted ? values[service] - median : 0,
                    piloted ? Math.min(spread, filter.deviation(service)) : spread,
                    2 * spread + usual / 100);
        }
    }

    /** Windows start out too tight, since only a limit that has a part in a prediction is corrected. */
    private PenaltyModel prior(Pace found, boolean warps) {
        double pace = found.value();
        double horizon = Math.max(2 * pace * shape.length(), longLateness);
        double service = 0.2 * horizon / shape.size();
        PenaltyModel model = new PenaltyModel(region, warps);
        model.timeNoise = NOISE * pace * shape.leg();
        ParameterFilter filter = model.filter;
        filter.set(PACE, pace, found.exact() ? 0 : pace / 2000, pace / 1000);
        filter.set(END_WEIGHT, 1, 0, 0);
        filter.set(OVERTIME_WEIGHT, 1, 0, 0);
        filter.set(USUAL_SERVICE, service, service / 5, service);
        for (int stop = 0; stop < region.stops.length; stop++) {
            filter.set(ofStop(stop) + READY, 0.4 * horizon, 0.4 * horizon, 2 * horizon);
            filter.set(ofStop(stop) + DUE, 0.6 * horizon, 0.4 * horizon, 2 * horizon);
        }
        for (int type = 0; type < region.representatives.length; type++) {
            filter.set(model.ofType(type) + READY, 0, horizon / 20, horizon / 20);
            filter.set(model.ofType(type) + DUE, 1.5 * horizon, horizon / 10, horizon);
            filter.set(model.ofType(type) + DURATION, horizon, horizon / 10, horizon);
        }
        return model;
    }

    /** Returns the share of the broken routes that the model explains in the end. */
    private double train(PenaltyModel model) {
        model.learn(trials, SWEEPS, random, () -> false);
        List<RouteTrial> broken =
                trials.stream().filter(trial -> trial.penalty > 0).toList();
        return (double) broken.stream()
                        .filter(trial -> model.error(trial) < 0.01 * trial.penalty + 100 * model.timeNoise)
                        .count()
                / (broken.size() + 1);
    }
}
