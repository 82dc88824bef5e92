package io.hypertour.jenetics;

import io.hypertour.problem.Tsp;
import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import io.jenetics.engine.Constraint;

/** Distances and path ends together with the encoding that numbers their cities. */
record Route<G extends Gene<?, G>>(Encoding<G> encoding, Tsp tsp) {

    Route {
        if (encoding.size() != tsp.size()) {
            throw new IllegalArgumentException("The chromosome has "
                    + encoding.size()
                    + " genes, but the Tsp has "
                    + tsp.size()
                    + " cities. Maybe they were built from different data.");
        }
    }

    /** The genotype of the nearest order that respects the fixed ends and edges. */
    Genotype<G> conforming(int[] order) {
        return encoding.genotype(tsp.isConstrained() ? tsp.conform(order) : order);
    }

    /** Whether a constraint has all the fixed ends and edges of this route. */
    boolean isEnforcedBy(Constraint<G, ?> constraint) {
        return !tsp.isConstrained() || (constraint instanceof Restriction<?, ?> known && known.route.equals(this));
    }

    /** Adds the fixed ends and edges, if there are any, to a constraint. */
    <C extends Comparable<? super C>> Constraint<G, C> restrict(Constraint<G, C> other) {
        return tsp.isConstrained() ? new Restriction<>(this, other) : other;
    }

    /** A user's constraint and the route's fixed ends and edges as one. */
    record Restriction<G extends Gene<?, G>, C extends Comparable<? super C>>(Route<G> route, Constraint<G, C> other)
            implements Constraint<G, C> {

        @Override
        public boolean test(Phenotype<G, C> individual) {
            return individual.isValid() && follows(individual) && other.test(individual);
        }

        boolean follows(Phenotype<G, C> individual) {
            return route.tsp.allows(route.encoding.order(individual.genotype()));
        }

        @Override
        public Phenotype<G, C> repair(Phenotype<G, C> individual, long generation) {
            Phenotype<G, C> candidate = conform(individual, generation);
            return candidate.isValid() && other.test(candidate)
                    ? candidate
                    : conform(other.repair(candidate, generation), generation);
        }

        Phenotype<G, C> conform(Phenotype<G, C> individual, long generation) {
            if (!individual.isValid() || follows(individual)) {
                return individual;
            }
            return Phenotype.of(route.conforming(route.encoding.order(individual.genotype())), generation);
        }
    }
}
