package io.hypertour.jenetics;

import static java.util.Objects.requireNonNull;

import io.hypertour.algorithm.Algorithm;
import io.hypertour.algorithm.Budget;
import io.hypertour.algorithm.Task;
import io.hypertour.jenetics.internal.HostedSearch;
import io.hypertour.jenetics.internal.SearchModel;
import io.hypertour.jenetics.internal.StreamSettings;
import io.hypertour.jenetics.internal.encoding.EncodedRoute;
import io.hypertour.jenetics.internal.encoding.GenotypeEncoding;
import io.hypertour.jenetics.internal.encoding.PermutationEncoding;
import io.hypertour.jenetics.internal.encoding.RandomKeyEncoding;
import io.hypertour.problem.Tsp;
import io.hypertour.selection.Usage;
import io.jenetics.DoubleGene;
import io.jenetics.EnumGene;
import io.jenetics.Gene;
import io.jenetics.Phenotype;
import io.jenetics.engine.Engine;
import io.jenetics.engine.EvolutionInit;
import io.jenetics.engine.EvolutionStart;
import io.jenetics.engine.EvolutionStream;
import io.jenetics.engine.EvolutionStreamable;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Runs any Hypertour algorithm as an evolution stream, one iteration for each generation.
 *
 * <pre>{@code
 * var best = AlgorithmEngine.of(engine, Algorithms.mcfAbc(), Distances.of(City::distanceTo))
 *     .stream()
 *     .limit(Limits.bySteadyFitness(50))
 *     .collect(EvolutionResult.toBestPhenotype());
 * }</pre>
 *
 * <p>From your engine it takes the fitness function or evaluator, direction, constraint, genotype factory, interceptor,
 * executor and clock; the algorithm replaces its selectors, alterers and population. A stream may start from any
 * population, such as {@code List.of(codec.encode(tour))}, and no result is worse than that population's best. Each
 * result holds the algorithm's population and the best tour so far, best first.
 *
 * <p>Jenetics checks a time limit only between generations. So if the algorithm has long iterations and there is no
 * {@linkplain #withBudget budget}, each of the first generations holds only a part of an iteration. Later generations
 * catch up.
 *
 * <p>A genotype or distances that do not fit are refused with an {@code IllegalArgumentException} when the engine is
 * made. A fitness or a starting population that does not fit is refused in the first generation.
 *
 * <p>Immutable and thread-safe: each stream has a search of its own, whose seed is the next {@code
 * long} of {@code RandomRegistry}.
 *
 * @param <G> the gene type
 * @param <C> the fitness type, a {@code Number}
 */
public final class AlgorithmEngine<G extends Gene<?, G>, C extends Comparable<? super C>>
        implements EvolutionStreamable<G, C> {

    private final Engine<G, C> engine;
    private final SearchModel<G, C> model;
    private final StreamSettings settings;

    private AlgorithmEngine(Engine<G, C> engine, SearchModel<G, C> model, StreamSettings settings) {
        this.engine = engine;
        this.model = model;
        this.settings = settings;
    }

    private AlgorithmEngine(Engine<G, C> engine, SearchModel<G, C> model, Algorithm algorithm) {
        this(engine, model, StreamSettings.of(requireNonNull(algorithm, "algorithm"), engine.executor()));
    }

    /**
     * Searches your engine's permutations, guided by distances and judged by your fitness.
     *
     * @param <A> the allele type
     * @param <C> the fitness type
     * @param engine yours, whose genotype is one permutation of all its valid alleles
     * @param algorithm the algorithm
     * @param distances between the alleles
     * @return the hosted algorithm
     */
    public static <A, C extends Comparable<? super C>> AlgorithmEngine<EnumGene<A>, C> of(
            Engine<EnumGene<A>, C> engine, Algorithm algorithm, Distances<A> distances) {
        EncodedRoute<EnumGene<A>> route = requireNonNull(distances, "distances").bind(engine.genotypeFactory());
        return new AlgorithmEngine<>(engine, SearchModel.guided(engine, route), algorithm);
    }

    /**
     * Searches your engine's permutations by fitness alone, as for a flow shop or an assignment.
     *
     * @param <A> the allele type
     * @param <C> the fitness type
     * @param engine yours, whose genotype is one permutation of all its valid alleles
     * @param algorithm one that needs no distances, such as {@code auto}, MCF-ABC, MCF-FFA or A-GWO
     * @return the hosted algorithm
     */
    public static <A, C extends Comparable<? super C>> AlgorithmEngine<EnumGene<A>, C> of(
            Engine<EnumGene<A>, C> engine, Algorithm algorithm) {
        var alleles = PermutationEncoding.allelesOf(GenotypeEncoding.sample(engine.genotypeFactory()));
        var encoding = new PermutationEncoding<>(alleles, false);
        return new AlgorithmEngine<>(engine, SearchModel.unguided(engine, encoding), algorithm);
    }

    /**
     * Minimises the length of a ready problem. This is the fastest form: the search updates a length from the legs that
     * change, and calls no fitness function.
     *
     * @param <G> the gene type
     * @param problem the problem
     * @param algorithm the algorithm
     * @return the hosted algorithm, running on the thread that consumes the stream
     */
    public static <G extends Gene<?, G>> AlgorithmEngine<G, Double> of(TourProblem<G> problem, Algorithm algorithm) {
        Engine<G, Double> engine =
                Engine.builder(problem).minimizing().executor(Runnable::run).build();
        return new AlgorithmEngine<>(engine, SearchModel.ofLength(engine, problem.route()), algorithm);
    }

    /**
     * Searches your engine's random keys, as AEO does. Gene i is the key of city i, and your fitness
     * must depend only on the order of the keys, read ascending. Results hold evenly spaced keys; a
     * fitness that is seen to depend on their values is refused in the first generation.
     *
     * @param <C> the fitness type
     * @param engine yours, whose genotype is one {@code DoubleChromosome}
     * @param algorithm the algorithm
     * @param tsp the distances that guide it
     * @return the hosted algorithm
     */
    public static <C extends Comparable<? super C>> AlgorithmEngine<DoubleGene, C> ofRandomKeys(
            Engine<DoubleGene, C> engine, Algorithm algorithm, Tsp tsp) {
        var encoding = RandomKeyEncoding.like(GenotypeEncoding.sample(engine.genotypeFactory()));
        return new AlgorithmEngine<>(
                engine,
                SearchModel.guided(engine, new EncodedRoute<>(encoding, requireNonNull(tsp, "tsp"))),
                algorithm);
    }

    /**
     * Searches your engine's random keys by fitness alone.
     *
     * @param <C> the fitness type
     * @param engine yours, whose fitness depends only on the ascending order of its keys
     * @param algorithm one that needs no distances
     * @return the hosted algorithm
     */
    public static <C extends Comparable<? super C>> AlgorithmEngine<DoubleGene, C> ofRandomKeys(
            Engine<DoubleGene, C> engine, Algorithm algorithm) {
        var encoding = RandomKeyEncoding.like(GenotypeEncoding.sample(engine.genotypeFactory()));
        return new AlgorithmEngine<>(engine, SearchModel.unguided(engine, encoding), algorithm);
    }

    /**
     * Ends each stream when a budget is spent; without one, your limits end it. Unlike a limit, a
     * time budget also cuts a long generation short, and the algorithm fits its schedule to it.
     *
     * @param budget counted from a stream's first generation
     * @return an engine with that budget
     */
    public AlgorithmEngine<G, C> withBudget(Budget budget) {
        return new AlgorithmEngine<>(engine, model, settings.withBudget(requireNonNull(budget, "budget")));
    }

    /**
     * Ends each stream on a signal, also within a generation. The last result has the best tour.
     *
     * @param stop polled often, from the executor's threads
     * @return an engine with that signal
     */
    public AlgorithmEngine<G, C> withStop(BooleanSupplier stop) {
        return new AlgorithmEngine<>(engine, model, settings.withStop(requireNonNull(stop, "stop")));
    }

    /**
     * Lets {@code auto} and {@code eax} search on more threads than the one that runs a generation. The extra threads
     * never call your fitness function. Above 2,000 alleles they call your distance function.
     *
     * @param threads from 1, the default, to 256
     * @return an engine with that many
     * @throws IllegalArgumentException if the number is outside that range
     */
    public AlgorithmEngine<G, C> withThreads(int threads) {
        return new AlgorithmEngine<>(engine, model, settings.withThreads(Task.checkThreads(threads)));
    }

    /**
     * Runs the generations, and so the fitness function, on another executor.
     *
     * @param executor gets the generations, and those evaluations of a slow fitness that can run side by side
     * @return an engine with that executor
     */
    public AlgorithmEngine<G, C> withExecutor(Executor executor) {
        return new AlgorithmEngine<>(engine, model, settings.withExecutor(requireNonNull(executor, "executor")));
    }

    /**
     * Reports after each generation how often a hyper-heuristic has chosen each heuristic.
     *
     * @param listener never called for an algorithm that chooses none
     * @return an engine with that listener
     */
    public AlgorithmEngine<G, C> withUsageListener(Consumer<? super Usage> listener) {
        return new AlgorithmEngine<>(engine, model, settings.withListener(requireNonNull(listener, "listener")));
    }

    @Override
    public EvolutionStream<G, C> stream(Supplier<EvolutionStart<G, C>> start) {
        var search = new HostedSearch<>(engine, model, settings);
        return EvolutionStream.ofEvolution(start, search).limit(result -> !search.hasEnded());
    }

    @Override
    public EvolutionStream<G, C> stream(EvolutionInit<G> init) {
        long generation = init.generation();
        return stream(EvolutionStart.of(
                init.population().map(genotype -> Phenotype.<G, C>of(genotype, generation)), generation));
    }

    @Override
    public String toString() {
        return "AlgorithmEngine[" + settings.algorithm().name() + "]";
    }
}
