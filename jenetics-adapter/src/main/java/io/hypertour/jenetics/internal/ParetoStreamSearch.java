package io.hypertour.jenetics.internal;

import io.hypertour.annealing.MoveKinds;
import io.hypertour.annealing.ParetoSearch;
import io.jenetics.Gene;
import io.jenetics.Phenotype;
import io.jenetics.util.ISeq;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;

/** The search for a Pareto front behind a stream whose fitness is a {@code Vec}. Its offspring are the whole front. */
final class ParetoStreamSearch<G extends Gene<?, G>, C extends Comparable<? super C>> implements StreamSearch<G, C> {

    /** A front is thinned to this size, unless the engine asks for more offspring. */
    private static final int LARGEST_FRONT = 100;

    private final SearchModel<G, C> model;
    private final FitnessEvaluator<G, C> evaluator;
    private final ParetoSearch<Phenotype<G, C>> search;
    private long generation;

    ParetoStreamSearch(SearchModel<G, C> model, StreamSettings settings, long seed) {
        this.model = model;
        this.evaluator = model.evaluator();
        this.search = new ParetoSearch<>(
                new FitnessObjective<>(model).hints(),
                model.tsp(),
                new VecJudge(),
                Objects.requireNonNullElse(model.options().selection(), MoveKinds.DEFAULT_SELECTION),
                new SplittableRandom(seed),
                settings.terminated());
    }

    private final class VecJudge implements ParetoSearch.Judge<Phenotype<G, C>> {
        @Override
        public List<Optional<Phenotype<G, C>>> evaluate(List<int[]> orders) {
            return evaluator.admitAll(orders.stream()
                    .map(order -> model.phenotype(order, generation))
                    .toList());
        }

        @Override
        public int dominance(Phenotype<G, C> first, Phenotype<G, C> second) {
            return evaluator.compare(first, second);
        }

        @Override
        public boolean ties(Phenotype<G, C> first, Phenotype<G, C> second) {
            return VecFitness.areEqual(first.fitness(), second.fitness());
        }
    }

    @Override
    public PopulationView.Snapshot<G, C> advance(
            List<Phenotype<G, C>> given, boolean stale, int count, long nextGeneration) {
        generation = nextGeneration;
        if (stale) {
            search.reevaluate();
        }
        given.forEach(individual -> search.offer(model.encoding().order(individual.genotype()), individual));
        int found = search.step();
        ISeq<Phenotype<G, C>> front = ISeq.of(search.front());
        int most = Math.max(count, LARGEST_FRONT);
        if (front.length() > most) {
            front = VecFitness.select(front, most, evaluator.optimize());
            Set<Phenotype<G, C>> kept = Collections.newSetFromMap(new IdentityHashMap<>());
            kept.addAll(front.asList());
            search.retain(kept::contains);
        }
        return new PopulationView.Snapshot<>(front, 0, found);
    }
}
