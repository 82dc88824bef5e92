package io.hypertour.routing.surrogate;

import static io.hypertour.routing.surrogate.PenaltyModel.LOAD;
import static io.hypertour.routing.surrogate.PenaltyModel.ofStop;

import io.hypertour.problem.Permutations;
import io.hypertour.routing.plan.Change.Splice;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * Gives a {@link PenaltyModel} its first loads and capacities. A route that keeps all limits on time and still has a
 * penalty is overloaded, and what the penalty loses without one of its stops is that stop's load. Since the model's times
 * may be wrong, a load counts only once two routes agree on it.
 */
final class LoadSurvey {
    /** If none of the first so many routes has a penalty, there is no capacity that matters. */
    private static final int PATIENCE = 400;

    private static final int PASSES = 2;
    private static final int TRIALS_WITH_BALLAST = 8;
    private static final int BALLASTS = 16;
    private static final int LONGEST_ROUTE = 400;
    private static final int FEWEST_LOADS = 5;

    /** A load is not believed if it is so many times larger than nearly all others. */
    private static final int HEAVIEST = 5;

    /** The share of a usual load that is put down to rounding. */
    private static final double NOISE = 1e-3;

    private final TrialRoutes routes;
    private final PenaltyModel model;
    private final RouteLimits limitsOnTime;

    // By stop: the last load that a route has shown, or NaN, and whether another has shown the same.
    private final double[] loads;
    private final boolean[] confirmed;

    private final List<RouteTrial> broken = new ArrayList<>();
    private final Map<RouteTrial, double[]> shownLoads = new HashMap<>();
    private int size;

    LoadSurvey(TrialRoutes routes, PenaltyModel model, RouteLimits limitsOnTime) {
        this.routes = routes;
        this.model = model;
        this.limitsOnTime = limitsOnTime;
        loads = new double[routes.region.stops.length];
        confirmed = new boolean[loads.length];
        Arrays.fill(loads, Double.NaN);
    }

    /** Returns its trials of whole routes. */
    List<RouteTrial> weigh(PlanShape shape, BooleanSupplier terminated) {
        List<RouteTrial> trials = new ArrayList<>();
        size = 3 * shape.size() / 2 + 2;
        for (int pass = 0; pass < PASSES; pass++) {
            for (int stop : Permutations.random(loads.length, routes.random)) {
                boolean wanted = !confirmed[stop] && (trials.size() < PATIENCE || !broken.isEmpty());
                int type = wanted && !terminated.getAsBoolean() ? routes.begin(stop) : RoutingRegion.NONE;
                if (type != RoutingRegion.NONE) {
                    // Heavy stops overload a route before its time is up.
                    trials.add(weighRouteAround(stop, type, broken.isEmpty() ? 1 : 2 + 2 * pass));
                }
            }
        }
        double[] found = IntStream.range(0, loads.length)
                .filter(stop -> confirmed[stop])
                .mapToDouble(stop -> loads[stop])
                .sorted()
                .toArray();
        if (found.length >= FEWEST_LOADS) {
            double usual = found[found.length / 2];
            double heaviest = HEAVIEST * found[found.length * 19 / 20];
            // A route is taken to be overloaded if it has shown a load that is confirmed.
            broken.removeIf(trial -> !showsLoad(trial));
            double[] deviations = new double[loads.length];
            for (int stop = 0; stop < loads.length; stop++) {
                confirmed[stop] &= loads[stop] <= heaviest;
                deviations[stop] = confirmed[stop] ? 0 : estimate(stop, usual, trials);
            }
            adopt(usual, deviations);
        }
        return trials;
    }

    private RouteTrial weighRouteAround(int first, int type, int draws) {
        int[] stops = routes.compact(type, first, limitsOnTime, size, 0, draws).stops();
        RouteTrial trial = routes.measure(type, stops);
        if (trial.penalty == 0) {
            size = stops.length < size ? size : Math.min(LONGEST_ROUTE, size + 1 + size / 8);
            return trial;
        }
        broken.add(trial);
        double[] shown = new double[stops.length];
        shownLoads.put(trial, shown);
        for (int i = 0; i < stops.length; i++) {
            int stop = stops[i];
            if (!confirmed[stop]) {
                double without = routes.measure(type, new Splice(0, i, i + 1, new int[0]).appliedTo(stops)).penalty;
                double load = trial.penalty - without;
                if (without > 0 && load > 0) {
                    shown[i] = load;
                    confirmed[stop] = Math.abs(load - loads[stop]) <= 1e-6 * load;
                    loads[stop] = load;
                    limitsOnTime.loads[stop] = loads[stop];
                }
            }
        }
        return trial;
    }

    private boolean showsLoad(RouteTrial trial) {
        double[] shown = Objects.requireNonNull(shownLoads.get(trial));
        return IntStream.range(0, shown.length)
                .anyMatch(i -> confirmed[trial.stops[i]]
                        && shown[i] > 0
                        && Math.abs(shown[i] - loads[trial.stops[i]]) <= 1e-6 * shown[i]);
    }

    /**
     * Adds a stop to routes that are overloaded already. That may make them late, so it tells the load only as well as
     * the model knows the times, and three routes must agree. Returns the deviation.
     */
    private double estimate(int stop, double usual, List<RouteTrial> trials) {
        double[] shown = new double[TRIALS_WITH_BALLAST];
        double spread = Double.POSITIVE_INFINITY;
        double load = usual;
        for (int count = 1; count <= shown.length && spread > NOISE * usual; count++) {
            shown[count - 1] = weighWithBallast(stop, trials);
            Arrays.sort(shown, 0, count);
            for (int i = 2; i < count; i++) {
                if (shown[i] - shown[i - 2] < spread && shown[i] > -NOISE * usual) {
                    spread = shown[i] - shown[i - 2];
                    load = shown[i - 1];
                }
            }
        }
        boolean clear = spread < usual / 2;
        loads[stop] = clear ? Math.max(0, load) : usual;
        return clear ? spread + NOISE * usual : usual / 2;
    }

    private double weighWithBallast(int stop, List<RouteTrial> trials) {
        RouteTrial best = null;
        double bestBallast = 0;
        double lowest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < BALLASTS; i++) {
            RouteTrial ballast = broken.get(routes.random.nextInt(broken.size()));
            int at = routes.random.nextInt(ballast.stops.length + 1);
            int[] stops = new Splice(0, at, at, new int[] {stop}).appliedTo(ballast.stops);
            if (routes.mayShare(ballast.type, stops)) {
                RouteTrial trial = new RouteTrial(routes.region, ballast.type, stops, 0);
                double predicted = model.predict(trial, 0);
                if (predicted < lowest) {
                    best = trial;
                    bestBallast = ballast.penalty;
                    lowest = predicted;
                }
            }
        }
        if (best == null) {
            return Double.NaN;
        }
        RouteTrial trial = routes.measure(best.type, best.stops);
        trials.add(trial);
        return trial.penalty - lowest - bestBallast;
    }

    private void adopt(double usual, double[] deviations) {
        model.loadNoise = NOISE * usual;
        for (int stop = 0; stop < loads.length; stop++) {
            boolean agreed = deviations[stop] <= 2 * model.loadNoise;
            model.filter.set(ofStop(stop) + LOAD, loads[stop], deviations[stop], agreed ? deviations[stop] : 2 * usual);
        }
        double[] all = capacitiesShownBy(broken);
        for (int type = 0; type < routes.region.representatives.length; type++) {
            int wanted = type;
            double[] own = capacitiesShownBy(
                    broken.stream().filter(trial -> trial.type == wanted).toList());
            double[] shown = own.length == 0 ? all : own;
            // A route that is late too makes the capacity look smaller than it is.
            double capacity = shown[shown.length * 2 / 3];
            int most = 0;
            for (double candidate : own) {
                int agreeing = (int) Arrays.stream(own)
                        .filter(other -> Math.abs(other - candidate) < model.loadNoise)
                        .count();
                capacity = agreeing > Math.max(most, 2) ? candidate : capacity;
                most = Math.max(most, agreeing);
            }
            boolean exact = most > Math.max(2, own.length / 8);
            model.filter.set(model.ofType(type) + LOAD, capacity, exact ? 0 : usual / 4, exact ? 0 : usual);
        }
    }

    private double[] capacitiesShownBy(List<RouteTrial> trials) {
        return trials.stream()
                .limit(200)
                .mapToDouble(trial -> Arrays.stream(trial.stops)
                                .mapToDouble(stop -> loads[stop])
                                .sum()
                        - trial.penalty)
                .sorted()
                .toArray();
    }
}
