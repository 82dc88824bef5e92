package io.hypertour.jenetics;

import static java.util.Objects.requireNonNull;

import io.hypertour.construction.Construction;
import io.hypertour.jenetics.internal.encoding.AlleleEnds;
import io.hypertour.jenetics.internal.encoding.EncodedRoute;
import io.hypertour.jenetics.internal.encoding.GenotypeEncoding;
import io.hypertour.jenetics.internal.encoding.PermutationEncoding;
import io.hypertour.problem.Tsp;
import io.jenetics.EnumGene;
import io.jenetics.Genotype;
import io.jenetics.engine.Engine;
import io.jenetics.util.Factory;
import io.jenetics.util.ISeq;
import io.jenetics.util.RandomRegistry;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * How far apart your alleles are, and where a route starts and ends. Distances guide the search;
 * your fitness function still decides which tour is better.
 *
 * <pre>{@code
 * Distances<City> roundTrip = Distances.of(City::distanceTo);
 * Distances<City> oneWay = Distances.ofPoints(City::x, City::y).open().startingAt(home);
 * }</pre>
 *
 * <p>You need not list the alleles, since they are read from your chromosome. Each set-up, engine or alterer that gets
 * these distances calculates them anew. Instances are immutable and thread-safe.
 *
 * @param <A> the allele type
 */
public final class Distances<A> {

    private final Function<ISeq<A>, Tsp> measure;
    private final AlleleEnds<A> ends;

    private Distances(Function<ISeq<A>, Tsp> measure, AlleleEnds<A> ends) {
        this.measure = measure;
        this.ends = ends;
    }

    private Distances(Function<ISeq<A>, Tsp> measure) {
        this(measure, AlleleEnds.free());
    }

    /**
     * Distances given by a function, which may be asymmetric.
     *
     * @param <A> the allele type
     * @param distance from the first allele to the second: finite, not negative and thread-safe
     * @return the distances of a closed tour
     */
    public static <A> Distances<A> of(ToDoubleBiFunction<? super A, ? super A> distance) {
        requireNonNull(distance, "distance");
        return new Distances<>(
                stops -> Tsp.of(stops.length(), (a, b) -> checked(distance, stops.get(a), stops.get(b))));
    }

    /**
     * The distances, path ends and fixed edges of a problem whose city i is the i-th valid allele. With
     * {@link #fromDepot}, its last city is the depot.
     *
     * @param <A> the allele type
     * @param tsp the problem
     * @return its distances
     */
    public static <A> Distances<A> of(Tsp tsp) {
        requireNonNull(tsp, "tsp");
        return new Distances<>(stops -> tsp);
    }

    /**
     * Straight-line distances in the plane. Faster than a function for thousands of alleles.
     *
     * @param <A> the allele type
     * @param x an allele's first coordinate
     * @param y an allele's second coordinate
     * @return the distances of a closed tour
     */
    public static <A> Distances<A> ofPoints(ToDoubleFunction<? super A> x, ToDoubleFunction<? super A> y) {
        requireNonNull(x, "x");
        requireNonNull(y, "y");
        return new Distances<>(stops -> Tsp.ofPoints(
                stops.stream().mapToDouble(x).toArray(),
                stops.stream().mapToDouble(y).toArray()));
    }

    private static <A> double checked(ToDoubleBiFunction<? super A, ? super A> function, A a, A b) {
        double distance = function.applyAsDouble(a, b);
        if (!(distance >= 0 && Double.isFinite(distance))) {
            throw new IllegalArgumentException("The distance from ("
                    + a
                    + ") to ("
                    + b
                    + ") is "
                    + distance
                    + ", but it must be finite and not negative. Maybe add one constant to all"
                    + " distances, or give a forbidden leg a large finite one.");
        }
        return distance;
    }

    /**
     * Leaves out the leg from the last stop back to the first. Your fitness function must leave it out too.
     *
     * @return the distances of an open path
     */
    public Distances<A> open() {
        return new Distances<>(measure, ends.open());
    }

    /**
     * Keeps one allele in the chromosome's first position. Replaces {@link #fromDepot}.
     *
     * @param first one of the valid alleles, found by {@code equals}
     * @return distances with that first stop
     */
    public Distances<A> startingAt(A first) {
        return new Distances<>(measure, ends.startingAt(requireNonNull(first, "first"), false));
    }

    /**
     * Keeps one allele in the chromosome's last position, which makes the path {@link #open}.
     *
     * @param last one of the valid alleles, found by {@code equals}
     * @return distances with that last stop
     */
    public Distances<A> endingAt(A last) {
        return new Distances<>(measure, ends.endingAt(requireNonNull(last, "last")));
    }

    /**
     * Starts the route at a place that is not in the chromosome. A closed tour returns to it.
     * Replaces {@link #startingAt}.
     *
     * @param depot the place before the first gene
     * @return distances with that depot
     */
    public Distances<A> fromDepot(A depot) {
        return new Distances<>(measure, ends.startingAt(requireNonNull(depot, "depot"), true));
    }

    /**
     * Keeps the fixed stops and edges in an engine of your own design, whatever its alterers do: {@code
     * builder.setup(distances.fixedStops())}. {@link MemeticSetup} and {@link AlgorithmEngine} do so by themselves.
     *
     * <p>It adds to the builder's constraint and interceptor, so set your own first. A tour in which a fixed stop is
     * out of place is repaired, not dropped.
     *
     * @param <C> the fitness type
     * @return a set-up that leaves the selectors and alterers as they are
     */
    public <C extends Comparable<? super C>> Engine.Setup<EnumGene<A>, C> fixedStops() {
        return new FixedStopsSetup<>(this);
    }

    /**
     * Builds good tours to start from: {@code engine.stream(distances.seeds(...))}. The engine fills
     * the rest of its population at random.
     *
     * @param encoding your genotype factory, such as {@code engine.genotypeFactory()}
     * @param construction how to build a tour
     * @param count how many to build
     * @return the tours, all alike if the construction has no randomness
     * @throws IllegalArgumentException if the count is negative
     */
    public List<Genotype<EnumGene<A>>> seeds(
            Factory<Genotype<EnumGene<A>>> encoding, Construction construction, int count) {
        if (count < 0) {
            throw new IllegalArgumentException("The count (" + count + ") is negative. Maybe ask for one seed.");
        }
        requireNonNull(construction, "construction");
        EncodedRoute<EnumGene<A>> route = bind(requireNonNull(encoding, "encoding"));
        return Stream.generate(() -> construction.build(route.tsp(), RandomRegistry.random(), () -> false))
                .limit(count)
                .map(route.encoding()::genotype)
                .toList();
    }

    /** The route over the alleles of a genotype or its factory; refuses what is not one full permutation. */
    EncodedRoute<EnumGene<A>> bind(Factory<Genotype<EnumGene<A>>> encoding) {
        ISeq<A> alleles = PermutationEncoding.allelesOf(GenotypeEncoding.sample(encoding));
        ISeq<A> stops = ends.stops(alleles);
        Tsp tsp = measure.apply(stops);
        if (tsp.size() != stops.length()) {
            throw new IllegalArgumentException("The Tsp has "
                    + tsp.size()
                    + " cities, but the route has "
                    + stops.length()
                    + " stops. Maybe give it one city for each valid allele, and a last for the depot.");
        }
        return new EncodedRoute<>(new PermutationEncoding<>(alleles, ends.hasDepot()), ends.applyTo(tsp, alleles));
    }
}
