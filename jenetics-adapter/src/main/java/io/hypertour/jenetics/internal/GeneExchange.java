package io.hypertour.jenetics.internal;

import io.jenetics.Alterer;
import io.jenetics.AltererResult;
import io.jenetics.Chromosome;
import io.jenetics.EnumGene;
import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.PermutationChromosome;
import io.jenetics.Phenotype;
import io.jenetics.util.MSeq;
import io.jenetics.util.Seq;
import java.util.BitSet;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Changes what no reordering can. In a permutation of a subset it exchanges a member for an absent allele, and in
 * another kind of chromosome beside a permutation it draws one gene anew. Thread-safe.
 */
public final class GeneExchange<G extends Gene<?, G>, C extends Comparable<? super C>> implements Alterer<G, C> {

    /** Without a {@code PermutationChromosome}, the genes of any chromosome may be meant only to change places. */
    public static boolean appliesTo(Genotype<?> genotype) {
        return genotype.stream().anyMatch(chromosome -> chromosome instanceof PermutationChromosome)
                && genotype.stream().anyMatch(GeneExchange::hasAlternatives);
    }

    private static boolean hasAlternatives(Chromosome<?> chromosome) {
        return !(chromosome.gene() instanceof EnumGene<?> gene)
                || chromosome.length() < gene.validAlleles().length();
    }

    @Override
    public AltererResult<G, C> alter(Seq<Phenotype<G, C>> population, long generation) {
        return IndividualAlteration.apply(
                population,
                generation,
                1,
                (i, random) -> exchange(population.get(i).genotype(), random));
    }

    private @Nullable Genotype<G> exchange(Genotype<G> genotype, RandomGenerator random) {
        int[] candidates = IntStream.range(0, genotype.length())
                .filter(index -> hasAlternatives(genotype.get(index)))
                .toArray();
        if (candidates.length == 0) {
            return null;
        }
        int index = candidates[random.nextInt(candidates.length)];
        Chromosome<G> chromosome = genotype.get(index);
        MSeq<G> genes = MSeq.of(chromosome);
        int position = random.nextInt(genes.length());
        G old = genes.get(position);
        genes.set(position, old instanceof EnumGene<?> member ? absent(chromosome, member, random) : old.newInstance());
        MSeq<Chromosome<G>> chromosomes = MSeq.of(genotype);
        chromosomes.set(index, chromosome.newInstance(genes.toISeq()));
        return Genotype.of(chromosomes);
    }

    @SuppressWarnings("unchecked") // The chromosome's genes are EnumGenes of these alleles.
    private G absent(Chromosome<G> chromosome, EnumGene<?> member, RandomGenerator random) {
        BitSet present = new BitSet();
        chromosome.forEach(gene -> present.set(((EnumGene<?>) gene).alleleIndex()));
        int allele = present.nextClearBit(0);
        for (int skip = random.nextInt(member.validAlleles().length() - present.cardinality()); skip > 0; skip--) {
            allele = present.nextClearBit(allele + 1);
        }
        return (G) EnumGene.<Object>of(allele, member.validAlleles());
    }

    @Override
    public String toString() {
        return "exchange";
    }
}
