package io.hypertour.jenetics;

import static java.util.Objects.requireNonNull;

import io.hypertour.localsearch.LocalSearch;
import io.jenetics.AbstractAlterer;
import io.jenetics.AltererResult;
import io.jenetics.EnumGene;
import io.jenetics.Phenotype;
import io.jenetics.util.MSeq;
import io.jenetics.util.RandomRegistry;
import io.jenetics.util.Seq;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * Shortens tours with Lin-Kernighan, Or-opt, 2-opt or Far-to-Near. List it last, after the alterers
 * that perturb.
 *
 * <pre>{@code
 * builder.alterers(
 *     new HeuristicMutator<>(Heuristic.RSS, 0.8),
 *     new LocalSearchAlterer<>(LocalSearch.linKernighan(), Distances.of(City::distanceTo), 1.0));
 * }</pre>
 *
 * <p>It knows only distances: the engine evaluates and selects what it returns. Where a shorter
 * tour can have a worse fitness, lower the probability or make it a candidate of a {@link
 * ChoiceFunctionAlterer}, which keeps the parent then. An individual with repeated genes passes
 * through for the engine to replace. Thread-safe.
 *
 * @param <A> the allele type
 * @param <C> the fitness type
 */
public final class LocalSearchAlterer<A, C extends Comparable<? super C>> extends AbstractAlterer<EnumGene<A>, C> {

    private final LocalSearch search;
    private final Binding<A, Prepared<A>> binding;

    private record Prepared<A>(Route<EnumGene<A>> route, ImproverPool improvers) {}

    /**
     * Creates the alterer, for genotypes that are one permutation of all their valid alleles.
     *
     * @param search the local search
     * @param distances between the alleles
     * @param probability that an individual is searched
     */
    public LocalSearchAlterer(LocalSearch search, Distances<A> distances, double probability) {
        super(Probability.checked(probability));
        this.search = requireNonNull(search, "search");
        this.binding = new Binding<>(
                distances, route -> new Prepared<>(route, new ImproverPool(search, route.tsp(), () -> false)));
    }

    @Override
    public AltererResult<EnumGene<A>, C> alter(Seq<Phenotype<EnumGene<A>, C>> population, long generation) {
        if (population.isEmpty()) {
            return new AltererResult<>(population.asISeq(), 0);
        }
        Prepared<A> ready = binding.to(population.get(0).genotype(), generation);
        ready.improvers.enter(generation);
        Encoding<EnumGene<A>> encoding = ready.route.encoding();
        RandomGenerator random = RandomRegistry.random();
        MSeq<Phenotype<EnumGene<A>, C>> result = MSeq.of(population);
        int alterations = 0;
        for (int i = 0; i < result.length(); i++) {
            if (random.nextDouble() < probability() && result.get(i).isValid()) {
                int[] before = encoding.order(result.get(i).genotype());
                int[] order = before.clone();
                ready.improvers.lend(improver -> improver.improve(order, random, () -> false));
                if (!Arrays.equals(before, order)) {
                    result.set(i, Phenotype.of(encoding.genotype(order), generation));
                    alterations++;
                }
            }
        }
        return new AltererResult<>(result.toISeq(), alterations);
    }

    @Override
    public String toString() {
        return "LocalSearchAlterer[" + search + ", p=" + probability() + "]";
    }
}
