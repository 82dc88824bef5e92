package io.hypertour.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.hypertour.cli.engine.Engine;
import io.hypertour.cli.engine.Limits;
import io.hypertour.cli.engine.Plan;
import io.hypertour.cli.engine.Request;
import io.hypertour.cli.engine.Result;
import io.hypertour.cli.engine.TourInstance;
import io.hypertour.problem.Metric;
import io.hypertour.problem.Tsp;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class RunTest {

    private static final TourInstance PAIR =
            TourInstance.of("pair", Tsp.ofPoints(Metric.ROUNDED_EUCLIDEAN, new double[] {0, 3}, new double[] {0, 4}));

    private final StringWriter err = new StringWriter();

    @Test
    void leavesBehindAnEngineThatOverrunsAndMeasuresItsPlanAfresh() throws Exception {
        Semaphore released = new Semaphore(0);

        Outcome outcome = publishThen(released::acquireUninterruptibly);
        released.release();

        assertThat(outcome.result()).isNull();
        assertThat(outcome.plan().length()).isEqualTo(10);
    }

    @Test
    void keepsTheBestPlanWhenMemoryRunsOut() throws Exception {
        Outcome outcome = publishThen(() -> {
            throw new OutOfMemoryError();
        });

        assertThat(outcome.plan().length()).isEqualTo(10);
        assertThat(err.toString()).contains("-Xmx");
    }

    @Test
    void progressShowsTimeLengthAndGapAndWipesItself() {
        try (Progress progress = new Progress(new PrintWriter(err), true, OptionalDouble.of(200))) {
            progress.show(1.5, new Plan.Tour(new int[0], 201));
        }

        assertThat(err.toString()).matches("\r +1\\.5 s +best 201 +gap 0\\.500%\r +\r");
    }

    private Outcome publishThen(Runnable rest) throws Exception {
        Engine engine = new Engine() {
            @Override
            public String name() {
                return "stub";
            }

            @Override
            public Result run(Request request, Consumer<Plan> listener) {
                listener.accept(new Plan.Tour(new int[] {0, 1}, 999));
                rest.run();
                return new Result(Optional.empty(), 0, 0, Optional.empty());
            }
        };
        Request request = Request.of(PAIR, "auto", 1, Limits.ofTime(Duration.ofMillis(500)));
        return new Run(engine).complete(request, new PrintWriter(err, true));
    }
}
