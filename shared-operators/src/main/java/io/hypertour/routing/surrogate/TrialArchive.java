package io.hypertour.routing.surrogate;

import io.hypertour.problem.Permutations;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;

/** A {@link PenaltyModel} with some trials of each stop and type, against which a correction is checked. */
final class TrialArchive {

    private static final int MOST_PER_STOP = 120;
    private static final int MOST_PER_TYPE = 600;

    /** A prediction is wrong if it errs by more than so many times the noise. */
    private static final double TOLERANCE = 10;

    final PenaltyModel model;

    /** The lists of the stops, then those of the types. */
    private final List<List<RouteTrial>> lists;

    private final int stopCount;
    private final RandomGenerator random;
    private int listed;

    TrialArchive(PenaltyModel model, RoutingRegion region, RandomGenerator random) {
        this(
                model,
                region.stops.length,
                Collections.nCopies(region.stops.length + region.representatives.length, List.of()),
                random);
    }

    /** Creates a copy that goes on learning by itself. */
    TrialArchive(TrialArchive original, RandomGenerator random) {
        this(new PenaltyModel(original.model), original.stopCount, original.lists, random);
    }

    private TrialArchive(PenaltyModel model, int stopCount, List<List<RouteTrial>> lists, RandomGenerator random) {
        this.model = model;
        this.stopCount = stopCount;
        this.lists = lists.stream().<List<RouteTrial>>map(ArrayList::new).toList();
        this.random = random;
    }

    void add(RouteTrial trial) {
        for (int stop : trial.stops) {
            add(trial, lists.get(stop), MOST_PER_STOP);
        }
        add(trial, lists.get(stopCount + trial.type), MOST_PER_TYPE);
    }

    private void add(RouteTrial trial, List<RouteTrial> trials, int most) {
        if (trials.size() < most) {
            trials.add(trial);
        } else {
            // A penalty tells more than its absence, and the search meets far more routes without one.
            int index = random.nextInt(most / 3, most);
            if (trial.penalty > 0 || trials.get(index).penalty == 0 || index % 2 == 0) {
                trials.set(index, trial);
            }
        }
    }

    /** Changes one parameter so that the model explains a trial. Returns false if each would do more harm than good. */
    boolean correct(RouteTrial trial) {
        return correct(trial, new ParameterSearch(model, trial));
    }

    private boolean correct(RouteTrial trial, ParameterSearch search) {
        for (int i = 0, first = random.nextInt(trial.stops.length); i < trial.stops.length; i++) {
            int stop = trial.stops[(first + i) % trial.stops.length];
            search.tryStop(stop, lists.get(stop));
        }
        search.tryVehicle(lists.get(stopCount + trial.type));
        return search.apply();
    }

    /**
     * Corrects the model by the trials that it gets wrong, with at most about this much work.
     *
     * @param trials all that have been made, in the same order on each call. The new ones are added.
     */
    void correctAll(List<RouteTrial> trials, long work, BooleanSupplier terminated) {
        trials.subList(listed, trials.size()).forEach(this::add);
        listed = trials.size();
        long end = model.work + work;
        for (int index : Permutations.random(trials.size(), random)) {
            RouteTrial trial = trials.get(index);
            if (model.work > end) {
                break;
            } else if (model.error(trial) > TOLERANCE * model.noise() && !terminated.getAsBoolean()) {
                correct(trial, new ParameterSearch(model, trial).withWitness());
            }
        }
    }

    /** Opens each window as far as the trials allow. A window that is too wide is soon corrected, a narrow one never. */
    void loosenWindows() {
        for (int stop = 0; stop < stopCount; stop++) {
            model.loosenWindow(stop, lists.get(stop));
        }
    }
}
