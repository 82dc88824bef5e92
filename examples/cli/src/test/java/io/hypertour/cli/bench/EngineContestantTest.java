package io.hypertour.cli.bench;

import static org.assertj.core.api.Assertions.assertThat;

import io.hypertour.cli.engine.BadInputException;
import io.hypertour.cli.engine.Engine;
import io.hypertour.cli.engine.Plan;
import io.hypertour.cli.engine.Request;
import io.hypertour.cli.engine.Result;
import io.hypertour.cli.input.InputOptions;
import io.hypertour.cli.results.Entrant;
import io.hypertour.cli.results.Limit;
import io.hypertour.cli.results.Outcome;
import io.hypertour.cli.results.Outcome.Point;
import io.hypertour.cli.results.Settings;
import io.hypertour.cli.results.Status;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EngineContestantTest {
    @TempDir
    Path folder;

    private Subject subject;

    private record Scripted(String name, Supplier<Plan> answer) implements Engine {
        @Override
        public Result run(Request request, Consumer<Plan> listener) {
            return new Result(Optional.ofNullable(answer.get()), 1, 1, Optional.empty());
        }
    }

    @BeforeEach
    void writeInstance() throws IOException {
        subject = Subject.of(new Commands(folder).line("a.tsp", 4), new InputOptions(), note -> {});
    }

    private Outcome run(Supplier<Plan> answer) {
        Entrant entrant = new Entrant("scripted", "native", Map.of(), 1, "1", "");
        EngineContestant contestant = new EngineContestant(new Scripted("scripted", answer), entrant);
        Settings settings = new Settings(subject.info().id(), entrant, Map.of(), new Limit("1 s", 1.0, null), 1);
        return contestant.run(new Job(subject, contestant, settings, Map.of(), false, null));
    }

    private Status status(double length, int... order) {
        return run(() -> new Plan.Tour(order, length)).status();
    }

    @Test
    void recomputesEveryTour() {
        assertThat(status(80, 0, 2, 1, 3)).isEqualTo(Status.OK);
        assertThat(status(60, 0, 2, 1, 3)).isEqualTo(Status.INVALID);
        assertThat(status(Double.NaN, 0, 2, 1, 3)).isEqualTo(Status.INVALID);
        assertThat(status(40, 0, 1, 1, 2)).isEqualTo(Status.INVALID);
        assertThat(status(40, 0, 1, 2)).isEqualTo(Status.INVALID);
    }

    @Test
    void tellsNoTourFromARefusalAndACrash() {
        assertThat(run(() -> null).status()).isEqualTo(Status.INCOMPLETE);
        assertThat(run(() -> fail(new BadInputException("too large"))).status()).isEqualTo(Status.UNSUPPORTED);
        assertThat(run(() -> fail(new IllegalStateException("bug"))).status()).isEqualTo(Status.FAILED);
    }

    private static Plan fail(RuntimeException failure) {
        throw failure;
    }

    @Test
    void noticesAFileThatChangedSinceThePlan() throws IOException {
        new Commands(folder).line("a.tsp", 3);

        assertThat(status(40, 0, 1, 2)).isEqualTo(Status.FAILED);
    }

    @Test
    void aTraceStaysShortAndKeepsTheFirstMomentOfTheBest() {
        Trace trace = new Trace();
        for (int step = 1; step <= 10_000; step++) {
            trace.offer(step, 20_000 - step);
        }
        trace.offer(99_999, 10_000);

        assertThat(trace.points())
                .hasSizeBetween(50, 110)
                .startsWith(new Point(1, 19_999))
                .endsWith(new Point(10_000, 10_000));
    }
}
