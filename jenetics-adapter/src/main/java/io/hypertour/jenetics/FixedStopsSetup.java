package io.hypertour.jenetics;

import io.hypertour.jenetics.internal.encoding.RouteConstraint;
import io.jenetics.EnumGene;
import io.jenetics.Phenotype;
import io.jenetics.engine.Engine;
import io.jenetics.engine.EvolutionInterceptor;
import io.jenetics.engine.EvolutionStart;

/** The set-up behind {@link Distances#fixedStops}. */
record FixedStopsSetup<A, C extends Comparable<? super C>>(Distances<A> distances)
        implements Engine.Setup<EnumGene<A>, C> {

    @Override
    public void apply(Engine.Builder<EnumGene<A>, C> builder) {
        distances.bind(builder.genotypeFactory()).restrict(builder);
        // An engine selects from its first population untested, where forbidden tours could crowd out a given one.
        if (builder.constraint() instanceof RouteConstraint<EnumGene<A>, C> fixed) {
            EvolutionInterceptor<EnumGene<A>, C> own = builder.interceptor();
            builder.interceptor(EvolutionInterceptor.of(start -> conform(own.before(start), fixed), own::after));
        }
    }

    private EvolutionStart<EnumGene<A>, C> conform(
            EvolutionStart<EnumGene<A>, C> start, RouteConstraint<EnumGene<A>, C> fixed) {
        if (start.population().forAll(Phenotype::isEvaluated)) {
            return start;
        }
        return EvolutionStart.of(
                start.population().map(individual -> fixed.conform(individual, individual.generation())),
                start.generation());
    }
}
