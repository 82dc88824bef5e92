package io.hypertour.jenetics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.hypertour.algorithm.Algorithms;
import io.jenetics.EnumGene;
import io.jenetics.Optimize;
import io.jenetics.Phenotype;
import io.jenetics.engine.Engine;
import io.jenetics.engine.EvolutionStreamable;

/** The ways to put our search behind a user's engine, which must all obey the user's model. */
enum Host {
    SETUP(null),
    AUTO("auto"),
    MCF_ABC("mcf-abc"),
    MCF_FFA("mcf-ffa"),
    A_GWO("a-gwo");

    private final String algorithm;

    Host(String algorithm) {
        this.algorithm = algorithm;
    }

    /** Null distances mean that there are none. */
    <A, C extends Comparable<? super C>> EvolutionStreamable<EnumGene<A>, C> over(
            Engine.Builder<EnumGene<A>, C> engine, Distances<A> distances) {
        if (algorithm != null) {
            return distances == null
                    ? AlgorithmEngine.of(engine.build(), Algorithms.named(algorithm))
                    : AlgorithmEngine.of(engine.build(), Algorithms.named(algorithm), distances);
        }
        if (engine.optimize() == Optimize.MINIMUM) {
            return engine.setup(distances == null ? MemeticSetup.minimizing() : MemeticSetup.minimizing(distances))
                    .build();
        }
        return engine.setup(distances == null ? MemeticSetup.maximizing() : MemeticSetup.maximizing(distances))
                .build();
    }

    /** Runs a few generations, then on until the optimum is there or it is clear that it will not come. */
    <A, C extends Number & Comparable<? super C>> Phenotype<EnumGene<A>, C> reaches(
            double optimum, Engine.Builder<EnumGene<A>, C> engine, Distances<A> distances) {
        var hosted = over(engine, distances);
        var results = hosted.stream().iterator();
        var result = results.next();
        for (int i = 1; i < 5 || (i < 1000 && Math.abs(result.bestFitness().doubleValue() / optimum - 1) > 1e-9); i++) {
            // A-GWO has no way out of a local optimum, so it gets fresh starts.
            if (this == A_GWO && i % 30 == 0) {
                results = hosted.stream().iterator();
            }
            result = results.next();
        }
        assertThat(result.bestFitness().doubleValue() / optimum).isCloseTo(1, within(1e-9));
        return result.bestPhenotype();
    }
}
