package io.hypertour.jenetics.internal;

import io.hypertour.algorithm.Objective;
import io.hypertour.algorithm.Task;
import io.hypertour.jenetics.internal.encoding.EncodedRoute;
import io.hypertour.jenetics.internal.encoding.GenotypeEncoding;
import io.hypertour.problem.Tsp;
import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.Optimize;
import io.jenetics.Phenotype;
import io.jenetics.engine.Engine;
import java.util.concurrent.Executor;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The user's problem as a hosted algorithm needs it.
 *
 * @param tsp the distances, if there are any
 * @param fitnessOfLength set only if the fitness is known to be the length in {@code tsp}
 */
public record SearchModel<G extends Gene<?, G>, C extends Comparable<? super C>>(
        FitnessEvaluator<G, C> evaluator,
        GenotypeEncoding<G> encoding,
        @Nullable Tsp tsp,
        @Nullable DoubleFunction<C> fitnessOfLength,
        ModelOptions options) {

    public static <G extends Gene<?, G>, C extends Comparable<? super C>> SearchModel<G, C> guided(
            Engine<G, C> engine, EncodedRoute<G> route) {
        return new SearchModel<>(
                FitnessEvaluator.of(engine).on(route), route.encoding(), route.tsp(), null, optionsOf(engine));
    }

    public static <G extends Gene<?, G>, C extends Comparable<? super C>> SearchModel<G, C> unguided(
            Engine<G, C> engine, GenotypeEncoding<G> encoding) {
        return new SearchModel<>(FitnessEvaluator.of(engine), encoding, null, null, optionsOf(engine));
    }

    public static <G extends Gene<?, G>> SearchModel<G, Double> ofLength(
            Engine<G, Double> engine, EncodedRoute<G> route) {
        return new SearchModel<>(
                FitnessEvaluator.of(engine), route.encoding(), route.tsp(), Double::valueOf, optionsOf(engine));
    }

    private static ModelOptions optionsOf(Engine<?, ?> engine) {
        return new ModelOptions(false, engine.optimize() == Optimize.MAXIMUM, null, null, null);
    }

    /** This model for one stream, which shares a slow fitness with this executor. */
    SearchModel<G, C> on(Executor executor) {
        var own =
                new FitnessEvaluator<>(evaluator.batches().on(executor), evaluator.optimize(), evaluator.constraint());
        return new SearchModel<>(own, encoding, tsp, fitnessOfLength, options);
    }

    /** Whether the search can tell an evaluated individual from a forbidden one. */
    boolean costsFinitely(Phenotype<G, C> individual) {
        return !(individual.fitness() instanceof Number)
                || evaluator.cost(individual.fitness()) < Double.POSITIVE_INFINITY;
    }

    Task task(Objective objective) {
        if (tsp == null) {
            return Task.of(encoding.size(), objective);
        }
        return fitnessOfLength == null ? Task.of(tsp).judgedBy(objective) : Task.of(tsp);
    }

    Phenotype<G, C> phenotype(int[] order, long generation) {
        return Phenotype.of(encoding.genotype(order), generation);
    }

    /** What the constraint makes of a forbidden order, which may be forbidden too. */
    Phenotype<G, C> repair(int[] order, long generation) {
        return evaluator.constraint().repair(phenotype(order, generation), generation);
    }

    /** Refuses a fitness that tells two genotypes of one order apart, since the search would try only one. */
    void requireOnlyOrderCounts(int[] order, long generation) {
        Genotype<G> synonym = encoding.synonym(order).orElse(null);
        if (synonym == null || fitnessOfLength != null) {
            return;
        }
        Phenotype<G, C> usual = phenotype(order, generation);
        Phenotype<G, C> other = Phenotype.of(synonym, generation);
        if (!evaluator.allows(usual) || !evaluator.allows(other)) {
            return;
        }
        C first = evaluator.evaluate(usual).fitness();
        C second = evaluator.evaluate(other).fitness();
        // A noisy fitness, such as a simulation's, differs on the very same keys too.
        if (first.compareTo(second) != 0
                && first.compareTo(evaluator.evaluate(usual).fitness()) == 0
                && second.compareTo(evaluator.evaluate(other).fitness()) == 0) {
            throw new IllegalArgumentException("The fitness is "
                    + first
                    + " and "
                    + second
                    + " for two sets of keys in the same ascending order, but the algorithms search orders, not"
                    + " values. Maybe sort the keys and use only the resulting order, or search the values with"
                    + " Jenetics' numeric alterers.");
        }
    }
}
