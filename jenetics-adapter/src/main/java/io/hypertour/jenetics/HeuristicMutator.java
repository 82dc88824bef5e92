package io.hypertour.jenetics;

import static java.util.Objects.requireNonNull;

import io.hypertour.jenetics.internal.IndividualAlteration;
import io.hypertour.operator.Edit;
import io.hypertour.operator.Operator;
import io.jenetics.AbstractAlterer;
import io.jenetics.AltererResult;
import io.jenetics.Chromosome;
import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import io.jenetics.util.MSeq;
import io.jenetics.util.Seq;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Mutates individuals with one of the ten low-level heuristics, or with an operator of your own.
 *
 * <pre>{@code
 * builder.alterers(new HeuristicMutator<>(Heuristic.RRS, 0.3), new PartiallyMatchedCrossover<>(0.2));
 *
 * before  0 1 [2 3 4 5] 6 7
 * after   0 1 [5 4 3 2] 6 7     RRS reverses a random subsequence
 * }</pre>
 *
 * <p>A chosen individual gets exactly one edit, in one of its chromosomes, at a cost linear in that
 * chromosome's length. Genes only change places, so any gene type works and a permutation of a
 * subset keeps its members. It moves a fixed stop too, unless the engine has {@link Distances#fixedStops}.
 * Thread-safe if the operator is; the ten heuristics are.
 *
 * @param <G> the gene type
 * @param <C> the fitness type
 */
public final class HeuristicMutator<G extends Gene<?, G>, C extends Comparable<? super C>>
        extends AbstractAlterer<G, C> {

    private final Operator operator;

    /**
     * Creates a mutator.
     *
     * @param operator draws the edit
     * @param probability that an individual is mutated; unlike {@code SwapMutator}'s, it is not a rate per gene
     * @throws IllegalArgumentException unless the probability is from 0 to 1
     */
    public HeuristicMutator(Operator operator, double probability) {
        super(IndividualAlteration.requireProbability(probability));
        this.operator = requireNonNull(operator, "operator");
    }

    @Override
    public AltererResult<G, C> alter(Seq<Phenotype<G, C>> population, long generation) {
        Edit edit = new Edit();
        return IndividualAlteration.apply(
                population,
                generation,
                probability(),
                (i, random) -> mutate(population.get(i).genotype(), edit, random));
    }

    private @Nullable Genotype<G> mutate(Genotype<G> genotype, Edit edit, RandomGenerator random) {
        int index = genotype.length() == 1 ? 0 : random.nextInt(genotype.length());
        Chromosome<G> chromosome = genotype.get(index);
        operator.draw(chromosome.length(), random, edit);
        if (!changesAnything(edit)) {
            return null;
        }
        MSeq<Chromosome<G>> chromosomes = MSeq.of(genotype);
        chromosomes.set(index, apply(edit, chromosome));
        return Genotype.of(chromosomes);
    }

    private static boolean changesAnything(Edit edit) {
        for (int position = edit.from(); position < edit.to(); position++) {
            if (edit.source(position) != position) {
                return true;
            }
        }
        return false;
    }

    private Chromosome<G> apply(Edit edit, Chromosome<G> chromosome) {
        int from = edit.from();
        int to = edit.to();
        MSeq<G> genes = MSeq.ofLength(chromosome.length());
        for (int i = 0; i < genes.length(); i++) {
            genes.set(i, chromosome.get(i >= from && i < to ? edit.source(i) : i));
        }
        return chromosome.newInstance(genes.toISeq());
    }

    String name() {
        return operator.name();
    }

    @Override
    public String toString() {
        return "HeuristicMutator[" + name() + ", p=" + probability() + "]";
    }
}
