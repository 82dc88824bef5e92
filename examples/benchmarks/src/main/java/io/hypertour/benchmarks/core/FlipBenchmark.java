package io.hypertour.benchmarks.core;

import io.hypertour.problem.Permutations;
import io.hypertour.tour.ArrayTour;
import io.hypertour.tour.Tour;
import io.hypertour.tour.TwoLevelTour;
import java.util.SplittableRandom;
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

/** Reverses the path between two random cities: the hardest flips, where the two structures differ most. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(value = 1, jvmArgsAppend = "-XX:+UseSerialGC")
@Warmup(iterations = 3, time = 250, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 250, timeUnit = TimeUnit.MILLISECONDS)
public class FlipBenchmark {

    @Param({"array", "two-level"})
    public String structure;

    @Param({"1000", "10000", "100000"})
    public int cities;

    private final SplittableRandom random = new SplittableRandom(1);
    private Tour tour;

    @Setup
    public void load() {
        tour = structure.equals("array") ? new ArrayTour(cities) : new TwoLevelTour(cities);
        tour.load(Permutations.identity(cities));
    }

    @Benchmark
    public int flip() {
        int from = random.nextInt(cities);
        tour.flip(from, random.nextInt(cities));
        return tour.next(from);
    }
}
