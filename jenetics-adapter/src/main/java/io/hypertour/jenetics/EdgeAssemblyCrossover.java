package io.hypertour.jenetics;

import io.hypertour.jenetics.internal.GenotypeCrossover;
import io.hypertour.jenetics.internal.IndividualAlteration;
import io.jenetics.AbstractAlterer;
import io.jenetics.AltererResult;
import io.jenetics.EnumGene;
import io.jenetics.Phenotype;
import io.jenetics.util.Seq;

/**
 * Edge assembly crossover: an individual takes the edges of a random mate that shorten it most.
 *
 * <pre>{@code
 * builder.alterers(
 *     new EdgeAssemblyCrossover<>(distances, 1.0),
 *     new LocalSearchAlterer<>(LocalSearch.orOpt(), distances, 0.1));
 * }</pre>
 *
 * <p>It works best on a varied population of tours that a local search has already shortened. It knows only distances:
 * the engine evaluates and selects what it returns. An individual that its mate cannot shorten, or that has repeated
 * genes, is left unchanged. Thread-safe.
 *
 * @param <A> the allele type
 * @param <C> the fitness type
 */
public final class EdgeAssemblyCrossover<A, C extends Comparable<? super C>> extends AbstractAlterer<EnumGene<A>, C> {

    private final AlleleCache<A, GenotypeCrossover<EnumGene<A>>> cache;

    /**
     * Creates the alterer, for genotypes that are one permutation of all their valid alleles.
     *
     * @param distances between the alleles
     * @param probability that an individual is crossed
     * @throws IllegalArgumentException unless the probability is from 0 to 1
     */
    public EdgeAssemblyCrossover(Distances<A> distances, double probability) {
        super(IndividualAlteration.requireProbability(probability));
        this.cache = new AlleleCache<>(distances, GenotypeCrossover::new);
    }

    @Override
    public AltererResult<EnumGene<A>, C> alter(Seq<Phenotype<EnumGene<A>, C>> population, long generation) {
        int size = population.length();
        if (size < 2) {
            return new AltererResult<>(population.asISeq(), 0);
        }
        GenotypeCrossover<EnumGene<A>> crossover = cache.to(population.get(0).genotype(), generation);
        return IndividualAlteration.apply(population, generation, probability(), (i, random) -> {
            int mate = (i + 1 + random.nextInt(size - 1)) % size;
            return crossover.cross(
                    population.get(i).genotype(), population.get(mate).genotype(), random);
        });
    }

    @Override
    public String toString() {
        return "EdgeAssemblyCrossover[p=" + probability() + "]";
    }
}
