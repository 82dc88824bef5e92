package io.hypertour.jenetics.internal;

import io.jenetics.Gene;
import io.jenetics.Phenotype;
import io.jenetics.util.ISeq;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code auto} behind a stream whose fitness has a total order. */
final class ScalarStreamSearch<G extends Gene<?, G>, C extends Comparable<? super C>> implements StreamSearch<G, C> {

    private final SearchModel<G, C> model;
    private final StreamSettings settings;
    private final long seed;
    private @Nullable RunningSearch<G, C> search;

    ScalarStreamSearch(SearchModel<G, C> model, StreamSettings settings, long seed) {
        this.model = model;
        this.settings = settings;
        this.seed = seed;
    }

    @Override
    public PopulationView.Snapshot<G, C> advance(
            List<Phenotype<G, C>> given, boolean stale, int count, long generation) {
        if (search == null) {
            search = new RunningSearch<>(model, settings, given, generation, seed);
        } else {
            search.enter(generation);
            if (stale || given.stream().anyMatch(search::isBeatenBy)) {
                search.revise(given);
            }
        }
        PopulationView.Snapshot<G, C> shown = search.step(generation);
        ISeq<Phenotype<G, C>> all = shown.population();
        return new PopulationView.Snapshot<>(
                all.subSeq(0, Math.min(count, all.length())), shown.invalid(), shown.altered());
    }
}
