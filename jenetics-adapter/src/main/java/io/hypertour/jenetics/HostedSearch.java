package io.hypertour.jenetics;

import io.hypertour.algorithm.Algorithm;
import io.hypertour.algorithm.Budget;
import io.hypertour.algorithm.Search;
import io.hypertour.algorithm.Task;
import io.hypertour.selection.Usage;
import io.jenetics.Gene;
import io.jenetics.Phenotype;
import io.jenetics.engine.Evolution;
import io.jenetics.engine.EvolutionDurations;
import io.jenetics.engine.EvolutionResult;
import io.jenetics.engine.EvolutionStart;
import io.jenetics.util.ISeq;
import io.jenetics.util.RandomRegistry;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One stream's search: each generation takes a step and shows the population as phenotypes. */
final class HostedSearch<G extends Gene<?, G>, C extends Comparable<? super C>> implements Evolution<G, C> {

    /** How often the constraint's repair is asked for a first allowed tour. */
    private static final int REPAIR_ATTEMPTS = 100;

    /** What {@link AlgorithmEngine}'s {@code with} methods set. */
    record Settings(
            Algorithm algorithm,
            Budget budget,
            BooleanSupplier stop,
            Consumer<? super Usage> listener,
            Executor executor,
            InstantSource clock,
            int threads) {

        Settings withBudget(Budget value) {
            return new Settings(algorithm, value, stop, listener, executor, clock, threads);
        }

        Settings withStop(BooleanSupplier value) {
            return new Settings(algorithm, budget, value, listener, executor, clock, threads);
        }

        Settings withListener(Consumer<? super Usage> value) {
            return new Settings(algorithm, budget, stop, value, executor, clock, threads);
        }

        Settings withExecutor(Executor value) {
            return new Settings(algorithm, budget, stop, listener, value, clock, threads);
        }

        Settings withThreads(int value) {
            return new Settings(algorithm, budget, stop, listener, executor, clock, value);
        }
    }

    private final Model<G, C> model;
    private final Settings settings;
    private final Verdicts<G, C> verdicts;
    private final PopulationView<G, C> view;

    private @Nullable Search search;
    private @Nullable EvolutionResult<G, C> latest;
    private boolean ended;

    HostedSearch(Model<G, C> model, Settings settings) {
        this.model = model;
        this.settings = settings;
        this.verdicts = new Verdicts<>(model);
        this.view = new PopulationView<>(model, verdicts);
    }

    /** True once a result was only a repeat: a limit throws its last result away. */
    synchronized boolean hasEnded() {
        return ended;
    }

    @Override
    public synchronized EvolutionResult<G, C> evolve(EvolutionStart<G, C> start) {
        if (latest != null && search != null && isOver(search)) {
            ended = true;
            return latest;
        }
        // Drawn here, since a generator scoped to this thread is invisible to the executor's.
        long seed = search == null ? RandomRegistry.random().nextLong() : 0;
        try {
            latest = CompletableFuture.supplyAsync(() -> step(start, seed), settings.executor())
                    .join();
            return latest;
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    private boolean isOver(Search running) {
        return running.isDone() || settings.stop().getAsBoolean();
    }

    private EvolutionResult<G, C> step(EvolutionStart<G, C> start, long seed) {
        Instant begun = settings.clock().instant();
        verdicts.enter(start.generation());
        if (search == null) {
            search = begin(start, seed);
            model.requireOnlyOrderCounts(search.best().order(), start.generation());
        }
        Instant ready = settings.clock().instant();
        if (!isOver(search)) {
            search.step();
        }
        search.usage().ifPresent(settings.listener());
        PopulationView.Snapshot<G, C> shown = view.of(search, start.generation());
        Instant now = settings.clock().instant();
        Duration altering = Duration.between(ready, now);
        Duration none = Duration.ZERO;
        return EvolutionResult.of(
                model.judge().optimize(),
                shown.population(),
                start.generation(),
                new EvolutionDurations(none, none, altering, none, none, none, Duration.between(begun, now)),
                0,
                shown.invalid(),
                shown.altered());
    }

    private Search begin(EvolutionStart<G, C> start, long seed) {
        Task task = model.task(verdicts)
                .withSeed(seed)
                .withBudget(settings.budget())
                .withThreads(settings.threads())
                .withStop(settings.stop());
        List<int[]> tours = bestFirst(start.population());
        Search first = settings.algorithm().start(tours.isEmpty() ? task : task.startingFrom(tours));
        if (first.best().cost() < Double.POSITIVE_INFINITY || verdicts.best() != null) {
            return first;
        }
        // Among forbidden tours the search has no slope to follow, so it needs an allowed one.
        for (int i = 0; i < REPAIR_ATTEMPTS && !isOver(first); i++) {
            Phenotype<G, C> allowed = verdicts.admit(model.repair(first.best().order(), start.generation()));
            if (allowed != null) {
                return settings.algorithm().start(task.startingFrom(List.of(order(allowed))));
            }
        }
        return first;
    }

    /** An algorithm with a smaller population than it is given takes the leading tours. */
    private List<int[]> bestFirst(ISeq<Phenotype<G, C>> population) {
        List<Phenotype<G, C>> allowed = new ArrayList<>();
        for (Phenotype<G, C> given : population) {
            // Refuses what is no tour, and drops a fitness that another engine's function gave.
            Phenotype<G, C> admitted = verdicts.admit(model.phenotype(order(given), given.generation()));
            if (admitted != null) {
                allowed.add(admitted);
            }
        }
        allowed.sort(model.judge().bestFirst());
        return allowed.stream().map(this::order).toList();
    }

    private int[] order(Phenotype<G, C> individual) {
        return model.encoding().order(individual.genotype());
    }
}
