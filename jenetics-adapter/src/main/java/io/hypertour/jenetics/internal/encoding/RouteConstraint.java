package io.hypertour.jenetics.internal.encoding;

import io.jenetics.Gene;
import io.jenetics.Phenotype;
import io.jenetics.engine.Constraint;
import java.util.OptionalInt;

/** A Jenetics constraint that enforces a route's fixed ends and edges in addition to another constraint. */
public record RouteConstraint<G extends Gene<?, G>, C extends Comparable<? super C>>(
        EncodedRoute<G> route, Constraint<G, C> other) implements Constraint<G, C> {

    /** How often the other constraint repairs, if putting the fixed stops back breaks its rule again. */
    private static final int ATTEMPTS = 30;

    public RouteConstraint {
        // No tour would be allowed, and the engine would fill its results with forbidden ones.
        for (Constraint<G, C> rule = other; rule instanceof RouteConstraint<G, C> earlier; rule = earlier.other) {
            requireAgreement("first", earlier.route.first(), route.first());
            requireAgreement("last", earlier.route.last(), route.last());
        }
    }

    private static void requireAgreement(String which, OptionalInt earlier, OptionalInt later) {
        if (earlier.isPresent() && later.isPresent() && !earlier.equals(later)) {
            throw new IllegalArgumentException("The distances fix city " + later.getAsInt() + " as the " + which
                    + " stop, but the engine's constraint already fixes city " + earlier.getAsInt()
                    + ". Maybe start from a new Engine.builder(...) for each route.");
        }
    }

    @Override
    public boolean test(Phenotype<G, C> individual) {
        return individual.isValid() && route.allows(individual.genotype()) && other.test(individual);
    }

    @Override
    public Phenotype<G, C> repair(Phenotype<G, C> individual, long generation) {
        Phenotype<G, C> candidate = conform(individual, generation);
        for (int i = 0; i < ATTEMPTS && !test(candidate); i++) {
            Phenotype<G, C> repaired = other.repair(candidate, generation);
            candidate = conform(repaired, generation);
            if (candidate == repaired || !other.test(repaired)) {
                break;
            }
        }
        return candidate;
    }

    /** Mends only the fixed ends and edges. */
    public Phenotype<G, C> conform(Phenotype<G, C> individual, long generation) {
        return !individual.isValid() || route.allows(individual.genotype())
                ? individual
                : Phenotype.of(route.conform(individual.genotype()), generation);
    }
}
