package io.hypertour.jenetics.internal.encoding;

import io.hypertour.annealing.OrderLayout;
import io.jenetics.Chromosome;
import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.util.Factory;
import java.util.Optional;

/** Converts between genotypes and the search's orders of the cities 0..size-1. */
public interface GenotypeEncoding<G extends Gene<?, G>> {

    /** The length of an order. */
    int size();

    /** What the numbers of an order mean. */
    default OrderLayout layout() {
        return OrderLayout.of(size());
    }

    /** Whether the last city is a depot, which leads every order and appears in no genotype. */
    default boolean hasDepot() {
        return false;
    }

    /** Returns a new array; refuses a genotype that is no tour of these cities. */
    int[] order(Genotype<G> genotype);

    Genotype<G> genotype(int[] order);

    /** Another genotype for the same order, if there is one. */
    default Optional<Genotype<G>> synonym(int[] order) {
        return Optional.empty();
    }

    /** A genotype of the factory's shape. Draws no random number if the factory is a genotype. */
    static <G extends Gene<?, G>> Genotype<G> sample(Factory<Genotype<G>> factory) {
        return factory instanceof Genotype<G> genotype ? genotype : factory.newInstance();
    }

    static <G extends Gene<?, G>> Chromosome<G> onlyChromosome(Genotype<G> genotype) {
        if (genotype.length() != 1) {
            throw new IllegalArgumentException("The genotype has "
                    + genotype.length()
                    + " chromosomes, but a tour is one chromosome. Maybe use MemeticSetup without distances"
                    + " or ChoiceFunctionAlterer, which take any number, or aim a LocalSearchAlterer at one"
                    + " of them with PartialAlterer.of(alterer, index).");
        }
        return genotype.chromosome();
    }
}
