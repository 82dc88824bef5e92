package io.hypertour.jenetics.internal;

import io.hypertour.algorithm.Algorithms;
import io.hypertour.jenetics.internal.encoding.EncodedRoute;
import io.hypertour.jenetics.internal.encoding.GenotypeEncoding;
import io.hypertour.jenetics.internal.encoding.WatchedConstraint;
import io.hypertour.problem.Tsp;
import io.hypertour.selection.Selection;
import io.jenetics.AltererResult;
import io.jenetics.Gene;
import io.jenetics.Optimize;
import io.jenetics.Phenotype;
import io.jenetics.engine.Constraint;
import io.jenetics.engine.Engine;
import io.jenetics.engine.EvolutionInterceptor;
import io.jenetics.engine.EvolutionResult;
import io.jenetics.engine.EvolutionStart;
import io.jenetics.engine.RetryConstraint;
import io.jenetics.util.ISeq;
import io.jenetics.util.Seq;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Installs the parts of a {@code MemeticSetup} in a builder, and decides where each generation runs. Usually the engine's
 * selectors and alterer run it. In two cases the alterer only passes its individuals on, and {@link #after} runs it:
 *
 * <ul>
 *   <li>The engine has an evaluator of the user's own, which may wait for the executor that an alterer occupies.
 *   <li>A stream begins, and the builder's constraint has changed since the set-up. A set-up never sees the engine, so
 *       only that idle pass shows whether the change came before {@code build()} or after it.
 * </ul>
 */
public final class MemeticInterceptor<G extends Gene<?, G>, C extends Comparable<? super C>>
        implements EvolutionInterceptor<G, C> {

    private static final StackWalker STACK = StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE);

    /** A generation that {@link #after} is to run, and what its idle pass has shown. */
    private static final class DeferredGeneration<G extends Gene<?, G>, C extends Comparable<? super C>> {
        private final ISeq<Phenotype<G, C>> population;
        private volatile int offspring;
        private volatile boolean hasEarlyConstraint;
        private volatile boolean hasOurSurvivors;
        private volatile boolean sharesNoThread;

        DeferredGeneration(ISeq<Phenotype<G, C>> population) {
            this.population = population;
        }
    }

    private final Engine.Builder<G, C> builder;
    private final Executor earlyExecutor;
    private final Optimize optimize;
    private final GenotypeEncoding<G> encoding;
    private final @Nullable Tsp tsp;
    private final ModelOptions options;
    private final EvolutionInterceptor<G, C> inner;
    private final WatchedConstraint<G, C> early;
    private final MemeticAlterer<G, C> alterer;
    private final BatchEvaluator<G, C> probe;

    // An engine calls before and after on one thread, and the other parts on any.
    @SuppressWarnings("ThreadLocalUsage") // It is cleared within the generation.
    private final ThreadLocal<DeferredGeneration<G, C>> pending = new ThreadLocal<>();

    private final WeakIdentityMap<DeferredGeneration<G, C>> passing = new WeakIdentityMap<>();

    /** Whether the last deferred generation did not call our alterer, because the user has replaced it. */
    private volatile boolean replaced;

    public MemeticInterceptor(
            Engine.Builder<G, C> builder,
            GenotypeEncoding<G> encoding,
            @Nullable Tsp tsp,
            ModelOptions options,
            BooleanSupplier terminated) {
        this.builder = builder;
        this.earlyExecutor = builder.executor();
        this.optimize = builder.optimize();
        this.encoding = encoding;
        this.tsp = tsp;
        this.options = options;
        this.inner = unwrap(builder.interceptor());
        this.early = new WatchedConstraint<>(latestConstraint(), this::notice);
        Selection selection = options.selection();
        this.alterer = new MemeticAlterer<>(
                StreamSettings.of(selection == null ? Algorithms.auto() : Algorithms.auto(selection), Runnable::run)
                        .withStop(terminated));
        this.probe = BatchEvaluator.of(builder.build());
    }

    /** The user's own interceptor, without the one that a set-up has put around it. */
    public static <G extends Gene<?, G>, C extends Comparable<? super C>> EvolutionInterceptor<G, C> unwrap(
            EvolutionInterceptor<G, C> interceptor) {
        return interceptor instanceof MemeticInterceptor<G, C> ours ? ours.inner : interceptor;
    }

    public void install() {
        builder.constraint(early)
                .interceptor(this)
                .survivorsSelector(this::selectSurvivors)
                .offspringSelector(this::selectOffspring)
                .alterers(this::alter);
    }

    private Constraint<G, C> latestConstraint() {
        Constraint<G, C> rule = builder.constraint();
        return rule == null ? RetryConstraint.<G, C>of(builder.genotypeFactory()) : WatchedConstraint.unwrap(rule);
    }

    private FitnessEvaluator<G, C> evaluator(Constraint<G, C> rule) {
        return FitnessEvaluator.of(
                builder.copy().optimize(optimize).constraint(rule).build());
    }

    /**
     * For a caller in the alterer: tells whether the builder has got another executor, while the engine runs its alterer
     * on the stream's own thread. That executor may be meant for a later engine, and this fitness for one thread.
     */
    private boolean sharesNoThread() {
        return builder.executor() != earlyExecutor
                && STACK.walk(frames -> frames.anyMatch(frame -> frame.getDeclaringClass() == Engine.class
                        && frame.getMethodName().equals("evolve")));
    }

    private SearchModel<G, C> model(Constraint<G, C> rule, boolean sharesNoThread) {
        if (tsp != null && !new EncodedRoute<>(encoding, tsp).isEnforcedBy(rule)) {
            throw new IllegalStateException("A constraint that was set after the MemeticSetup has replaced the one"
                    + " that keeps the fixed stops and edges. Maybe call constraint(...) before setup(...).");
        }
        var model = new SearchModel<>(evaluator(rule), encoding, tsp, null, options);
        return sharesNoThread ? model.on(Runnable::run) : model;
    }

    private @Nullable DeferredGeneration<G, C> deferred(Seq<Phenotype<G, C>> population) {
        return population.isEmpty() ? null : passing.get(population.get(0).genotype());
    }

    private void notice(Phenotype<G, C> tested) {
        DeferredGeneration<G, C> generation = passing.get(tested.genotype());
        // A later constraint may ask the early one too. The callers are this method, the early one and the engine.
        if (generation != null
                && STACK.walk(frames -> frames.skip(2).limit(1).allMatch(f -> f.getDeclaringClass() == Engine.class))) {
            generation.hasEarlyConstraint = true;
        }
    }

    private ISeq<Phenotype<G, C>> select(Seq<Phenotype<G, C>> population, int count, Optimize direction) {
        if (direction != optimize) {
            throw new IllegalStateException("The engine optimises for the "
                    + direction
                    + ", but its MemeticSetup for the "
                    + optimize
                    + ". Maybe remove the builder's minimizing(), maximizing() or optimize(...) call.");
        }
        Constraint<G, C> rule = deferred(population) != null
                ? early.inner()
                : alterer.constraintOf(population).orElseGet(this::latestConstraint);
        return new DistinctEliteSelector<>(rule).select(population, count, optimize);
    }

    private ISeq<Phenotype<G, C>> selectSurvivors(Seq<Phenotype<G, C>> population, int count, Optimize direction) {
        DeferredGeneration<G, C> later = deferred(population);
        if (later != null) {
            later.hasOurSurvivors = true;
        }
        return select(population, count, direction);
    }

    /** A start that the constraint can repair, such as a round trip from the wrong stop, may be the best there is. */
    private ISeq<Phenotype<G, C>> selectOffspring(Seq<Phenotype<G, C>> population, int count, Optimize direction) {
        if (population.isEmpty()
                || deferred(population) != null
                || alterer.constraintOf(population).isPresent()) {
            return select(population, count, direction);
        }
        FitnessEvaluator<G, C> evaluator = evaluator(latestConstraint());
        if (!population.forAll(evaluator::allows)) {
            evaluator.batches().requireNoDeadlock(population.get(0).genotype());
        }
        return select(repaired(population, evaluator), count, direction);
    }

    private Seq<Phenotype<G, C>> repaired(Seq<Phenotype<G, C>> population, FitnessEvaluator<G, C> evaluator) {
        return population.map(individual -> Objects.requireNonNullElse(evaluator.admit(individual), individual));
    }

    private AltererResult<G, C> alter(Seq<Phenotype<G, C>> offspring, long generation) {
        replaced = false;
        DeferredGeneration<G, C> later = deferred(offspring);
        if (later != null) {
            later.offspring = offspring.length();
            later.sharesNoThread = sharesNoThread();
            return new AltererResult<>(offspring.asISeq(), 0);
        }
        return alterer.alter(offspring, generation, () -> {
            SearchModel<G, C> model = model(latestConstraint(), sharesNoThread());
            model.evaluator().batches().requireNoDeadlock(offspring.get(0).genotype());
            return model;
        });
    }

    @Override
    public EvolutionStart<G, C> before(EvolutionStart<G, C> given) {
        pending.remove();
        EvolutionStart<G, C> start = inner.before(given);
        ISeq<Phenotype<G, C>> population = start.population();
        if (population.isEmpty() || replaced) {
            return start;
        }
        boolean custom = probe.isCustom(population.get(0).genotype());
        if (!custom
                && (builder.constraint() == early
                        || alterer.evaluatorOf(population, start.generation()).isPresent())) {
            return start;
        }
        var generation = new DeferredGeneration<>(
                ISeq.of(new FitnessEvaluator<>(probe, optimize, early.inner()).evaluateAll(population.asList())));
        pending.set(generation);
        ISeq<Phenotype<G, C>> keys =
                generation.population.map(individual -> MemeticAlterer.copy(individual, individual.generation()));
        keys.forEach(key -> passing.put(key.genotype(), generation));
        return EvolutionStart.of(keys, start.generation());
    }

    @Override
    public EvolutionResult<G, C> after(EvolutionResult<G, C> result) {
        DeferredGeneration<G, C> generation = pending.get();
        pending.remove();
        if (generation == null) {
            return inner.after(result);
        }
        result.population().forEach(individual -> passing.remove(individual.genotype()));
        replaced = generation.offspring == 0;
        return inner.after(generation.offspring == 0 ? result : run(generation, result));
    }

    private EvolutionResult<G, C> run(DeferredGeneration<G, C> generation, EvolutionResult<G, C> idle) {
        ISeq<Phenotype<G, C>> population = generation.population;
        Optional<FitnessEvaluator<G, C>> running = alterer.evaluatorOf(population, idle.generation());
        Constraint<G, C> rule = running.map(FitnessEvaluator::constraint)
                .orElseGet(() -> generation.hasEarlyConstraint ? early.inner() : latestConstraint());
        var selector = new DistinctEliteSelector<>(rule);
        ISeq<Phenotype<G, C>> offspring = selector.select(
                repaired(population, new FitnessEvaluator<>(probe, optimize, rule)), generation.offspring, optimize);
        AltererResult<G, C> children = alterer.alter(offspring, idle.generation(), () -> {
            SearchModel<G, C> model = model(rule, generation.sharesNoThread);
            model.evaluator().batches().isCustom(offspring.get(0).genotype());
            return model;
        });
        int count = idle.population().length() - generation.offspring;
        ISeq<Phenotype<G, C>> survivors = generation.hasOurSurvivors
                ? selector.select(population.append(children.population()), count, optimize)
                : idle.population().subSeq(0, count);
        return EvolutionResult.of(
                optimize,
                survivors.append(children.population()),
                idle.generation(),
                idle.durations(),
                0,
                idle.invalidCount(),
                children.alterations());
    }
}
