package io.hypertour.jenetics.internal;

import io.hypertour.algorithm.Algorithm;
import io.hypertour.algorithm.Budget;
import io.hypertour.selection.Usage;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** The algorithm behind a stream, and what {@code AlgorithmEngine}'s {@code with} methods set. */
public record StreamSettings(
        Algorithm algorithm,
        Budget budget,
        BooleanSupplier terminated,
        Consumer<? super Usage> listener,
        Executor executor,
        int threads) {

    public static StreamSettings of(Algorithm algorithm, Executor executor) {
        return new StreamSettings(algorithm, Budget.unlimited(), () -> false, usage -> {}, executor, 1);
    }

    public StreamSettings withBudget(Budget value) {
        return new StreamSettings(algorithm, value, terminated, listener, executor, threads);
    }

    public StreamSettings withStop(BooleanSupplier value) {
        return new StreamSettings(algorithm, budget, value, listener, executor, threads);
    }

    public StreamSettings withListener(Consumer<? super Usage> value) {
        return new StreamSettings(algorithm, budget, terminated, value, executor, threads);
    }

    public StreamSettings withExecutor(Executor value) {
        return new StreamSettings(algorithm, budget, terminated, listener, value, threads);
    }

    public StreamSettings withThreads(int value) {
        return new StreamSettings(algorithm, budget, terminated, listener, executor, value);
    }
}
