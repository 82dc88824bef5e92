package io.hypertour.benchmarks.jenetics;

import io.hypertour.jenetics.HeuristicMutator;
import io.hypertour.operator.Heuristic;
import io.jenetics.Alterer;
import io.jenetics.AltererResult;
import io.jenetics.Chromosome;
import io.jenetics.EnumGene;
import io.jenetics.Genotype;
import io.jenetics.MutatorResult;
import io.jenetics.PermutationChromosome;
import io.jenetics.Phenotype;
import io.jenetics.SwapMutator;
import io.jenetics.util.ISeq;
import java.util.concurrent.TimeUnit;
import java.util.random.RandomGenerator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The time to mutate one individual: our mutators beside Jenetics' {@code SwapMutator}. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class MutatorBenchmark {

    @Param({"SwapMutator", "SwapMutator-2", "RRS", "RI", "RIS", "RS", "RSS", "SS", "RRIS", "RRSS", "RSIS", "RSSS"})
    public String mutator;

    @Param("1000")
    public int size;

    private Alterer<EnumGene<Integer>, Double> alterer;
    private ISeq<Phenotype<EnumGene<Integer>, Double>> individual;

    @Setup
    public void prepare() {
        individual = ISeq.of(Phenotype.of(Genotype.of(PermutationChromosome.ofInteger(size)), 1));
        alterer = switch (mutator) {
            case "SwapMutator" -> new SwapMutator<>(1);
            case "SwapMutator-2" -> new TwoSwaps();
            default -> new HeuristicMutator<>(Heuristic.valueOf(mutator), 1);
        };
    }

    @Benchmark
    public AltererResult<EnumGene<Integer>, Double> mutate() {
        return alterer.alter(individual, 2);
    }

    /** At probability 1 a {@code SwapMutator} swaps every gene. This one swaps two on average. */
    private static final class TwoSwaps extends SwapMutator<EnumGene<Integer>, Double> {

        TwoSwaps() {
            super(1);
        }

        @Override
        protected MutatorResult<Chromosome<EnumGene<Integer>>> mutate(
                Chromosome<EnumGene<Integer>> chromosome, double rate, RandomGenerator random) {
            return super.mutate(chromosome, 2.0 / chromosome.length(), random);
        }
    }
}
