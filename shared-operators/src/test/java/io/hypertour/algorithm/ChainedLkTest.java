package io.hypertour.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.hypertour.problem.Metric;
import io.hypertour.problem.PathEnds;
import io.hypertour.problem.Permutations;
import io.hypertour.problem.Tsp;
import io.hypertour.tsplib.SharedData;
import io.hypertour.tsplib.Tsplib;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ChainedLkTest {
    private final Algorithm chainedLk = Algorithms.chainedLk();

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void equalsBruteForceOnEveryKindOfProblem(int size) {
        for (Tsp tsp : Problems.everyKind(size)) {
            assertThat(solve(tsp, 10)).as("%s", tsp).isEqualTo(Problems.optimum(tsp));
        }
    }

    @Test
    void equalsBruteForceOnNineCitiesWithTiesAndWithoutGeometry() {
        SplittableRandom random = new SplittableRandom(9);
        for (int trial = 0; trial < 4; trial++) {
            int[] weights = random.ints(81, 0, 100).toArray();
            for (Tsp tsp : List.of(
                    points(9, city -> random.nextInt(4), city -> random.nextInt(4)),
                    Tsp.of(9, (a, b) -> weights[9 * Math.min(a, b) + Math.max(a, b)]),
                    Tsp.of(9, (a, b) -> weights[9 * a + b]))) {
                assertThat(solve(tsp, 10)).isEqualTo(Problems.optimum(tsp));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "tsplib/kroA100.tsp, 21282", "tsplib/gr96.tsp, 55209", "tsplib/att48.tsp, 10628", "tsplib/si175.tsp, 21407",
        "tsplib/pr144.tsp, 58537", "tsplib/a280.tsp, 2579", "atsp/ftv33.atsp, 1286", "atsp/br17.atsp, 39"
    })
    void findsPublishedOptima(String file, double optimum) throws IOException {
        assertThat(solve(read(file), 100)).isEqualTo(optimum);
    }

    @Test
    void honoursTheFixedEdgeOfLinhp318() throws IOException {
        Tsp tsp = read("tsplib/linhp318.tsp");
        int[] edge = tsp.fixedEdges()[0];
        assertThat(solve(tsp, 200) - tsp.distance(edge[0], edge[1])).isBetween(41_345.0, 41_345 * 1.003);
    }

    @Test
    void solvesDegenerateGeometry() {
        assertThat(solve(points(20_000, city -> 7, city -> 7), 3)).isZero();
        assertThat(solve(points(5_000, city -> city * 7_919 % 5_000, city -> 3), 3))
                .isEqualTo(2 * 4_999);
        assertThat(solve(points(500, city -> 3 * (city * 7 % 500), city -> 4 * (city * 7 % 500)), 3))
                .isEqualTo(2 * 5 * 499);
        assertThat(solve(points(36, city -> 1e9 - 4e8 * (city % 6), city -> 1e9 - 4e8 * (city / 6)), 20))
                .isEqualTo(36 * 4e8);
    }

    @Test
    void stopsThatShareAnAddressCostNothing() {
        Tsp distinct = Problems.uniform(60, 4);
        double best = solve(distinct, 20);
        Tsp repeated =
                points(1_500, city -> distinct.coordinate(city % 60, 0), city -> distinct.coordinate(city % 60, 1));
        assertThat(solve(repeated, 20)).isEqualTo(best);
        assertThat(solve(Tsp.of(1_500, repeated::distance), 20)).isEqualTo(best);
    }

    @Test
    void aFunctionOrAnOpenPathIsSolvedAsWellAsCoordinates() {
        Tsp tsp = Problems.uniform(2_200, 5);
        double closed = solve(tsp, 20);
        assertThat(solve(Tsp.of(2_200, tsp::distance), 20)).isLessThan(1.004 * closed);
        assertThat(solve(tsp.withEnds(PathEnds.open()), 20)).isLessThan(1.002 * closed);
    }

    @Test
    void aSeedRepeatsARunHoweverOftenItIsWatched() {
        Task task = Task.of(Problems.uniform(600, 6)).withSeed(3).withBudget(Budget.ofIterations(12));
        Search watched = chainedLk.start(task);
        double cost = watched.best().cost();
        while (!watched.isDone()) {
            watched.step();
            assertThat(watched.best().cost()).isLessThanOrEqualTo(cost);
            cost = watched.best().cost();
        }
        assertThat(watched.steps()).isEqualTo(12);
        assertThat(chainedLk.solve(task).order()).containsExactly(watched.best().order());
        assertThat(chainedLk.solve(task.withSeed(4)).order())
                .isNotEqualTo(watched.best().order());
    }

    @Test
    void theDeadlineGivesAValidTourWhereverItFalls() {
        Tsp tsp = Problems.uniform(1_200, 7);
        for (int ticks = 0; ticks < 600; ticks += 1 + ticks / 2) {
            long[] now = {0};
            Solution best = chainedLk.solve(
                    Task.of(tsp).withNanoTime(() -> now[0]++).withBudget(Budget.ofTime(Duration.ofNanos(ticks))));
            tsp.check(best.order());
            assertThat(now[0]).isLessThan(ticks + 12L);
        }
    }

    @Test
    void theJudgeDecidesAndAGivenTourIsNeverLost() {
        Tsp tsp = Problems.uniform(80, 8);
        int[] shortest = chainedLk.solve(Task.of(tsp)).order();
        Objective avoidingOneLeg = order -> tsp.length(order)
                + (IntStream.range(0, 80)
                                .anyMatch(i ->
                                        Math.min(order[i], order[(i + 1) % 80]) == Math.min(shortest[5], shortest[6])
                                                && order[i] + order[(i + 1) % 80] == shortest[5] + shortest[6])
                        ? 1e9
                        : 0);
        int[] start = Permutations.identity(80);
        Solution best = chainedLk.solve(Task.of(tsp).judgedBy(avoidingOneLeg).startingFrom(List.of(start)));
        assertThat(best.cost()).isEqualTo(avoidingOneLeg.cost(best.order())).isLessThan(1.1 * tsp.length(shortest));
        Task givenOnly = Task.of(tsp).startingFrom(List.of(shortest)).withBudget(Budget.ofIterations(0));
        assertThat(chainedLk.solve(givenOnly).order()).containsExactly(shortest);
    }

    @Test
    void refusesATaskWithoutDistances() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> chainedLk.start(Task.of(5, order -> order[0])))
                .withMessageContaining("(chained-lk) needs distances");
    }

    private double solve(Tsp tsp, int steps) {
        Solution best = chainedLk.solve(Task.of(tsp).withBudget(Budget.ofIterations(steps)));
        tsp.check(best.order());
        assertThat(best.cost()).isEqualTo(tsp.unscale(tsp.length(best.order())));
        return best.cost();
    }

    private static Tsp points(int size, IntToDoubleFunction x, IntToDoubleFunction y) {
        return Tsp.ofPoints(
                Metric.ROUNDED_EUCLIDEAN,
                IntStream.range(0, size).mapToDouble(x).toArray(),
                IntStream.range(0, size).mapToDouble(y).toArray());
    }

    private static Tsp read(String file) throws IOException {
        return Tsplib.read(SharedData.folder().resolve(file)).tsp();
    }
}
