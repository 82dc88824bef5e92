package io.hypertour.jenetics;

import static java.util.Objects.requireNonNull;

import io.jenetics.EnumGene;
import io.jenetics.Genotype;
import io.jenetics.util.ISeq;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What an alterer has prepared for the alleles that it meets, kept until it meets others. Thread-safe. */
final class Binding<A, T> {

    private final Distances<A> distances;
    private final Function<Route<EnumGene<A>>, T> preparation;
    private ISeq<A> alleles = ISeq.empty();
    private @Nullable T prepared;

    Binding(Distances<A> distances, Function<Route<EnumGene<A>>, T> preparation) {
        this.distances = requireNonNull(distances, "distances");
        this.preparation = preparation;
    }

    synchronized T to(Genotype<EnumGene<A>> sample, long generation) {
        ISeq<A> others = PermutationEncoding.allelesOf(sample);
        T result = prepared;
        if (result == null || !serves(others, generation)) {
            result = preparation.apply(distances.bind(sample));
            prepared = result;
            alleles = others;
        }
        return result;
    }

    /** A new stream may bring other objects that equal the old ones, such as stops that have moved. */
    private boolean serves(ISeq<A> others, long generation) {
        return alleles.equals(others)
                && (generation > 1
                        || IntStream.range(0, alleles.length()).allMatch(i -> alleles.get(i) == others.get(i)));
    }
}
