package io.hypertour.cli.jenetics;

import static org.assertj.core.api.Assertions.assertThat;

import io.hypertour.algorithm.Algorithms;
import io.hypertour.cli.Requests;
import io.hypertour.cli.engine.CoreEngine;
import io.hypertour.cli.engine.EngineResult;
import io.hypertour.cli.engine.InstancePlan;
import io.hypertour.cli.engine.RunRequest;
import io.hypertour.cli.engine.TourInstance;
import io.hypertour.construction.Construction;
import io.hypertour.problem.Metric;
import io.hypertour.problem.Tsp;
import io.hypertour.selection.Usage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class JeneticsEngineTest {

    private static final TourInstance INSTANCE = instance(60);

    private static TourInstance instance(int size) {
        Random random = new Random(1);
        return TourInstance.of(
                "random",
                Tsp.ofPoints(
                        Metric.ROUNDED_EUCLIDEAN,
                        random.doubles(size, 0, 1e4).toArray(),
                        random.doubles(size, 0, 1e4).toArray()));
    }

    static List<String> hosted() {
        return Algorithms.names();
    }

    private static EngineResult run(RunRequest request) {
        return new JeneticsEngine().run(request, plan -> {});
    }

    private static InstancePlan.SingleTour tour(EngineResult result) {
        return (InstancePlan.SingleTour) result.plan().orElseThrow();
    }

    @ParameterizedTest
    @MethodSource("hosted")
    void aHostedAlgorithmDoesWhatTheCoreEngineDoes(String algorithm) {
        RunRequest request = Requests.of(INSTANCE, algorithm, 7, Requests.iterations(4));
        EngineResult hosted = run(request);
        EngineResult core = new CoreEngine().run(request, plan -> {});
        assertThat(tour(hosted).length())
                .isEqualTo(tour(core).length())
                .isEqualTo(INSTANCE.recompute(tour(hosted)).length());
        assertThat(tour(hosted).order()).isEqualTo(tour(core).order());
        assertThat(hosted.steps()).isEqualTo(core.steps());
        assertThat(hosted.usage().map(Usage::toString)).isEqualTo(core.usage().map(Usage::toString));
    }

    @ParameterizedTest
    @ValueSource(strings = {"native", "native-greedy", "plugin", "mcf-abc"})
    void iterationsWithASeedRepeatAndEveryNewBestIsReported(String algorithm) {
        List<InstancePlan> reported = new ArrayList<>();
        RunRequest request = Requests.of(INSTANCE, algorithm, 3, Requests.iterations(12));
        EngineResult result = new JeneticsEngine().run(request, reported::add);
        assertThat(result.steps()).isEqualTo(12);
        assertThat(tour(run(request)).order()).isEqualTo(tour(result).order());
        assertThat(reported)
                .endsWith(tour(result))
                .allMatch(plan -> plan.length() == INSTANCE.recompute(plan).length());
        assertThat(reported.stream().map(InstancePlan::length).toList())
                .doesNotHaveDuplicates()
                .isSortedAccordingTo(Comparator.reverseOrder());
    }

    @ParameterizedTest
    @ValueSource(strings = {"native", "native-greedy", "plugin", "mcf-abc"})
    void aStopBeforeTheStartStillGivesATour(String algorithm) {
        EngineResult result = run(Requests.stopped(INSTANCE, algorithm, Requests.iterations(Long.MAX_VALUE)));
        assertThat(INSTANCE.recompute(tour(result)).length())
                .isEqualTo(tour(result).length());
    }

    @ParameterizedTest
    @ValueSource(strings = {"native", "native-greedy", "plugin", "auto"})
    void tinyInstancesAndFixedEdgesAreServed(String algorithm) {
        TourInstance fixed = TourInstance.of("fixed", INSTANCE.tsp().withFixedEdges(new int[][] {{0, 30}}));
        for (TourInstance instance : List.of(instance(1), instance(2), instance(3), fixed)) {
            InstancePlan.SingleTour tour = tour(run(Requests.of(instance, algorithm, 1, Requests.iterations(20))));
            assertThat(instance.recompute(tour).length()).isEqualTo(tour.length());
        }
    }

    @Test
    void nativeGreedyStartsFromTheGreedyTourAndImprovesIt() {
        Tsp tsp = INSTANCE.tsp();
        double greedy = tsp.unscale(tsp.length(Construction.greedyEdge().build(tsp, new Random(1), () -> false)));
        assertThat(tour(run(Requests.of(INSTANCE, "native-greedy", 1, Requests.iterations(1))))
                        .length())
                .isLessThanOrEqualTo(greedy);
        assertThat(tour(run(Requests.of(INSTANCE, "native-greedy", 1, Requests.iterations(500))))
                        .length())
                .isLessThan(greedy);
    }

    @Test
    void nativeIsNoStrawMan() {
        double good = tour(run(Requests.of(INSTANCE, "plugin", 1, Requests.iterations(20))))
                .length();
        assertThat(tour(run(Requests.of(INSTANCE, "native", 1, Requests.iterations(5000))))
                        .length())
                .isBetween(good, 1.15 * good);
    }
}
