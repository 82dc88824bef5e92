package io.hypertour.jenetics.internal;

import io.hypertour.problem.Permutations;
import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import io.jenetics.engine.Engine;
import io.jenetics.engine.Evolution;
import io.jenetics.engine.EvolutionDurations;
import io.jenetics.engine.EvolutionInterceptor;
import io.jenetics.engine.EvolutionResult;
import io.jenetics.engine.EvolutionStart;
import io.jenetics.util.ISeq;
import io.jenetics.util.RandomRegistry;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs the search behind one stream of an {@code AlgorithmEngine}. Each generation takes one step, between the two calls
 * of the engine's interceptor, and returns the search's population as phenotypes.
 */
public final class HostedSearch<G extends Gene<?, G>, C extends Comparable<? super C>> implements Evolution<G, C> {

    private final Engine<G, C> engine;
    private final SearchModel<G, C> model;
    private final FitnessEvaluator<G, C> evaluator;
    private final StreamSettings settings;
    private final EvolutionInterceptor<G, C> interceptor;

    private @Nullable RunningSearch<G, C> search;
    private @Nullable EvolutionResult<G, C> latest;

    /** The search's last population, before the interceptor saw it. */
    private ISeq<Phenotype<G, C>> shown = ISeq.empty();

    private boolean onCaller;
    private boolean ended;

    public HostedSearch(Engine<G, C> engine, SearchModel<G, C> model, StreamSettings settings) {
        this.engine = engine;
        this.model = model.on(settings.executor());
        this.evaluator = this.model.evaluator();
        this.settings = settings;
        this.interceptor = MemeticInterceptor.unwrap(engine.interceptor());
    }

    /** True once a result was only a repeat: a limit throws its last result away. */
    public synchronized boolean hasEnded() {
        return ended;
    }

    @Override
    public synchronized EvolutionResult<G, C> evolve(EvolutionStart<G, C> given) {
        if (latest != null && search != null && search.isOver()) {
            ended = true;
            return latest;
        }
        // Drawn here, since a generator scoped to this thread is invisible to the executor's.
        long seed = search == null ? RandomRegistry.random().nextLong() : 0;
        EvolutionStart<G, C> start = interceptor.before(given);
        List<Genotype<G>> made = search == null ? made(start.population().length()) : List.of();
        if (search == null && model.fitnessOfLength() == null) {
            onCaller = evaluator.batches().isCustom(sample(start.generation()));
        }
        EvolutionResult<G, C> result = execute(() -> step(start, made, seed));
        EvolutionResult<G, C> intercepted = interceptor.after(result);
        latest = intercepted.population().forAll(Phenotype::isEvaluated)
                ? intercepted
                : execute(() -> evaluator.evaluateAll(intercepted));
        return latest;
    }

    /** An evaluator of the user's own may wait for the executor, so the search must not occupy that. */
    private <T> T execute(Supplier<T> task) {
        return onCaller ? task.get() : SharedCalls.join(CompletableFuture.supplyAsync(task, settings.executor()));
    }

    private Genotype<G> sample(long generation) {
        int[] order = Permutations.identity(model.encoding().size());
        if (model.tsp() != null) {
            order = model.tsp().conform(order);
        }
        Phenotype<G, C> plain = model.phenotype(order, generation);
        return (evaluator.allows(plain) ? plain : model.repair(order, generation)).genotype();
    }

    /** The tours with which the engine would fill its first population, unless its factory only shuffles. */
    private List<Genotype<G>> made(int given) {
        if (engine.genotypeFactory() instanceof Genotype || model.fitnessOfLength() != null) {
            return List.of();
        }
        return engine.genotypeFactory()
                .instances()
                .limit(Math.max(0, engine.populationSize() - given))
                .toList();
    }

    private EvolutionResult<G, C> step(EvolutionStart<G, C> start, List<Genotype<G>> made, long seed) {
        Instant begun = engine.clock().instant();
        long generation = start.generation();
        if (search == null) {
            List<Phenotype<G, C>> starts =
                    new ArrayList<>(admit(start.population().asList()));
            // Only the best, since random tours would displace the starts that an algorithm constructs.
            admit(made.stream()
                            .map(genotype -> Phenotype.<G, C>of(genotype, generation))
                            .toList())
                    .stream()
                    .min(evaluator.bestFirst())
                    .ifPresent(starts::add);
            search = new RunningSearch<>(model, settings, starts, generation, seed);
        } else {
            search.enter(generation);
            followInterceptor(search, start.population());
        }
        Instant ready = engine.clock().instant();
        PopulationView.Snapshot<G, C> snapshot = search.step(generation);
        shown = snapshot.population();
        Instant now = engine.clock().instant();
        Duration altering = Duration.between(ready, now);
        Duration none = Duration.ZERO;
        return EvolutionResult.of(
                evaluator.optimize(),
                shown,
                generation,
                new EvolutionDurations(none, none, altering, none, none, none, Duration.between(begun, now)),
                0,
                snapshot.invalid(),
                snapshot.altered());
    }

    /** Refuses what is no tour, drops a fitness that another function gave, and evaluates each allowed tour once. */
    private List<Phenotype<G, C>> admit(List<Phenotype<G, C>> individuals) {
        IdentityHashMap<Genotype<G>, Integer> indices = new IdentityHashMap<>();
        List<Phenotype<G, C>> distinct = new ArrayList<>();
        for (Phenotype<G, C> given : individuals) {
            if (indices.putIfAbsent(given.genotype(), distinct.size()) == null) {
                distinct.add(model.phenotype(model.encoding().order(given.genotype()), given.generation()));
            }
        }
        var admitted = evaluator.admitAll(distinct);
        return individuals.stream()
                .flatMap(given -> admitted.get(indices.getOrDefault(given.genotype(), 0)).stream())
                .toList();
    }

    /** Revises the search if the interceptor has reset a fitness, removed the best or brought a better individual. */
    private void followInterceptor(RunningSearch<G, C> running, ISeq<Phenotype<G, C>> population) {
        if (population == shown) {
            return;
        }
        IdentityHashMap<Genotype<G>, Phenotype<G, C>> known = new IdentityHashMap<>();
        shown.forEach(individual -> known.put(individual.genotype(), individual));
        boolean stale = population.forAll(
                individual -> individual.genotype() != shown.get(0).genotype());
        List<Phenotype<G, C>> kept = new ArrayList<>();
        List<Phenotype<G, C>> others = new ArrayList<>();
        for (Phenotype<G, C> individual : population) {
            Phenotype<G, C> before = known.get(individual.genotype());
            boolean same = before != null && FitnessEvaluator.hasFitness(individual, before.fitness());
            stale |= before != null && !same;
            (same ? kept : others).add(individual);
        }
        List<Phenotype<G, C>> admitted = admit(others);
        kept.removeIf(individual -> !evaluator.allows(individual));
        kept.addAll(admitted);
        if (stale || admitted.stream().anyMatch(running::isBeatenBy)) {
            running.revise(kept);
        }
    }
}
