package io.hypertour.jenetics.internal.encoding;

import io.jenetics.Chromosome;
import io.jenetics.EnumGene;
import io.jenetics.Genotype;
import io.jenetics.PermutationChromosome;
import io.jenetics.util.ISeq;
import io.jenetics.util.MSeq;
import java.util.List;
import java.util.stream.IntStream;

/** City i is the i-th valid allele, so alleles need no {@code hashCode} and may equal each other. */
public final class PermutationEncoding<A> implements GenotypeEncoding<EnumGene<A>> {

    private final ISeq<A> alleles;
    private final List<EnumGene<A>> genes;
    private final int depots;

    /** The last sequence that was seen to hold these alleles, since recognising a copy is slow. */
    private volatile ISeq<?> recognised;

    public PermutationEncoding(ISeq<A> alleles, boolean hasDepot) {
        this.alleles = alleles;
        this.recognised = alleles;
        this.genes =
                IntStream.range(0, alleles.length()).mapToObj(this::newGene).toList();
        this.depots = hasDepot ? 1 : 0;
    }

    private EnumGene<A> newGene(int city) {
        return EnumGene.<A>of(city, alleles);
    }

    List<EnumGene<A>> genes() {
        return genes;
    }

    /** The valid alleles of a genotype that is one permutation of all of them. */
    public static <A> ISeq<A> allelesOf(Genotype<EnumGene<A>> genotype) {
        Chromosome<EnumGene<A>> chromosome = GenotypeEncoding.onlyChromosome(genotype);
        requireAll(chromosome, enumGene(chromosome, 0).validAlleles());
        return chromosome.gene().validAlleles();
    }

    /** A genotype that mixes kinds of chromosomes has been cast, so its type says nothing. */
    private static EnumGene<?> enumGene(Chromosome<?> chromosome, int index) {
        if (chromosome.get(index) instanceof EnumGene<?> gene) {
            return gene;
        }
        throw noPermutation(chromosome);
    }

    static IllegalArgumentException noPermutation(Chromosome<?> chromosome) {
        return new IllegalArgumentException("The chromosome is a "
                + chromosome.getClass().getName()
                + " where a permutation is needed. Maybe use a PermutationChromosome, or ChoiceFunctionAlterer, which"
                + " takes any.");
    }

    static void requireAll(Chromosome<?> chromosome, ISeq<?> alleles) {
        if (chromosome.length() != alleles.length()) {
            throw new IllegalArgumentException("The chromosome has "
                    + chromosome.length()
                    + " genes for "
                    + alleles.length()
                    + " valid alleles, but a tour visits each allele once. Maybe build it from the"
                    + " alleles to visit only, or search a subset with ChoiceFunctionAlterer.");
        }
    }

    @Override
    public int size() {
        return alleles.length() + depots;
    }

    @Override
    public boolean hasDepot() {
        return depots > 0;
    }

    @Override
    public int[] order(Genotype<EnumGene<A>> genotype) {
        return orderOf(GenotypeEncoding.onlyChromosome(genotype));
    }

    int[] orderOf(Chromosome<?> chromosome) {
        ISeq<?> others = enumGene(chromosome, 0).validAlleles();
        requireAll(chromosome, others);
        // Jenetics' equals tests identity first, which is the usual case.
        if (others != recognised && !Alleles.areSame(alleles, others)) {
            throw new IllegalArgumentException(
                    "A genotype has other valid alleles than the engine's encoding, or has them in another"
                            + " order. Maybe build all chromosomes from one ISeq of alleles, for example with"
                            + " the codec's encode method.");
        }
        if (others != alleles) {
            recognised = others;
        }
        int count = alleles.length();
        int[] order = new int[count + depots];
        if (depots > 0) {
            order[0] = count;
        }
        boolean[] seen = new boolean[count];
        for (int i = 0; i < count; i++) {
            int city = enumGene(chromosome, i).alleleIndex();
            if (seen[city]) {
                throw new IllegalArgumentException("The gene ("
                        + alleles.get(city)
                        + ") is repeated at position "
                        + i
                        + ", so the chromosome is no permutation. Maybe it comes from Mutator or"
                        + " SinglePointCrossover, Jenetics' default alterers; HeuristicMutator, SwapMutator"
                        + " and PartiallyMatchedCrossover keep permutations.");
            }
            seen[city] = true;
            order[i + depots] = city;
        }
        return order;
    }

    @Override
    public Genotype<EnumGene<A>> genotype(int[] order) {
        MSeq<EnumGene<A>> sequence = MSeq.ofLength(order.length - depots);
        for (int i = depots; i < order.length; i++) {
            sequence.set(i - depots, genes.get(order[i]));
        }
        return Genotype.of(new PermutationChromosome<>(sequence.toISeq()));
    }
}
