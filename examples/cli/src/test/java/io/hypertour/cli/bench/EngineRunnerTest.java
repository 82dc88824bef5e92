package io.hypertour.cli.bench;

import static org.assertj.core.api.Assertions.assertThat;

import io.hypertour.cli.engine.BadInputException;
import io.hypertour.cli.engine.Engine;
import io.hypertour.cli.engine.EngineResult;
import io.hypertour.cli.engine.InstancePlan;
import io.hypertour.cli.engine.RunRequest;
import io.hypertour.cli.input.InputOptions;
import io.hypertour.cli.results.Entrant;
import io.hypertour.cli.results.RunBudget;
import io.hypertour.cli.results.RunOutcome;
import io.hypertour.cli.results.RunOutcome.Point;
import io.hypertour.cli.results.RunSettings;
import io.hypertour.cli.results.RunStatus;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EngineRunnerTest {
    @TempDir
    Path folder;

    private BenchmarkInstance subject;

    private record Scripted(String name, Supplier<InstancePlan> answer) implements Engine {
        @Override
        public EngineResult run(RunRequest request, Consumer<InstancePlan> listener) {
            return new EngineResult(Optional.ofNullable(answer.get()), 1, 1, List.of());
        }
    }

    @BeforeEach
    void writeInstance() throws IOException {
        subject = BenchmarkInstance.of(new Commands(folder).line("a.tsp", 4), new InputOptions(), note -> {});
    }

    private RunOutcome run(Supplier<InstancePlan> answer) {
        Entrant entrant = new Entrant("scripted", "native", Map.of(), 1, "1", "");
        EngineRunner contestant = new EngineRunner(new Scripted("scripted", answer), entrant);
        RunSettings settings =
                new RunSettings(subject.info().id(), entrant, Map.of(), new RunBudget("1 s", 1.0, null), 1);
        return contestant.run(new PlannedRun(subject, contestant, settings, Map.of(), false, null));
    }

    private RunStatus status(double length, int... order) {
        return run(() -> new InstancePlan.SingleTour(order, length)).status();
    }

    @Test
    void recomputesEveryTour() {
        assertThat(status(80, 0, 2, 1, 3)).isEqualTo(RunStatus.OK);
        assertThat(status(60, 0, 2, 1, 3)).isEqualTo(RunStatus.INVALID);
        assertThat(status(Double.NaN, 0, 2, 1, 3)).isEqualTo(RunStatus.INVALID);
        assertThat(status(40, 0, 1, 1, 2)).isEqualTo(RunStatus.INVALID);
        assertThat(status(40, 0, 1, 2)).isEqualTo(RunStatus.INVALID);
    }

    @Test
    void tellsNoTourFromARefusalAndACrash() {
        assertThat(run(() -> null).status()).isEqualTo(RunStatus.INCOMPLETE);
        assertThat(run(() -> fail(new BadInputException("too large"))).status()).isEqualTo(RunStatus.UNSUPPORTED);
        assertThat(run(() -> fail(new IllegalStateException("bug"))).status()).isEqualTo(RunStatus.FAILED);
    }

    private static InstancePlan fail(RuntimeException failure) {
        throw failure;
    }

    @Test
    void noticesAFileThatChangedSinceThePlan() throws IOException {
        new Commands(folder).line("a.tsp", 3);

        assertThat(status(40, 0, 1, 2)).isEqualTo(RunStatus.FAILED);
    }

    @Test
    void aTraceStaysShortAndKeepsTheFirstMomentOfTheBest() {
        ConvergenceTrace trace = new ConvergenceTrace();
        for (int step = 1; step <= 10_000; step++) {
            trace.offer(step, 0, 20_000 - step);
        }
        trace.offer(99_999, 0, 10_000);

        assertThat(trace.points())
                .hasSizeBetween(50, 110)
                .startsWith(new Point(1, 19_999))
                .endsWith(new Point(10_000, 10_000));
    }
}
