package io.hypertour.cli.jenetics;

import io.jenetics.EnumGene;
import io.jenetics.TruncationSelector;
import io.jenetics.engine.Engine;
import io.jenetics.ext.RSMutator;

/**
 * Jenetics alone, with the stock parts that suit a TSP: the reversing mutator, which is a random 2-opt move, and a small
 * elitist population. Its example's swap mutator and partially matched crossover give far longer tours, and that
 * crossover takes quadratic time.
 */
final class NativeSetup implements Engine.Setup<EnumGene<Integer>, Double> {

    @Override
    public void apply(Engine.Builder<EnumGene<Integer>, Double> builder) {
        builder.minimizing()
                .populationSize(10)
                .offspringFraction(0.9)
                .selector(new TruncationSelector<>(1))
                .maximalPhenotypeAge(Long.MAX_VALUE)
                .alterers(new RSMutator<>(1));
    }
}
