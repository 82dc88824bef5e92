package io.hypertour.jenetics.internal.encoding;

import io.hypertour.algorithm.RandomKeys;
import io.jenetics.Chromosome;
import io.jenetics.DoubleChromosome;
import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import io.jenetics.util.ISeq;
import io.jenetics.util.MSeq;
import java.util.Arrays;
import java.util.Optional;

/** Random keys: gene i is the key of city i, and the tour visits the cities by ascending key. */
public final class RandomKeyEncoding implements GenotypeEncoding<DoubleGene> {

    /** Evenly spaced keys, ascending; the city at position i of an order gets the i-th. */
    private final ISeq<DoubleGene> keys;

    public RandomKeyEncoding(int size, double min, double max) {
        MSeq<DoubleGene> ascending = MSeq.ofLength(size);
        double previous = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < size; i++) {
            double share = (i + 0.5) / size;
            double key = min * (1 - share) + max * share;
            if (!(key > previous && key < max)) {
                throw new IllegalArgumentException("The gene range ["
                        + min
                        + ", "
                        + max
                        + ") does not hold "
                        + size
                        + " different keys. Maybe use the range [0, 1).");
            }
            ascending.set(i, DoubleGene.of(key, min, max));
            previous = key;
        }
        this.keys = ascending.toISeq();
    }

    public static RandomKeyEncoding like(Genotype<DoubleGene> sample) {
        Chromosome<DoubleGene> chromosome = GenotypeEncoding.onlyChromosome(sample);
        return new RandomKeyEncoding(
                chromosome.length(), chromosome.gene().min(), chromosome.gene().max());
    }

    @Override
    public int size() {
        return keys.length();
    }

    @Override
    public int[] order(Genotype<DoubleGene> genotype) {
        Chromosome<DoubleGene> chromosome = GenotypeEncoding.onlyChromosome(genotype);
        if (chromosome.length() != size()) {
            throw new IllegalArgumentException("The chromosome has "
                    + chromosome.length()
                    + " keys for "
                    + size()
                    + " cities. Maybe give the DoubleChromosome a fixed length.");
        }
        return RandomKeys.decode(
                chromosome.stream().mapToDouble(DoubleGene::doubleValue).toArray());
    }

    @Override
    public Genotype<DoubleGene> genotype(int[] order) {
        MSeq<DoubleGene> genes = MSeq.ofLength(order.length);
        for (int i = 0; i < order.length; i++) {
            genes.set(order[i], keys.get(i));
        }
        return Genotype.of(DoubleChromosome.of(genes.toISeq()));
    }

    /** The same order in keys that crowd towards the lower end of the range. */
    @Override
    public Optional<Genotype<DoubleGene>> synonym(int[] order) {
        MSeq<DoubleGene> genes = MSeq.ofLength(order.length);
        for (int i = 0; i < order.length; i++) {
            DoubleGene even = keys.get(i);
            double share = (i + 0.5) / order.length;
            double weight = (1 + share) / 2;
            genes.set(order[i], even.newInstance(even.min() * (1 - weight) + even.doubleValue() * weight));
        }
        return Optional.of(Genotype.of(DoubleChromosome.of(genes.toISeq())))
                .filter(genotype -> Arrays.equals(order(genotype), order));
    }
}
