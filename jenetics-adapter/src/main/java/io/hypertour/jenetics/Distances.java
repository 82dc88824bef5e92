package io.hypertour.jenetics;

import static java.util.Objects.requireNonNull;

import io.hypertour.construction.Construction;
import io.hypertour.problem.PathEnds;
import io.hypertour.problem.Tsp;
import io.jenetics.EnumGene;
import io.jenetics.Genotype;
import io.jenetics.util.Factory;
import io.jenetics.util.ISeq;
import io.jenetics.util.RandomRegistry;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How far apart your alleles are, and where a route starts and ends. Distances guide the search;
 * your fitness function still decides which tour is better.
 *
 * <pre>{@code
 * Distances<City> roundTrip = Distances.of(City::distanceTo);
 * Distances<City> oneWay = Distances.ofPoints(City::x, City::y).open().startingAt(home);
 * }</pre>
 *
 * <p>The alleles themselves are read from your chromosome, and each set-up, engine or alterer measures
 * them for itself. Instances are immutable and thread-safe.
 *
 * @param <A> the allele type
 */
public final class Distances<A> {

    private final Function<ISeq<A>, Tsp> measure;
    private final Ends<A> ends;

    private record Ends<A>(
            boolean open,
            @Nullable A start,
            boolean startIsDepot,
            @Nullable A end) {}

    private Distances(Function<ISeq<A>, Tsp> measure, Ends<A> ends) {
        this.measure = measure;
        this.ends = ends;
    }

    private Distances(Function<ISeq<A>, Tsp> measure) {
        this(measure, new Ends<>(false, null, false, null));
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
     * The distances, path ends and fixed edges of a problem whose city i is the i-th valid allele.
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
     * Leaves out the leg from the last stop back to the first.
     *
     * @return the distances of an open path
     */
    public Distances<A> open() {
        return new Distances<>(measure, new Ends<>(true, ends.start, ends.startIsDepot, ends.end));
    }

    /**
     * Keeps one allele in the chromosome's first position. Replaces {@link #fromDepot}.
     *
     * @param first one of the valid alleles, found by {@code equals}
     * @return distances with that first stop
     */
    public Distances<A> startingAt(A first) {
        requireNonNull(first, "first");
        return new Distances<>(measure, new Ends<>(ends.open, first, false, ends.end));
    }

    /**
     * Keeps one allele in the chromosome's last position, which makes the path {@link #open}.
     *
     * @param last one of the valid alleles, found by {@code equals}
     * @return distances with that last stop
     */
    public Distances<A> endingAt(A last) {
        requireNonNull(last, "last");
        return new Distances<>(measure, new Ends<>(true, ends.start, ends.startIsDepot, last));
    }

    /**
     * Starts the route at a place that is not in the chromosome. A closed tour returns to it.
     * Replaces {@link #startingAt}.
     *
     * @param depot the place before the first gene
     * @return distances with that depot
     */
    public Distances<A> fromDepot(A depot) {
        requireNonNull(depot, "depot");
        return new Distances<>(measure, new Ends<>(ends.open, depot, true, ends.end));
    }

    /**
     * Builds good tours to start from: {@code engine.stream(distances.seeds(...))}. The engine fills
     * the rest of its population at random.
     *
     * @param encoding your genotype factory, such as {@code engine.genotypeFactory()}
     * @param construction how to build a tour
     * @param count how many to build
     * @return the tours
     */
    public List<Genotype<EnumGene<A>>> seeds(
            Factory<Genotype<EnumGene<A>>> encoding, Construction construction, int count) {
        if (count < 0) {
            throw new IllegalArgumentException("The count (" + count + ") is negative. Maybe ask for one seed.");
        }
        Route<EnumGene<A>> route = bind(Encoding.sample(encoding));
        return Stream.generate(() -> construction.build(route.tsp(), RandomRegistry.random(), () -> false))
                .limit(count)
                .map(route.encoding()::genotype)
                .toList();
    }

    /** The route over a genotype's alleles; refuses what is not one full permutation. */
    Route<EnumGene<A>> bind(Genotype<EnumGene<A>> sample) {
        ISeq<A> alleles = PermutationEncoding.allelesOf(sample);
        return new Route<>(new PermutationEncoding<>(alleles, ends.startIsDepot), tspOver(alleles));
    }

    private Tsp tspOver(ISeq<A> alleles) {
        ISeq<A> stops = ends.startIsDepot ? alleles.append(List.of(requireNonNull(ends.start))) : alleles;
        Tsp tsp = measure.apply(stops);
        if (tsp.size() != stops.length()) {
            throw new IllegalArgumentException("The Tsp has "
                    + tsp.size()
                    + " cities, but the route has "
                    + stops.length()
                    + " stops. Maybe give it one city for each valid allele, and a last for the depot.");
        }
        if (!ends.open && ends.start == null) {
            return tsp;
        }
        PathEnds path = ends.open || !tsp.ends().isClosed() ? PathEnds.open() : PathEnds.closed();
        if (ends.start != null) {
            path = path.startingAt(ends.startIsDepot ? alleles.length() : city(alleles, ends.start));
        } else if (tsp.ends().start().isPresent()) {
            path = path.startingAt(tsp.ends().start().getAsInt());
        }
        if (ends.end != null) {
            if (ends.end.equals(ends.start) && !(ends.startIsDepot && alleles.indexOf(ends.end) >= 0)) {
                throw new IllegalArgumentException("The route starts and ends at the same stop ("
                        + ends.end
                        + "). Maybe leave out endingAt: unless it is open, a route returns to its start.");
            }
            path = path.endingAt(city(alleles, ends.end));
        } else if (tsp.ends().end().isPresent()) {
            path = path.endingAt(tsp.ends().end().getAsInt());
        }
        return tsp.withEnds(path);
    }

    private static <A> int city(ISeq<A> alleles, A stop) {
        int city = alleles.indexOf(stop);
        if (city < 0) {
            throw new IllegalArgumentException("The fixed stop ("
                    + stop
                    + ") is not among the chromosome's valid alleles. Maybe pass the same object, or use"
                    + " fromDepot for a start outside the chromosome.");
        }
        return city;
    }
}
