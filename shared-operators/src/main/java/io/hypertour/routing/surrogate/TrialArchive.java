package io.hypertour.routing.surrogate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.random.RandomGenerator;

/** A {@link PenaltyModel} with some trials of each stop, against which a later correction is checked. */
final class TrialArchive {
    private static final int MOST_PER_STOP = 120;

    final PenaltyModel model;

    private final List<List<RouteTrial>> byStop;
    private final RandomGenerator random;

    TrialArchive(PenaltyModel model, int stopCount, RandomGenerator random) {
        this(model, Collections.nCopies(stopCount, List.of()), random);
    }

    /** Creates a copy that goes on learning by itself. */
    TrialArchive(TrialArchive original, RandomGenerator random) {
        this(new PenaltyModel(original.model), original.byStop, random);
    }

    private TrialArchive(PenaltyModel model, List<List<RouteTrial>> byStop, RandomGenerator random) {
        this.model = model;
        this.byStop = byStop.stream().<List<RouteTrial>>map(ArrayList::new).toList();
        this.random = random;
    }

    void add(RouteTrial trial) {
        for (int stop : trial.stops) {
            List<RouteTrial> trials = byStop.get(stop);
            if (trials.size() < MOST_PER_STOP) {
                trials.add(trial);
            } else {
                trials.set(random.nextInt(MOST_PER_STOP / 2, MOST_PER_STOP), trial);
            }
        }
    }

    /** Changes one parameter so that the model explains a trial. Returns false if each would do more harm than good. */
    boolean correct(RouteTrial trial) {
        ParameterSearch search = new ParameterSearch(model, trial);
        for (int i = 0, first = random.nextInt(trial.stops.length); i < trial.stops.length; i++) {
            int stop = trial.stops[(first + i) % trial.stops.length];
            search.tryStop(stop, byStop.get(stop));
        }
        search.tryVehicle(Arrays.stream(trial.stops)
                .mapToObj(byStop::get)
                .flatMap(List::stream)
                .toList());
        return search.apply();
    }
}
