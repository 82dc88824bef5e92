package io.hypertour.jenetics.internal.encoding;

import io.hypertour.annealing.OrderLayout;
import io.jenetics.Chromosome;
import io.jenetics.EnumGene;
import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.util.ISeq;
import io.jenetics.util.MSeq;
import java.util.ArrayList;
import java.util.List;

/** A genotype of one or more permutations and any other chromosomes, as the numbers of an {@link OrderLayout}. */
public final class CompositeEncoding<G extends Gene<?, G>> implements GenotypeEncoding<G> {

    private final Genotype<G> sample;
    private final OrderLayout layout;

    /** For each chromosome, where its numbers begin. */
    private final int[] offsets;

    private final List<PermutationEncoding<?>> permutations = new ArrayList<>();

    /** For each item, its gene. */
    private final List<Gene<?, ?>> genes = new ArrayList<>();

    /** For each free value, its scale. */
    private final List<GeneScale> scales = new ArrayList<>();

    public CompositeEncoding(Genotype<G> sample) {
        this.sample = sample;
        offsets = new int[sample.length()];
        for (int index = 0; index < offsets.length; index++) {
            if (sample.get(index).gene() instanceof EnumGene<?> first) {
                PermutationEncoding.requireAll(sample.get(index), first.validAlleles());
                var permutation = new PermutationEncoding<>(first.validAlleles(), false);
                offsets[index] = genes.size();
                permutations.add(permutation);
                genes.addAll(permutation.genes());
            }
        }
        if (permutations.isEmpty()) {
            throw PermutationEncoding.noPermutation(sample.chromosome());
        }
        for (int index = 0; index < offsets.length; index++) {
            if (!(sample.get(index).gene() instanceof EnumGene)) {
                offsets[index] = genes.size() + scales.size();
                sample.get(index).forEach(gene -> scales.add(GeneScale.of(gene)));
            }
        }
        layout = new OrderLayout(
                permutations.stream().map(PermutationEncoding::size).toList(),
                scales.stream().map(GeneScale::levels).toList());
    }

    @Override
    public int size() {
        return genes.size() + scales.size();
    }

    @Override
    public OrderLayout layout() {
        return layout;
    }

    @Override
    public int[] order(Genotype<G> genotype) {
        requireLength("genotype", genotype.length(), sample.length());
        int[] order = new int[size()];
        int permutation = 0;
        for (int index = 0; index < offsets.length; index++) {
            Chromosome<G> chromosome = genotype.get(index);
            requireLength("chromosome", chromosome.length(), sample.get(index).length());
            int offset = offsets[index];
            int[] items =
                    offset < genes.size() ? permutations.get(permutation++).orderOf(chromosome) : null;
            for (int i = 0; i < chromosome.length(); i++) {
                order[offset + i] = items != null
                        ? offset + items[i]
                        : scale(offset + i).level().applyAsInt(chromosome.get(i));
            }
        }
        return order;
    }

    private static void requireLength(String part, int length, int expected) {
        if (length != expected) {
            throw new IllegalArgumentException("A " + part + " has the length " + length + ", but that of the engine's"
                    + " encoding has " + expected + ". Maybe give it a fixed length, or use ChoiceFunctionAlterer.");
        }
    }

    private GeneScale scale(int position) {
        return scales.get(position - genes.size());
    }

    @Override
    @SuppressWarnings("unchecked") // Each gene is of the class that the sample has in its place.
    public Genotype<G> genotype(int[] order) {
        MSeq<Chromosome<G>> chromosomes = MSeq.ofLength(offsets.length);
        for (int index = 0; index < offsets.length; index++) {
            MSeq<G> sequence = MSeq.ofLength(sample.get(index).length());
            for (int i = 0; i < sequence.length(); i++) {
                int position = offsets[index] + i;
                sequence.set(i, (G)
                        (position < genes.size()
                                ? genes.get(order[position])
                                : scale(position).gene().apply(order[position])));
            }
            ISeq<G> sealed = sequence.toISeq();
            chromosomes.set(index, sample.get(index).newInstance(sealed));
        }
        return Genotype.of(chromosomes);
    }
}
