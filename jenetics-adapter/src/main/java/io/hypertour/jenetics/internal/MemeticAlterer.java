package io.hypertour.jenetics.internal;

import io.jenetics.AltererResult;
import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import io.jenetics.engine.Constraint;
import io.jenetics.util.ISeq;
import io.jenetics.util.RandomRegistry;
import io.jenetics.util.Seq;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Makes the offspring of an engine with a {@code MemeticSetup}: each generation is one step of a search. An alterer is
 * not told which stream calls it, so each offspring's genotype is a key to the search that made it. Thread-safe.
 */
final class MemeticAlterer<G extends Gene<?, G>, C extends Comparable<? super C>> {

    /** A search and the generation with which its stream goes on. It must hold no key, or neither is ever collected. */
    private record Lineage<G extends Gene<?, G>, C extends Comparable<? super C>>(
            StreamSearch<G, C> search, FitnessEvaluator<G, C> evaluator, AtomicLong next) {}

    private record Origin<G extends Gene<?, G>, C extends Comparable<? super C>>(Lineage<G, C> lineage, C fitness) {}

    private final StreamSettings settings;
    private final WeakIdentityMap<Origin<G, C>> origins = new WeakIdentityMap<>();

    MemeticAlterer(StreamSettings settings) {
        this.settings = settings;
    }

    private List<Lineage<G, C>> lineages(Seq<Phenotype<G, C>> population) {
        return population.stream()
                .map(individual -> origins.get(individual.genotype()))
                .filter(Objects::nonNull)
                .map(Origin::lineage)
                .toList();
    }

    /** The constraint under which some of a population was made, if any was made here. */
    Optional<Constraint<G, C>> constraintOf(Seq<Phenotype<G, C>> population) {
        return lineages(population).stream()
                .findFirst()
                .map(lineage -> lineage.evaluator().constraint());
    }

    /** The evaluator of the search that goes on with this generation, if there is one. */
    Optional<FitnessEvaluator<G, C>> evaluatorOf(Seq<Phenotype<G, C>> population, long generation) {
        return lineages(population).stream()
                .filter(lineage -> lineage.next().get() == generation)
                .findFirst()
                .map(Lineage::evaluator);
    }

    /** Takes evaluated offspring, and asks for a model only if they begin a stream. */
    AltererResult<G, C> alter(Seq<Phenotype<G, C>> offspring, long generation, Supplier<SearchModel<G, C>> model) {
        if (offspring.isEmpty()) {
            return new AltererResult<>(offspring.asISeq(), 0);
        }
        Lineage<G, C> lineage = claim(offspring, generation);
        if (lineage == null) {
            lineage = begin(model.get(), offspring.get(0), generation);
        }
        boolean stale = false;
        List<Phenotype<G, C>> given = new ArrayList<>();
        for (Phenotype<G, C> individual : offspring) {
            Origin<G, C> origin = origins.get(individual.genotype());
            Phenotype<G, C> admitted = lineage.evaluator().admit(individual);
            if (origin != null && origin.lineage() == lineage && admitted != null) {
                stale |= !FitnessEvaluator.hasFitness(individual, origin.fitness());
                origins.put(individual.genotype(), new Origin<>(lineage, admitted.fitness()));
            }
            if (admitted != null) {
                given.add(copy(admitted, admitted.generation()));
            }
        }
        PopulationView.Snapshot<G, C> made = lineage.search().advance(given, stale, offspring.length(), generation);
        List<Phenotype<G, C>> children = new ArrayList<>();
        for (Phenotype<G, C> individual : made.population().isEmpty() ? offspring : made.population()) {
            Phenotype<G, C> child = copy(lineage.evaluator().evaluate(individual), generation);
            origins.put(child.genotype(), new Origin<>(lineage, child.fitness()));
            children.add(child);
        }
        lineage.next().set(generation + 1);
        ISeq<Phenotype<G, C>> filled =
                DistinctEliteSelector.repeat(children, Math.max(children.size(), offspring.length()));
        return new AltererResult<>(filled, made.altered());
    }

    /** Of two streams that go on from one result, only the first gets its search. */
    private @Nullable Lineage<G, C> claim(Seq<Phenotype<G, C>> offspring, long generation) {
        for (Lineage<G, C> lineage : lineages(offspring)) {
            if (lineage.next().compareAndSet(generation, 0)) {
                return lineage;
            }
        }
        return null;
    }

    private Lineage<G, C> begin(SearchModel<G, C> model, Phenotype<G, C> sample, long generation) {
        long seed = RandomRegistry.random().nextLong() + generation;
        StreamSearch<G, C> search =
                VecFitness.isVec(model.evaluator().evaluate(sample).fitness().getClass())
                        ? new ParetoStreamSearch<>(model, settings, seed)
                        : new ScalarStreamSearch<>(model, settings, seed);
        return new Lineage<>(search, model.evaluator(), new AtomicLong());
    }

    /** The same individual with a genotype object of its own. */
    static <G extends Gene<?, G>, C extends Comparable<? super C>> Phenotype<G, C> copy(
            Phenotype<G, C> individual, long generation) {
        return Phenotype.of(Genotype.of(individual.genotype()), generation, individual.fitness());
    }
}
