package io.hypertour.jenetics.internal.encoding;

import io.jenetics.Gene;
import io.jenetics.Phenotype;
import io.jenetics.engine.Constraint;
import java.util.function.Consumer;

/** A constraint that reports each individual it is asked about, which shows whether a running engine has it. */
public record WatchedConstraint<G extends Gene<?, G>, C extends Comparable<? super C>>(
        Constraint<G, C> inner, Consumer<Phenotype<G, C>> watcher) implements Constraint<G, C> {

    public static <G extends Gene<?, G>, C extends Comparable<? super C>> Constraint<G, C> unwrap(
            Constraint<G, C> rule) {
        return rule instanceof WatchedConstraint<G, C> watched ? watched.inner : rule;
    }

    @Override
    public boolean test(Phenotype<G, C> individual) {
        watcher.accept(individual);
        return inner.test(individual);
    }

    @Override
    public Phenotype<G, C> repair(Phenotype<G, C> individual, long generation) {
        return inner.repair(individual, generation);
    }
}
