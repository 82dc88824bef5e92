package io.hypertour.benchmarks.core;

import io.hypertour.operator.Heuristic;
import io.hypertour.operator.Operator;
import io.hypertour.selection.Selection;
import io.hypertour.selection.Selector;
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

/** Chooses among the ten heuristics and records an outcome, of which one in eight is an improvement. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(value = 1, jvmArgsAppend = "-XX:+UseSerialGC")
@Warmup(iterations = 3, time = 250, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 250, timeUnit = TimeUnit.MILLISECONDS)
public class ChoiceBenchmark {

    @Param({"choice-function", "random"})
    public String selection;

    private final SplittableRandom random = new SplittableRandom(1);
    private Selector selector;

    @Setup
    public void prepare() {
        selector = (selection.equals("random") ? Selection.random() : Selection.choiceFunction())
                .over(Heuristic.ten().stream().map(Operator::name).toList());
    }

    @Benchmark
    public int choice() {
        int choice = selector.choose(random);
        selector.record(choice, random.nextDouble() - 0.875, 1 + choice);
        return choice;
    }
}
