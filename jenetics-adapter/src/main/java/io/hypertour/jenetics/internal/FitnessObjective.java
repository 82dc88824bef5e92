package io.hypertour.jenetics.internal;

import io.hypertour.algorithm.Objective;
import io.hypertour.algorithm.Solution;
import io.hypertour.annealing.Fingerprints;
import io.hypertour.annealing.RankScale;
import io.hypertour.annealing.SearchHints;
import io.hypertour.annealing.SearchHost;
import io.jenetics.Gene;
import io.jenetics.Phenotype;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The user's fitness function as the objective of one search. It caches the evaluations of the current generation, so
 * that returning the population costs no second evaluation, and keeps the best individual so far. Not thread-safe.
 */
final class FitnessObjective<G extends Gene<?, G>, C extends Comparable<? super C>> implements Objective, SearchHost {

    private static final int MEMORY = 1 << 14;

    private final SearchModel<G, C> model;
    private final FitnessEvaluator<G, C> evaluator;
    private final RankScale<C> ranks;

    /** By fingerprint: whole genotypes would fill the heap, and Jenetics hashes one in O(n²). */
    private final Map<Long, C> recent = new HashMap<>();

    /** Allowed and evaluated individuals that the search has not asked for yet. They do not count as found. */
    private final Map<Long, Phenotype<G, C>> ahead = new HashMap<>();

    private @Nullable Phenotype<G, C> best;
    private long generation = 1;

    FitnessObjective(SearchModel<G, C> model) {
        this.model = model;
        this.evaluator = model.evaluator();
        this.ranks = new RankScale<>((first, second) -> evaluator.optimize().compare(second, first));
    }

    void enter(long next) {
        generation = next;
        recent.clear();
        ahead.clear();
    }

    /** Forgets the best individual, and returns the orders of allowed and evaluated ones that take its place. */
    List<int[]> startFrom(List<Phenotype<G, C>> individuals) {
        best = null;
        List<int[]> orders = new ArrayList<>();
        for (Phenotype<G, C> individual : individuals) {
            int[] order = model.encoding().order(individual.genotype());
            offer(individual);
            ahead.put(Fingerprints.of(order), individual);
            orders.add(order);
        }
        return orders;
    }

    @Nullable
    Phenotype<G, C> best() {
        return best;
    }

    @Override
    public SearchHints hints() {
        return new SearchHints(
                model.encoding().layout(),
                model.options().seeding(),
                model.options().localSearch());
    }

    @Override
    public int width() {
        return evaluator.batches().width();
    }

    @Override
    public void prepare(List<int[]> orders) {
        List<Long> fingerprints = new ArrayList<>();
        List<Phenotype<G, C>> allowed = new ArrayList<>();
        for (int[] order : orders) {
            Phenotype<G, C> individual = model.phenotype(order, generation);
            // A repair may draw random numbers, so it waits until the search asks.
            if (evaluator.allows(individual)) {
                fingerprints.add(Fingerprints.of(order));
                allowed.add(individual);
            }
        }
        ahead.clear();
        List<Phenotype<G, C>> evaluated = evaluator.evaluateAll(allowed);
        for (int i = 0; i < evaluated.size(); i++) {
            ahead.put(fingerprints.get(i), evaluated.get(i));
        }
    }

    @Override
    public double cost(int[] order) {
        C fitness = fitness(order);
        return fitness == null ? Double.POSITIVE_INFINITY : costOf(fitness);
    }

    private @Nullable C fitness(int[] order) {
        long fingerprint = Fingerprints.of(order);
        Phenotype<G, C> individual = ahead.get(fingerprint);
        if (individual != null) {
            offer(individual);
        } else {
            individual = model.phenotype(order, generation);
            Phenotype<G, C> admitted = admit(individual);
            if (admitted == null || admitted.genotype() != individual.genotype()) {
                return admitted == null ? null : admitted.fitness();
            }
            individual = admitted;
        }
        if (recent.size() < MEMORY) {
            recent.put(fingerprint, individual.fitness());
        }
        return individual.fitness();
    }

    /** The fitness as the search wants it: a number, lower being better. */
    private double costOf(C fitness) {
        return model.options().takesAnyComparable() && !(fitness instanceof Number)
                ? ranks.cost(fitness)
                : evaluator.cost(fitness);
    }

    /** The individual or its repair, evaluated; null if it is forbidden. */
    @Nullable
    Phenotype<G, C> admit(Phenotype<G, C> individual) {
        Phenotype<G, C> admitted = evaluator.admit(individual);
        if (admitted != null) {
            offer(admitted);
        }
        return admitted;
    }

    /** A solution as an evaluated phenotype; null if it is forbidden. */
    @Nullable
    Phenotype<G, C> phenotype(Solution solution) {
        int[] order = solution.order();
        Phenotype<G, C> individual = model.phenotype(order, generation);
        DoubleFunction<C> ofLength = model.fitnessOfLength();
        C fitness = ofLength != null ? ofLength.apply(solution.cost()) : recent.get(Fingerprints.of(order));
        // A given individual's real genes lie between the steps of the search, so its order is not quite it.
        if (fitness == null
                || costOf(fitness) != solution.cost()
                || !model.encoding().layout().levels().isEmpty()) {
            return admit(individual);
        }
        Phenotype<G, C> evaluated = individual.withFitness(fitness);
        offer(evaluated);
        return evaluated;
    }

    private void offer(Phenotype<G, C> individual) {
        if (best == null || evaluator.compare(individual, best) > 0) {
            best = individual;
        }
    }
}
