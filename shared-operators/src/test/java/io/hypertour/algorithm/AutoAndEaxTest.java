package io.hypertour.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.hypertour.problem.Metric;
import io.hypertour.problem.Tsp;
import io.hypertour.tsplib.SharedData;
import io.hypertour.tsplib.Tsplib;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AutoAndEaxTest {

    private static Algorithm small(String name) {
        return name.equals("eax") ? Algorithms.eax().with("population", "30") : Algorithms.auto();
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "eax"})
    void equalsBruteForceOnEveryKindOfProblem(String name) {
        for (int size : new int[] {1, 2, 3, 4, 5, 7}) {
            for (Tsp tsp : Problems.everyKind(size)) {
                assertThat(solve(small(name), Task.of(tsp), tsp)).as("%s", tsp).isEqualTo(Problems.optimum(tsp));
            }
        }
    }

    @Test
    void autoIsNoWorseThanChainedLkOnEveryKindOfProblem() {
        for (Tsp tsp : Problems.everyKind(40)) {
            assertThat(solve(Algorithms.auto(), Task.of(tsp), tsp))
                    .as("%s", tsp)
                    .isLessThanOrEqualTo(Algorithms.chainedLk()
                            .solve(Task.of(tsp).withBudget(Budget.ofIterations(10)))
                            .cost());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "auto, tsplib/pcb442.tsp, 50778", "auto, tsplib/gr229.tsp, 134602", "auto, atsp/ftv170.atsp, 2755",
        "auto, atsp/rbg358.atsp, 1163", "eax, tsplib/kroA100.tsp, 21282", "eax, atsp/ftv70.atsp, 1950"
    })
    void findsPublishedOptimaAndEndsByItself(String name, String file, double optimum) throws IOException {
        Tsp tsp = Tsplib.read(SharedData.folder().resolve(file)).tsp();
        assertThat(solve(Algorithms.named(name), Task.of(tsp), tsp)).isEqualTo(optimum);
    }

    @ParameterizedTest
    @CsvSource({"auto, 1", "auto, 3", "eax, 1", "eax, 3"})
    void seedThreadsAndIterationsRepeatARun(String name, int threads) {
        Tsp tsp = Problems.uniform(700, 1);
        Task task = Task.of(tsp).withThreads(threads).withBudget(Budget.ofIterations(70));
        Search watched = small(name).start(task);
        while (!watched.isDone()) {
            watched.step();
            assertThat(watched.population())
                    .allMatch(member -> member.cost() >= watched.best().cost());
        }
        assertThat(small(name).solve(task).order()).isEqualTo(watched.best().order());
    }

    @Test
    void onlyTheCallerAsksTheJudgeAndTheSignalAndAHelpersFailureReachesIt() {
        Tsp plain = Problems.uniform(2_100, 2);
        Thread caller = Thread.currentThread();
        Set<Thread> askers = ConcurrentHashMap.newKeySet();
        Tsp tsp = Tsp.of(2_100, (a, b) -> {
            if (Thread.currentThread() != caller) {
                throw new IllegalStateException("off the calling thread");
            }
            return plain.distance(a, b);
        });
        Task task = Task.of(tsp)
                .judgedBy(order -> {
                    askers.add(Thread.currentThread());
                    return plain.length(order);
                })
                .withStop(() -> {
                    askers.add(Thread.currentThread());
                    return false;
                })
                .withBudget(Budget.ofIterations(2));
        assertThat(small("eax").solve(task).cost()).isPositive();
        assertThatIllegalStateException()
                .isThrownBy(() -> small("eax").solve(task.withThreads(2)))
                .withMessage("off the calling thread");
        assertThat(askers).containsExactly(caller);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> task.withThreads(0))
                .withMessageContaining("(0)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "eax"})
    void theDeadlineGivesAValidTourWhereverItFalls(String name) {
        Tsp tsp = Problems.uniform(300, 3);
        for (int ticks = 0; ticks < 3_000; ticks += 1 + ticks) {
            long[] now = {0};
            Task task = Task.of(tsp)
                    .withNanoTime(() -> 100_000 * now[0]++)
                    .withBudget(Budget.ofTime(Duration.ofNanos(100_000L * ticks)));
            solve(Algorithms.named(name), task, tsp);
            assertThat(now[0]).isBetween((long) ticks, ticks + 400L);
        }
    }

    @Test
    void repeatedAddressesGiveTheResultOfTheDistinctOnes() {
        Tsp distinct = Problems.uniform(1_000, 4);
        Tsp repeated = Tsp.ofPoints(
                Metric.ROUNDED_EUCLIDEAN,
                IntStream.range(0, 4_000)
                        .mapToDouble(i -> distinct.coordinate(i % 1_000, 0))
                        .toArray(),
                IntStream.range(0, 4_000)
                        .mapToDouble(i -> distinct.coordinate(i % 1_000, 1))
                        .toArray());
        Budget budget = Budget.ofIterations(40);
        assertThat(solve(Algorithms.auto(), Task.of(repeated).withBudget(budget), repeated))
                .isEqualTo(solve(Algorithms.auto(), Task.of(distinct).withBudget(budget), distinct));
    }

    @Test
    void autoFollowsAJudgeThatRejectsTheShortestTour() {
        Tsp tsp = Problems.uniform(80, 5);
        int[] shortest = Algorithms.auto().solve(Task.of(tsp)).order();
        Set<Integer> leg = Set.of(shortest[5], shortest[6]);
        Objective avoidingIt = order -> tsp.length(order)
                + 1e9
                        * IntStream.range(0, 80)
                                .filter(i -> leg.contains(order[i]) && leg.contains(order[(i + 1) % 80]))
                                .count();
        Solution best =
                Algorithms.auto().solve(Task.of(tsp).judgedBy(avoidingIt).startingFrom(List.of(shortest)));
        assertThat(best.cost()).isEqualTo(avoidingIt.cost(best.order())).isLessThan(1.05 * tsp.length(shortest));
    }

    private static double solve(Algorithm algorithm, Task task, Tsp tsp) {
        Solution best = algorithm.solve(task);
        tsp.check(best.order());
        assertThat(best.cost()).isEqualTo(tsp.unscale(tsp.length(best.order())));
        return best.cost();
    }
}
