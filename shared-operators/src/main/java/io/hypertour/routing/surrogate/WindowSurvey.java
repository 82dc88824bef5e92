package io.hypertour.routing.surrogate;

import static io.hypertour.routing.surrogate.PenaltyModel.DUE;
import static io.hypertour.routing.surrogate.PenaltyModel.PACE;
import static io.hypertour.routing.surrogate.PenaltyModel.READY;
import static io.hypertour.routing.surrogate.PenaltyModel.SERVICE;
import static io.hypertour.routing.surrogate.PenaltyModel.USUAL_SERVICE;
import static io.hypertour.routing.surrogate.PenaltyModel.ofStop;

import io.hypertour.problem.Permutations;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Learns the window and service time of one stop after the other, from short routes with stops that are known already.
 * Only that stop's parameters may change meanwhile, so a few trials settle them.
 */
final class WindowSurvey {
    // A stop gets trials in batches of one for each pattern, until so many in a row have been predicted.
    private static final int PREDICTED_IN_A_ROW = 6;
    private static final int MOST_BATCHES = 6;
    private static final int SWEEPS_PER_BATCH = 10;

    /** A prediction counts if it errs by less than so many times the noise. */
    private static final double TOLERANCE = 300;

    // A stop may fail for a limit of the vehicles that the pilot has not met. So all parameters learn together after
    // the first stops, and those that failed are tried again in the end.
    private static final int FIRST_STOPS = 60;
    private static final int FIRST_SWEEPS = 12;

    /** The work of those corrections for each known stop, in units of about 10 ns. */
    private static final int WORK_PER_STOP = 5_000;

    private final PenaltyModel model;
    private final RoutingRegion region;
    private final RandomGenerator random;
    private final WindowRoutes windows;
    private final List<RouteTrial> trials;
    private final BooleanSupplier terminated;
    private final Map<Integer, List<RouteTrial>> ownTrials = new HashMap<>();
    private final TrialArchive archive;
    private final BitSet known = new BitSet();

    /** The service time that a stop is allowed once it has proved unlike the others. */
    private final double unusualService;

    /** Its trials are added to those of the pilot. */
    WindowSurvey(
            TrialRoutes routes, PlanShape shape, PilotFit pilot, TrialArchive archive, BooleanSupplier terminated) {
        this.archive = archive;
        model = archive.model;
        this.terminated = terminated;
        region = routes.region;
        random = routes.random;
        trials = pilot.trials;
        windows = new WindowRoutes(routes, model, Math.max(pilot.breakingSize + 2, shape.lightRoute()));
        unusualService = model.filter.values[USUAL_SERVICE] + model.filter.values[PACE] * shape.leg();
        Arrays.stream(pilot.stops).forEach(this::addKnown);
    }

    private void addKnown(int stop) {
        if (!known.get(stop)) {
            known.set(stop);
            windows.addKnown(stop);
        }
    }

    void learnAll() {
        int[] stops = Permutations.random(region.stops.length, random);
        for (int from = 0, to = FIRST_STOPS; from < stops.length; from = to, to *= 3) {
            learn(Arrays.copyOfRange(stops, from, Math.min(to, stops.length)), from == 0 ? FIRST_SWEEPS : 0);
        }
        learn(Arrays.stream(stops).filter(stop -> !known.get(stop)).toArray(), 0);
        IntStream.range(0, region.representatives.length).forEach(this::supposeStart);
        supposeUsualWidths();
    }

    /** Stops that seem to open just when a vehicle could reach them from the same start show that this is the start. */
    private void supposeStart(int type) {
        double[] values = model.filter.values;
        int start = model.ofType(type) + READY;
        double tolerance = TOLERANCE * model.timeNoise;
        double[] starts = known.stream()
                .mapToDouble(
                        stop -> values[ofStop(stop) + READY] - values[PACE] * region.into[stop][region.start(type)])
                .filter(time -> time > values[start] + tolerance)
                .sorted()
                .toArray();
        for (int i = 2; i < starts.length; i++) {
            if (starts[i] - starts[i - 2] < tolerance / 10) {
                model.suppose(
                        start,
                        starts[i - 1],
                        trials.stream().filter(trial -> trial.type == type).toList());
                return;
            }
        }
    }

    /** When the very first stops open shows in no short route. If the other windows are alike, so are theirs. */
    private void supposeUsualWidths() {
        double[] values = model.filter.values;
        IntPredicate opens =
                stop -> values[ofStop(stop) + READY] > model.earliestArrival(stop) + TOLERANCE * model.timeNoise;
        double[] widths = known.stream()
                .filter(opens)
                .mapToDouble(stop -> values[ofStop(stop) + DUE] - values[ofStop(stop) + READY])
                .sorted()
                .toArray();
        if (widths.length > 0 && widths[widths.length * 3 / 4] < 1.1 * widths[widths.length / 4]) {
            ownTrials.forEach((stop, own) -> {
                double ready = values[ofStop(stop) + DUE] - widths[widths.length / 2];
                if (!opens.test(stop) && ready > values[ofStop(stop) + READY]) {
                    model.suppose(ofStop(stop) + READY, ready, own);
                }
            });
        }
    }

    private boolean isPredicted(@Nullable RouteTrial trial) {
        if (trial == null) {
            return false;
        }
        trials.add(trial);
        return model.error(trial) < TOLERANCE * model.timeNoise;
    }

    /** Learns these stops, and then lets the trials of all stops correct those that have helped. */
    private void learn(int[] stops, int sweeps) {
        for (int stop : stops) {
            if (!terminated.getAsBoolean() && learn(stop)) {
                addKnown(stop);
            }
        }
        known.stream().forEach(stop -> model.trustTimes(ofStop(stop)));
        model.learn(trials, sweeps, random, terminated);
        archive.correctAll(trials, WORK_PER_STOP * (100L + known.cardinality()), terminated);
        IntStream.range(0, region.representatives.length).forEach(type -> model.trustTimes(model.ofType(type)));
    }

    private boolean learn(int stop) {
        int first = trials.size();
        int predicted = 0;
        ParameterFilter filter = model.filter;
        filter.confineTo(ofStop(stop), ofStop(stop + 1));
        Optional.ofNullable(windows.tryBeforeAnEarlyStop(stop)).ifPresent(trials::add);
        for (int batch = 0; batch < MOST_BATCHES && predicted < PREDICTED_IN_A_ROW; batch++) {
            int service = ofStop(stop) + SERVICE;
            if (batch == MOST_BATCHES - 2 && predicted == 0) {
                filter.set(service, filter.values[service], unusualService / 4, unusualService);
            }
            for (int pattern = 0; pattern < WindowRoutes.PATTERNS; pattern++) {
                predicted = isPredicted(windows.tryWith(stop, pattern)) ? predicted + 1 : 0;
            }
            List<RouteTrial> own = trials.subList(first, trials.size());
            model.learn(own, SWEEPS_PER_BATCH, random, () -> false);
            for (RouteTrial trial : own) {
                if (model.error(trial) > TOLERANCE * model.timeNoise) {
                    new ParameterSearch(model, trial).tryStop(stop, own).apply();
                }
            }
        }
        ownTrials.put(stop, List.copyOf(trials.subList(first, trials.size())));
        model.loosenWindow(stop, trials.subList(first, trials.size()));
        filter.confineTo(0, Integer.MAX_VALUE);
        return predicted >= WindowRoutes.PATTERNS;
    }
}
