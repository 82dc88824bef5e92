package io.hypertour.jenetics;

import io.hypertour.algorithm.Objective;
import io.hypertour.algorithm.Solution;
import io.jenetics.Gene;
import io.jenetics.Phenotype;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The user's fitness as one search's objective. It remembers the verdicts of the current
 * generation, so that showing the population costs no second evaluation, and the best individual it
 * ever saw. Not thread-safe.
 */
final class Verdicts<G extends Gene<?, G>, C extends Comparable<? super C>> implements Objective {

    private static final int MEMORY = 1 << 14;

    private final Model<G, C> model;
    private final Judge<G, C> judge;

    /** By fingerprint: whole genotypes would fill the heap, and Jenetics hashes one in O(n²). */
    private final Map<Long, C> recent = new HashMap<>();

    private @Nullable Phenotype<G, C> best;
    private long generation = 1;

    Verdicts(Model<G, C> model) {
        this.model = model;
        this.judge = model.judge();
    }

    void enter(long next) {
        generation = next;
        recent.clear();
    }

    @Nullable
    Phenotype<G, C> best() {
        return best;
    }

    @Override
    public double cost(int[] order) {
        Phenotype<G, C> individual = model.phenotype(order, generation);
        Phenotype<G, C> admitted = admit(individual);
        if (admitted == null) {
            return Double.POSITIVE_INFINITY;
        }
        if (admitted.genotype() == individual.genotype() && recent.size() < MEMORY) {
            recent.put(fingerprint(order), admitted.fitness());
        }
        return judge.cost(admitted.fitness());
    }

    /** The individual or its repair, evaluated; null if it is forbidden. */
    @Nullable
    Phenotype<G, C> admit(Phenotype<G, C> individual) {
        Phenotype<G, C> admitted = judge.admit(individual);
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
        C fitness = ofLength != null ? ofLength.apply(solution.cost()) : recent.get(fingerprint(order));
        if (fitness == null || judge.cost(fitness) != solution.cost()) {
            return admit(individual);
        }
        Phenotype<G, C> evaluated = individual.withFitness(fitness);
        offer(evaluated);
        return evaluated;
    }

    private void offer(Phenotype<G, C> individual) {
        if (best == null || judge.compare(individual, best) > 0) {
            best = individual;
        }
    }

    private static long fingerprint(int[] order) {
        long hash = 0;
        for (int city : order) {
            hash = (hash + city + 1) * 0x9E3779B97F4A7C15L;
            hash ^= hash >>> 32;
        }
        return hash;
    }
}
