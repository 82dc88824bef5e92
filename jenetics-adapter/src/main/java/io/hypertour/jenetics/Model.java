package io.hypertour.jenetics;

import io.hypertour.algorithm.Objective;
import io.hypertour.algorithm.Task;
import io.hypertour.problem.Tsp;
import io.jenetics.Gene;
import io.jenetics.engine.Engine;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The user's problem as a hosted algorithm needs it.
 *
 * @param tsp the distances, if there are any
 * @param fitnessOfLength set only if the fitness is known to be the length in {@code tsp}
 */
record Model<G extends Gene<?, G>, C extends Comparable<? super C>>(
        Judge<G, C> judge,
        Encoding<G> encoding,
        @Nullable Tsp tsp,
        @Nullable DoubleFunction<C> fitnessOfLength) {

    static <G extends Gene<?, G>, C extends Comparable<? super C>> Model<G, C> guided(
            Engine<G, C> engine, Route<G> route) {
        return new Model<>(Judge.of(engine).on(route), route.encoding(), route.tsp(), null);
    }

    static <G extends Gene<?, G>, C extends Comparable<? super C>> Model<G, C> unguided(
            Engine<G, C> engine, Encoding<G> encoding) {
        return new Model<>(Judge.of(engine), encoding, null, null);
    }

    static <G extends Gene<?, G>> Model<G, Double> ofLength(Engine<G, Double> engine, Route<G> route) {
        return new Model<>(Judge.of(engine), route.encoding(), route.tsp(), Double::valueOf);
    }

    Task task(Objective objective) {
        if (tsp == null) {
            return Task.of(encoding.size(), objective);
        }
        return fitnessOfLength == null ? Task.of(tsp).judgedBy(objective) : Task.of(tsp);
    }

    int[] conform(int[] order) {
        return tsp != null && tsp.isConstrained() ? tsp.conform(order) : order;
    }
}
