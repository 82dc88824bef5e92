package io.hypertour.jenetics.internal.encoding;

import io.hypertour.problem.Tsp;
import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.engine.Constraint;
import io.jenetics.engine.Engine;
import io.jenetics.engine.RetryConstraint;
import java.util.OptionalInt;

/** A routing problem, with its distances and ends, and the encoding that maps genotypes to orders of its cities. */
public record EncodedRoute<G extends Gene<?, G>>(GenotypeEncoding<G> encoding, Tsp tsp) {

    public EncodedRoute {
        if (encoding.size() != tsp.size()) {
            throw new IllegalArgumentException("The chromosome has "
                    + encoding.size()
                    + " genes, but the Tsp has "
                    + tsp.size()
                    + " cities. Maybe they were built from different data.");
        }
    }

    /** The city that must come first in a genotype. A depot is in none. */
    OptionalInt first() {
        return encoding.hasDepot() ? OptionalInt.empty() : tsp.ends().start();
    }

    OptionalInt last() {
        return tsp.ends().end();
    }

    public boolean allows(Genotype<G> genotype) {
        return tsp.allows(encoding.order(genotype));
    }

    /** The nearest tour that respects the fixed ends and edges. */
    public Genotype<G> conform(Genotype<G> genotype) {
        return encoding.genotype(allowedOrder(genotype));
    }

    public int[] allowedOrder(Genotype<G> genotype) {
        return tsp.conform(encoding.order(genotype));
    }

    /** Whether a constraint has all the fixed ends and edges of this route. */
    public boolean isEnforcedBy(Constraint<G, ?> constraint) {
        return !tsp.isConstrained()
                || (constraint instanceof RouteConstraint<?, ?> known
                        && known.route().equals(this));
    }

    /** Adds the fixed ends and edges, if there are any, to a builder's constraint. */
    public <C extends Comparable<? super C>> void restrict(Engine.Builder<G, C> builder) {
        if (tsp.isConstrained()) {
            Constraint<G, C> own = builder.constraint();
            builder.constraint(new RouteConstraint<>(
                    this,
                    own != null ? WatchedConstraint.unwrap(own) : RetryConstraint.<G, C>of(builder.genotypeFactory())));
        }
    }
}
