package io.hypertour.jenetics.internal;

import io.hypertour.annealing.Lookahead;
import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import io.jenetics.engine.Engine;
import io.jenetics.util.ISeq;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates genotypes as an engine would. A fitness function is called on the current thread, and when it is slow also
 * on the executor's idle ones. An {@code Evaluator} of the user's own is handed batches; since it may wait for the
 * executor, it should be called from outside that. Thread-safe.
 */
public final class BatchEvaluator<G extends Gene<?, G>, C extends Comparable<? super C>> {

    /** How many threads such an evaluator has cannot be seen, and a search drops more of a larger batch. */
    private static final int CUSTOM_WIDTH = 4;

    private static final long SECONDS_TO_DEADLOCK = 5;

    private final Function<? super Genotype<G>, ? extends C> function;
    private final @Nullable Engine<G, C> inline;
    private final Executor executor;
    private final SharedCalls calls;
    private volatile @Nullable Boolean custom;

    private BatchEvaluator(
            Function<? super Genotype<G>, ? extends C> function, @Nullable Engine<G, C> inline, Executor executor) {
        this.function = function;
        this.inline = inline;
        this.executor = executor;
        this.calls = new SharedCalls(executor, Lookahead.MOST_ORDERS);
    }

    /** Calls a function on the current thread only. */
    public static <G extends Gene<?, G>, C extends Comparable<? super C>> BatchEvaluator<G, C> of(
            Function<? super Genotype<G>, ? extends C> fitness) {
        return new BatchEvaluator<>(fitness, null, Runnable::run);
    }

    static <G extends Gene<?, G>, C extends Comparable<? super C>> BatchEvaluator<G, C> of(Engine<G, C> engine) {
        Engine<G, C> inline = engine.toBuilder().executor(Runnable::run).build();
        return new BatchEvaluator<>(genotype -> evaluate(inline, genotype), inline, engine.executor());
    }

    private static <G extends Gene<?, G>, C extends Comparable<? super C>> C evaluate(
            Engine<G, C> engine, Genotype<G> genotype) {
        return engine.eval(ISeq.of(Phenotype.<G, C>of(genotype, 1))).get(0).fitness();
    }

    /** The same evaluator with another executor, of which it has learnt nothing yet. */
    BatchEvaluator<G, C> on(Executor other) {
        return new BatchEvaluator<>(function, inline, other);
    }

    /** Whether the engine has an {@code Evaluator} of the user's own. If so, the first call evaluates the sample. */
    boolean isCustom(Genotype<G> sample) {
        Boolean known = custom;
        if (known == null) {
            known = inline != null && !usesExecutor(inline, sample);
            custom = known;
        }
        return known;
    }

    /** An engine does not show its evaluator, but only the one for a plain function follows a change of executor. */
    private boolean usesExecutor(Engine<G, C> engine, Genotype<G> sample) {
        AtomicBoolean used = new AtomicBoolean();
        Executor cancelling = task -> {
            used.set(true);
            if (task instanceof Future<?> future) {
                future.cancel(false);
            } else {
                task.run();
            }
        };
        try {
            evaluate(engine.toBuilder().executor(cancelling).build(), sample);
        } catch (CancellationException e) {
            if (!used.get()) {
                throw e;
            }
        }
        return used.get();
    }

    /** For a caller on the executor: refuses an evaluator that waits for the very thread which the caller occupies. */
    public void requireNoDeadlock(Genotype<G> sample) {
        if (custom != null || inline == null) {
            return;
        }
        CompletableFuture<Boolean> probe = CompletableFuture.supplyAsync(() -> isCustom(sample), task -> {
            Thread thread = new Thread(task, "hypertour-probe");
            thread.setDaemon(true);
            thread.start();
        });
        if (!ends(probe, SECONDS_TO_DEADLOCK - 1)
                && !ends(CompletableFuture.anyOf(probe, CompletableFuture.runAsync(() -> {}, executor)), 1)) {
            throw new IllegalStateException("The evaluator has not answered for " + SECONDS_TO_DEADLOCK
                    + " s, and seems to wait for the engine's executor, whose only free thread runs this alterer."
                    + " Maybe give the engine executor(Runnable::run), or use a MemeticSetup that is applied after"
                    + " any interceptor(...).");
        }
        SharedCalls.join(probe);
    }

    private static boolean ends(CompletableFuture<?> future, long seconds) {
        return future.handle((result, failure) -> true)
                .completeOnTimeout(false, seconds, TimeUnit.SECONDS)
                .join();
    }

    /** How many genotypes are worth evaluating together just now. */
    int width() {
        return Boolean.TRUE.equals(custom) ? CUSTOM_WIDTH : calls.width();
    }

    /** Returns the fitness of each genotype. */
    List<C> evaluate(List<Genotype<G>> genotypes) {
        if (inline == null || !Boolean.TRUE.equals(custom) || genotypes.size() < 2) {
            return calls.map(genotypes, function);
        }
        ISeq<Phenotype<G, C>> evaluated = inline.eval(ISeq.of(genotypes).map(genotype -> Phenotype.of(genotype, 1)));
        return genotypes.stream().map(genotype -> find(genotype, evaluated)).toList();
    }

    /** An evaluator may return its individuals in any order, and as copies. */
    private C find(Genotype<G> genotype, ISeq<Phenotype<G, C>> evaluated) {
        int index = evaluated.indexWhere(individual -> individual.genotype() == genotype);
        if (index < 0) {
            index = evaluated.indexWhere(individual -> individual.genotype().equals(genotype));
        }
        return index < 0 ? function.apply(genotype) : evaluated.get(index).fitness();
    }
}
