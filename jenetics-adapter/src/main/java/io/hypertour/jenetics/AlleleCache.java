package io.hypertour.jenetics;

import static java.util.Objects.requireNonNull;

import io.hypertour.jenetics.internal.encoding.Alleles;
import io.hypertour.jenetics.internal.encoding.EncodedRoute;
import io.hypertour.jenetics.internal.encoding.PermutationEncoding;
import io.jenetics.EnumGene;
import io.jenetics.Genotype;
import io.jenetics.util.ISeq;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Caches what an alterer prepares for a set of alleles, such as its local search, and prepares it again when a genotype
 * has other alleles. Thread-safe.
 */
final class AlleleCache<A, T> {

    private final Distances<A> distances;
    private final Function<EncodedRoute<EnumGene<A>>, T> preparation;
    private ISeq<A> alleles = ISeq.empty();
    private @Nullable T prepared;

    AlleleCache(Distances<A> distances, Function<EncodedRoute<EnumGene<A>>, T> preparation) {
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
        return Alleles.areSame(alleles, others)
                && (generation > 1
                        || IntStream.range(0, alleles.length()).allMatch(i -> alleles.get(i) == others.get(i)));
    }
}
