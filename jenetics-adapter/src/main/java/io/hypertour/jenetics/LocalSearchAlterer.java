package io.hypertour.jenetics;

import static java.util.Objects.requireNonNull;

import io.hypertour.jenetics.internal.ImproverPool;
import io.hypertour.jenetics.internal.IndividualAlteration;
import io.hypertour.jenetics.internal.encoding.EncodedRoute;
import io.hypertour.localsearch.LocalSearch;
import io.jenetics.AbstractAlterer;
import io.jenetics.AltererResult;
import io.jenetics.EnumGene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import io.jenetics.util.Seq;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Shortens tours with Lin-Kernighan, Or-opt, 2-opt or Far-to-Near. List it last, after the mutators and crossovers.
 *
 * <pre>{@code
 * builder.alterers(
 *     new HeuristicMutator<>(Heuristic.RSS, 0.8),
 *     new LocalSearchAlterer<>(LocalSearch.linKernighan(), Distances.of(City::distanceTo), 1.0));
 * }</pre>
 *
 * <p>It knows only distances: the engine evaluates and selects what it returns. Where a shorter tour can have a worse
 * fitness, lower the probability or make it a candidate of a {@link ChoiceFunctionAlterer}, which keeps the parent if
 * the child is worse. An individual with repeated genes passes through for the engine to replace. Thread-safe.
 *
 * @param <A> the allele type
 * @param <C> the fitness type
 */
public final class LocalSearchAlterer<A, C extends Comparable<? super C>> extends AbstractAlterer<EnumGene<A>, C> {

    private final LocalSearch search;
    private final AlleleCache<A, Prepared<A>> cache;

    private record Prepared<A>(EncodedRoute<EnumGene<A>> route, ImproverPool improvers) {

        @Nullable
        Genotype<EnumGene<A>> improve(Genotype<EnumGene<A>> genotype, RandomGenerator random) {
            if (!genotype.isValid()) {
                return null;
            }
            int[] before = route.encoding().order(genotype);
            int[] order = before.clone();
            improvers.lend(improver -> improver.improve(order, random, () -> false));
            return Arrays.equals(before, order) ? null : route.encoding().genotype(order);
        }
    }

    /**
     * Creates the alterer, for genotypes that are one permutation of all their valid alleles.
     *
     * @param search the local search
     * @param distances between the alleles
     * @param probability that an individual is searched
     * @throws IllegalArgumentException unless the probability is from 0 to 1
     */
    public LocalSearchAlterer(LocalSearch search, Distances<A> distances, double probability) {
        super(IndividualAlteration.requireProbability(probability));
        this.search = requireNonNull(search, "search");
        this.cache =
                new AlleleCache<>(distances, route -> new Prepared<>(route, new ImproverPool(search, route.tsp())));
    }

    @Override
    public AltererResult<EnumGene<A>, C> alter(Seq<Phenotype<EnumGene<A>, C>> population, long generation) {
        if (population.isEmpty()) {
            return new AltererResult<>(population.asISeq(), 0);
        }
        Prepared<A> ready = cache.to(population.get(0).genotype(), generation);
        ready.improvers.enter(generation);
        return IndividualAlteration.apply(
                population,
                generation,
                probability(),
                (i, random) -> ready.improve(population.get(i).genotype(), random));
    }

    @Override
    public String toString() {
        return "LocalSearchAlterer[" + search + ", p=" + probability() + "]";
    }
}
