package io.hypertour.jenetics;

import static java.util.Objects.requireNonNull;

import io.hypertour.construction.Construction;
import io.hypertour.jenetics.internal.MemeticInterceptor;
import io.hypertour.jenetics.internal.ModelOptions;
import io.hypertour.jenetics.internal.encoding.CompositeEncoding;
import io.hypertour.jenetics.internal.encoding.EncodedRoute;
import io.hypertour.jenetics.internal.encoding.GenotypeEncoding;
import io.hypertour.localsearch.LocalSearch;
import io.hypertour.selection.Selection;
import io.jenetics.EnumGene;
import io.jenetics.Genotype;
import io.jenetics.Optimize;
import io.jenetics.engine.Engine;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Replaces the selectors and alterers of an {@code Engine} with Hypertour's search, in one call. The result is a
 * memetic algorithm: one that improves its individuals by local search.
 *
 * <pre>{@code
 * var engine = Engine.builder(fitness, codec)
 *     .setup(MemeticSetup.minimizing(Distances.of(City::distanceTo)))
 *     .build();
 * }</pre>
 *
 * <p>It sets the direction, a small population, both selectors and the alterer, and lifts the age limit, so the best
 * tour is never lost. Each generation is one step of {@link io.hypertour.algorithm.Algorithms#auto() auto}, judged by
 * your fitness function and constraint. As long as the distances predict your fitness, it searches for short tours.
 * Otherwise it runs simulated annealing on the fitness itself, and learns which moves pay. If the fitness is a
 * {@code Vec} of jenetics.ext, it searches for the Pareto front, and the offspring of each generation are that front.
 *
 * <p>Call it last on the builder, since later calls replace parts of it. To continue from a tour, call
 * {@code engine.stream(List.of(codec.encode(tour)))}; no result is worse than that tour. The engine takes only the
 * first six individuals of a starting population, so put the best first.
 *
 * <p>Immutable and thread-safe. Each stream has a search of its own.
 *
 * @param <A> the allele type
 * @param <C> the fitness type
 */
public final class MemeticSetup<A, C extends Comparable<? super C>> implements Engine.Setup<EnumGene<A>, C> {

    private static final int POPULATION = 6;
    private static final double OFFSPRING_FRACTION = 0.5;

    private final Optimize optimize;
    private final @Nullable Distances<A> distances;
    private final @Nullable LocalSearch search;
    private final @Nullable Construction seeding;
    private final @Nullable Selection selection;
    private final BooleanSupplier terminated;

    private MemeticSetup(
            Optimize optimize,
            @Nullable Distances<A> distances,
            @Nullable LocalSearch search,
            @Nullable Construction seeding,
            @Nullable Selection selection,
            BooleanSupplier terminated) {
        this.optimize = optimize;
        this.distances = distances;
        this.search = search;
        this.seeding = seeding;
        this.selection = selection;
        this.terminated = terminated;
    }

    private MemeticSetup(Optimize optimize, @Nullable Distances<A> distances) {
        this(optimize, distances, null, null, null, () -> false);
    }

    /**
     * Minimises a fitness that falls as tours get shorter, such as their length.
     *
     * @param <A> the allele type
     * @param <C> the fitness type
     * @param distances between the alleles
     * @return the set-up
     */
    public static <A, C extends Comparable<? super C>> MemeticSetup<A, C> minimizing(Distances<A> distances) {
        return new MemeticSetup<>(Optimize.MINIMUM, requireNonNull(distances, "distances"));
    }

    /**
     * Maximises a fitness that rises as tours get shorter, such as 1 / length.
     *
     * @param <A> the allele type
     * @param <C> the fitness type
     * @param distances between the alleles
     * @return the set-up
     */
    public static <A, C extends Comparable<? super C>> MemeticSetup<A, C> maximizing(Distances<A> distances) {
        return new MemeticSetup<>(Optimize.MAXIMUM, requireNonNull(distances, "distances"));
    }

    /**
     * Minimises over permutations that have no distances, such as a flow shop's.
     *
     * @param <A> the allele type
     * @param <C> the fitness type
     * @return the set-up, which also takes several permutations, and other chromosomes beside them
     */
    public static <A, C extends Comparable<? super C>> MemeticSetup<A, C> minimizing() {
        return new MemeticSetup<>(Optimize.MINIMUM, null);
    }

    /**
     * Maximises over permutations that have no distances, such as an assignment's.
     *
     * @param <A> the allele type
     * @param <C> the fitness type
     * @return the set-up, which also takes several permutations, and other chromosomes beside them
     */
    public static <A, C extends Comparable<? super C>> MemeticSetup<A, C> maximizing() {
        return new MemeticSetup<>(Optimize.MAXIMUM, null);
    }

    /**
     * Shortens tours by repeating this local search, in place of Lin-Kernighan and edge assembly crossover.
     *
     * @param localSearch what shortens the tours
     * @return a set-up with that search
     * @throws IllegalStateException if this set-up has no distances
     */
    public MemeticSetup<A, C> withLocalSearch(LocalSearch localSearch) {
        requireDistances("A local search");
        return new MemeticSetup<>(
                optimize, distances, requireNonNull(localSearch, "localSearch"), seeding, selection, terminated);
    }

    /**
     * Builds the first tour with this construction, in place of the greedy-edge one. If you start the stream from a
     * shorter tour, that one is kept.
     *
     * @param construction what builds the first tour
     * @return a set-up with that construction
     * @throws IllegalStateException if this set-up has no distances
     */
    public MemeticSetup<A, C> withSeeding(Construction construction) {
        requireDistances("A construction");
        return new MemeticSetup<>(
                optimize, distances, search, requireNonNull(construction, "construction"), selection, terminated);
    }

    /**
     * Replaces the rule that chooses among kinds of moves and kicks, also in the search for a Pareto front.
     *
     * @param rule a built-in rule, or your own
     * @return a set-up with that rule
     */
    public MemeticSetup<A, C> withSelection(Selection rule) {
        return new MemeticSetup<>(optimize, distances, search, seeding, requireNonNull(rule, "rule"), terminated);
    }

    /**
     * Cuts a generation short on a signal. The signal does not end the stream; your limits must do that.
     *
     * @param signal polled often, from the executor's threads; once true it must stay true
     * @return a set-up with that signal
     */
    public MemeticSetup<A, C> withStop(BooleanSupplier signal) {
        return new MemeticSetup<>(optimize, distances, search, seeding, selection, requireNonNull(signal, "signal"));
    }

    private void requireDistances(String part) {
        if (distances == null) {
            throw new IllegalStateException(
                    part + " needs distances. Maybe pass them to minimizing(...) or maximizing(...).");
        }
    }

    @Override
    public void apply(Engine.Builder<EnumGene<A>, C> builder) {
        // MAXIMUM is also what a builder has that was told nothing.
        boolean toldToMinimise = builder.optimize() == Optimize.MINIMUM;
        if (toldToMinimise && optimize == Optimize.MAXIMUM && !(builder.interceptor() instanceof MemeticInterceptor)) {
            throw new IllegalArgumentException("The builder optimises for the MINIMUM, but the MemeticSetup for the"
                    + " MAXIMUM. Maybe use MemeticSetup.minimizing, or remove the builder's minimizing() call.");
        }
        Genotype<EnumGene<A>> sample = GenotypeEncoding.sample(builder.genotypeFactory());
        EncodedRoute<EnumGene<A>> route = distances == null ? null : distances.bind(sample);
        GenotypeEncoding<EnumGene<A>> encoding = route == null ? new CompositeEncoding<>(sample) : route.encoding();
        if (route != null) {
            route.restrict(builder);
        }
        builder.optimize(optimize)
                .populationSize(POPULATION)
                .offspringFraction(OFFSPRING_FRACTION)
                .maximalPhenotypeAge(Long.MAX_VALUE);
        var options =
                new ModelOptions(true, !toldToMinimise || optimize == Optimize.MAXIMUM, seeding, search, selection);
        new MemeticInterceptor<>(builder, encoding, route == null ? null : route.tsp(), options, terminated).install();
    }
}
