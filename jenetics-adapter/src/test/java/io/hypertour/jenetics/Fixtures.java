package io.hypertour.jenetics;

import io.jenetics.EnumGene;
import io.jenetics.Genotype;
import io.jenetics.PermutationChromosome;
import io.jenetics.Phenotype;
import io.jenetics.engine.Engine;
import io.jenetics.util.ISeq;
import io.jenetics.util.RandomRegistry;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A user's model, which knows nothing of Hypertour, and independent answers for it. */
final class Fixtures {

    static final Distances<City> DISTANCES = Distances.of(City::distanceTo);

    private Fixtures() {}

    record City(int id, double x, double y) {
        double distanceTo(City other) {
            return Math.hypot(x - other.x, y - other.y);
        }
    }

    static ISeq<City> scattered(int count, long seed) {
        Random random = new Random(seed);
        return IntStream.range(0, count)
                .mapToObj(id -> new City(id, 1000 * random.nextDouble(), 1000 * random.nextDouble()))
                .collect(ISeq.toISeq());
    }

    /** The corners of a regular polygon in random order; the shortest tour is its perimeter. */
    static ISeq<City> circle(int count) {
        List<City> cities = new ArrayList<>();
        for (int id = 0; id < count; id++) {
            double angle = 2 * Math.PI * id / count;
            cities.add(new City(id, 1000 * Math.cos(angle), 1000 * Math.sin(angle)));
        }
        Collections.shuffle(cities, new Random(count));
        return ISeq.of(cities);
    }

    static double perimeter(int count) {
        return count * 2000 * Math.sin(Math.PI / count);
    }

    static double path(List<City> route) {
        double length = 0;
        for (int i = 1; i < route.size(); i++) {
            length += route.get(i - 1).distanceTo(route.get(i));
        }
        return length;
    }

    static double tour(List<City> route) {
        return path(route) + route.get(route.size() - 1).distanceTo(route.get(0));
    }

    static <A> List<A> decode(Genotype<EnumGene<A>> genotype) {
        return genotype.chromosome().stream().map(EnumGene::allele).toList();
    }

    static <A> Genotype<EnumGene<A>> encode(ISeq<A> alleles, int... indices) {
        return Genotype.of(new PermutationChromosome<>(IntStream.of(indices)
                .mapToObj(index -> EnumGene.<A>of(index, alleles))
                .collect(ISeq.toISeq())));
    }

    /** A serial engine over the alleles that maximises, as Jenetics does by default. */
    static <A, C extends Comparable<? super C>> Engine.Builder<EnumGene<A>, C> builder(
            ISeq<A> alleles, Function<List<A>, C> fitness) {
        Function<Genotype<EnumGene<A>>, C> decoding = genotype -> fitness.apply(decode(genotype));
        return Engine.builder(decoding, Genotype.of(PermutationChromosome.<A>of(alleles)))
                .executor(Runnable::run);
    }

    static Engine.Builder<EnumGene<City>, Double> shortestTour(ISeq<City> cities) {
        return builder(cities, Fixtures::tour).minimizing();
    }

    static <A> ISeq<Phenotype<EnumGene<A>, Double>> population(ISeq<A> alleles, int count) {
        return ISeq.of(() -> Phenotype.of(Genotype.of(PermutationChromosome.<A>of(alleles)), 1), count);
    }

    /** The least cost of any order, by trying them all. */
    static <A> double bruteForce(ISeq<A> alleles, ToDoubleFunction<List<A>> cost) {
        return bruteForce(new ArrayList<>(alleles.asList()), 0, cost);
    }

    private static <A> double bruteForce(List<A> order, int fixed, ToDoubleFunction<List<A>> cost) {
        if (fixed == order.size()) {
            return cost.applyAsDouble(order);
        }
        double least = Double.POSITIVE_INFINITY;
        for (int i = fixed; i < order.size(); i++) {
            Collections.swap(order, fixed, i);
            least = Math.min(least, bruteForce(order, fixed + 1, cost));
            Collections.swap(order, fixed, i);
        }
        return least;
    }

    /** Seeds the registry in the one way that every supported Jenetics version has. */
    static void seed(long seed) {
        RandomRegistry.random(new Random(seed));
    }

    static <T> T seeded(long seed, Supplier<T> run) {
        seed(seed);
        return run.get();
    }
}
