package io.hypertour.benchmarks.timefold;

import ai.timefold.solver.core.api.solver.Solver;
import io.hypertour.timefold.Hypertour;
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

/** The time for a solver to construct a plan with Hypertour, at a fixed route length. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
public class TimefoldConstructionBenchmark {
    @Param({"1000", "4000", "16000", "64000"})
    public int stops;

    private Deliveries empty;
    private Solver<Deliveries> solver;

    @Setup
    public void setUp() {
        empty = Deliveries.of(stops);
        solver = Deliveries.solver(Hypertour.using(Deliveries.Distance.class).construction());
    }

    @Benchmark
    public Deliveries construct() {
        return solver.solve(empty);
    }
}
