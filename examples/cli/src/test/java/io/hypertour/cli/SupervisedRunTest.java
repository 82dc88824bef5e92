package io.hypertour.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.hypertour.cli.engine.Engine;
import io.hypertour.cli.engine.EngineResult;
import io.hypertour.cli.engine.InstancePlan;
import io.hypertour.cli.engine.RunLimits;
import io.hypertour.cli.engine.RunRequest;
import io.hypertour.cli.engine.TourInstance;
import io.hypertour.construction.Construction;
import io.hypertour.problem.Metric;
import io.hypertour.problem.Tsp;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SupervisedRunTest {

    private static final TourInstance PAIR =
            TourInstance.of("pair", Tsp.ofPoints(Metric.ROUNDED_EUCLIDEAN, new double[] {0, 3}, new double[] {0, 4}));

    private static final TourInstance SQUARE = TourInstance.of(
            "square", Tsp.ofPoints(Metric.ROUNDED_EUCLIDEAN, new double[] {0, 3, 3, 0}, new double[] {0, 4, 0, 4}));

    private final StringWriter err = new StringWriter();

    @Test
    void leavesBehindAnEngineThatOverrunsAndMeasuresItsPlanAfresh() throws Exception {
        Semaphore released = new Semaphore(0);

        SolveResult outcome = publishThen(released::acquireUninterruptibly);
        released.release();

        assertThat(outcome.result()).isNull();
        assertThat(outcome.source()).isEqualTo(PlanSource.SEARCH);
        assertThat(outcome.plan().length()).isEqualTo(10);
    }

    @Test
    void keepsTheBestPlanWhenMemoryRunsOut() throws Exception {
        SolveResult outcome = publishThen(() -> {
            throw new OutOfMemoryError();
        });

        assertThat(outcome.plan().length()).isEqualTo(10);
        assertThat(err.toString()).contains("-Xmx");
    }

    @Test
    void answersWithAConstructionWhileTheEngineStartsUpAndSaysSo() throws Exception {
        SolveResult outcome = neverStarting(Requests.of(SQUARE, "plugin", 1, RunLimits.ofTime(Duration.ofMillis(300))));

        assertThat(SQUARE.recompute(outcome.plan()).length())
                .isEqualTo(outcome.plan().length());
        assertThat(outcome.source()).isEqualTo(PlanSource.CONSTRUCTION);
        StringWriter json = new StringWriter();
        JsonSummary.print(new PrintWriter(json), outcome, List.of());
        assertThat(json.toString())
                .contains("\"source\":\"construction\"", "before plugin in stub had started up")
                .doesNotContain("steps");
    }

    @Test
    void spendsTheTimeOfAnEngineThatGivesUpOnAGreedyTour() throws Exception {
        SplittableRandom random = new SplittableRandom(1);
        Tsp tsp = Tsp.ofPoints(
                random.doubles(5_000).toArray(), random.doubles(5_000).toArray());
        RunRequest request = Requests.of(TourInstance.of("many", tsp), "auto", 1, RunLimits.ofTime(Duration.ofDays(1)));

        SolveResult outcome = complete(request, listener -> {});

        assertThat(outcome.source()).isEqualTo(PlanSource.CONSTRUCTION);
        assertThat(outcome.plan().length())
                .isEqualTo(tsp.unscale(
                        tsp.length(Construction.greedyEdge().build(tsp, new SplittableRandom(1), () -> false))));
    }

    @Test
    void theRoughTourStepsFromNeighbourToNeighbourOnAGrid() {
        Tsp grid = Tsp.ofPoints(
                Metric.MANHATTAN,
                IntStream.range(0, 256).mapToDouble(city -> city % 16).toArray(),
                IntStream.range(0, 256).map(city -> city / 16).asDoubleStream().toArray());

        int[] order = HilbertOrder.of(grid);

        assertThat(order).doesNotHaveDuplicates();
        assertThat(grid.length(order)).isEqualTo(255 + 15);
    }

    @Test
    void nativeGetsNoHelp() throws Exception {
        SolveResult outcome = neverStarting(Requests.of(SQUARE, "native", 1, RunLimits.ofTime(Duration.ofMillis(1))));

        assertThat(outcome.plan()).isNull();
        assertThat(outcome.note().orElseThrow()).contains("no complete tour");
    }

    @Test
    void answersWithTheInitialTourIfThereIsOne() throws Exception {
        InstancePlan crossed = SQUARE.plan(new int[] {0, 1, 2, 3});
        RunLimits limits = RunLimits.ofTime(Duration.ofMillis(1));

        SolveResult outcome = neverStarting(
                new RunRequest(SQUARE, "auto", Map.of(), 1, limits, 1, () -> false, Optional.of(crossed)));

        assertThat(outcome.plan()).isSameAs(crossed);
        assertThat(outcome.source()).isEqualTo(PlanSource.INITIAL);
    }

    @Test
    void progressShowsTimeLengthAndGapAndWipesItself() {
        try (ProgressLine progress = new ProgressLine(new PrintWriter(err), true, OptionalDouble.of(200))) {
            progress.show(1.5, new InstancePlan.SingleTour(new int[0], 201));
        }

        assertThat(err.toString()).matches("\r +1\\.5 s +best 201 +gap 0\\.500%\r +\r");
    }

    private SolveResult neverStarting(RunRequest request) throws Exception {
        Semaphore released = new Semaphore(0);
        try {
            return complete(request, listener -> released.acquireUninterruptibly());
        } finally {
            released.release();
        }
    }

    private SolveResult publishThen(Runnable rest) throws Exception {
        return complete(Requests.of(PAIR, "auto", 1, RunLimits.ofTime(Duration.ofMillis(500))), listener -> {
            listener.accept(new InstancePlan.SingleTour(new int[] {0, 1}, 999));
            rest.run();
        });
    }

    private SolveResult complete(RunRequest request, Consumer<Consumer<InstancePlan>> search) throws Exception {
        Engine engine = new Engine() {
            @Override
            public String name() {
                return "stub";
            }

            @Override
            public EngineResult run(RunRequest request, Consumer<InstancePlan> listener) {
                search.accept(listener);
                return new EngineResult(Optional.empty(), 0, 0, List.of());
            }
        };
        return new SupervisedRun(engine).complete(request, new PrintWriter(err, true));
    }
}
