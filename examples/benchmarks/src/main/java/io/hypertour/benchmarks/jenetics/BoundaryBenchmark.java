package io.hypertour.benchmarks.jenetics;

import io.hypertour.jenetics.TourProblem;
import io.hypertour.problem.Tsp;
import io.jenetics.EnumGene;
import io.jenetics.Genotype;
import io.jenetics.engine.Codecs;
import io.jenetics.engine.InvertibleCodec;
import java.util.Random;
import java.util.concurrent.TimeUnit;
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

/** The cost of turning an order into a genotype and back, beside Jenetics' own permutation codec. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class BoundaryBenchmark {

    @Param({"hypertour", "jenetics"})
    public String codec;

    @Param({"1000", "10000"})
    public int size;

    private InvertibleCodec<int[], EnumGene<Integer>> boundary;
    private Genotype<EnumGene<Integer>> genotype;
    private int[] order;

    @Setup
    public void prepare() {
        Random random = new Random(1);
        Tsp tsp = Tsp.ofPoints(
                random.doubles(size).toArray(), random.doubles(size).toArray());
        boundary = codec.equals("hypertour") ? TourProblem.of(tsp).codec() : Codecs.ofPermutation(size);
        genotype = boundary.encoding().newInstance();
        order = boundary.decode(genotype);
    }

    @Benchmark
    public int[] toOrder() {
        return boundary.decode(genotype);
    }

    @Benchmark
    public Genotype<EnumGene<Integer>> toGenotype() {
        return boundary.encode(order);
    }
}
