package io.hypertour.jenetics.internal;

import io.jenetics.Gene;
import io.jenetics.Optimize;
import io.jenetics.Phenotype;
import io.jenetics.ext.moea.NSGA2Selector;
import io.jenetics.ext.moea.Vec;
import io.jenetics.util.ISeq;
import io.jenetics.util.Seq;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Every use of jenetics.ext, which only those have whose fitness is its {@code Vec}. */
final class VecFitness {

    private static final String VEC = "io.jenetics.ext.moea.Vec";

    private VecFitness() {}

    /** Goes by name, so that it loads nothing of jenetics.ext. */
    static boolean isVec(Class<?> type) {
        return type.getName().equals(VEC)
                || Arrays.stream(type.getInterfaces()).anyMatch(VecFitness::isVec)
                || (type.getSuperclass() != null && isVec(type.getSuperclass()));
    }

    static boolean areEqual(Object first, Object second) {
        return Linked.areEqual(first, second);
    }

    /** Selects by rank and crowding distance, as NSGA-II does. */
    static <G extends Gene<?, G>, C extends Comparable<? super C>> ISeq<Phenotype<G, C>> select(
            Seq<Phenotype<G, C>> population, int count, Optimize optimize) {
        return Linked.select(population, count, optimize);
    }

    /** A class of its own, which is linked only when there is a {@code Vec}. */
    private static final class Linked {

        @SuppressWarnings("unchecked") // The fitness values of one engine have one type of data.
        private static Vec<Object> vec(Object fitness) {
            return (Vec<Object>) fitness;
        }

        static boolean areEqual(Object first, Object second) {
            return IntStream.range(0, vec(first).length())
                    .allMatch(i -> vec(first).compare(vec(second), i) == 0);
        }

        static <G extends Gene<?, G>, C extends Comparable<? super C>> ISeq<Phenotype<G, C>> select(
                Seq<Phenotype<G, C>> population, int count, Optimize optimize) {
            return new NSGA2Selector<G, C>(
                            (first, second) -> vec(first).dominance(vec(second)),
                            (first, second, index) -> vec(first).compare(vec(second), index),
                            (first, second, index) -> vec(first).distance(vec(second), index),
                            fitness -> vec(fitness).length())
                    .select(population, count, optimize);
        }
    }
}
