package io.hypertour.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.hypertour.problem.Permutations;
import io.hypertour.problem.Tsp;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What all the papers' algorithms promise. */
class PublishedAlgorithmContractTest {

    static Stream<Algorithm> algorithms() {
        return Stream.concat(
                withoutDistances(), Stream.of(Algorithms.dm3(), Algorithms.dm3().asPublished()));
    }

    static Stream<Algorithm> withoutDistances() {
        return Stream.of(
                Algorithms.mcfAbc().withKicks(2).withLimit(20),
                Algorithms.mcfFfa().withKicks(2),
                Algorithms.aGwo().withPopulation(20),
                Algorithms.aeo(),
                Algorithms.mcfAbc().withKicks(2).withLimit(20).asPublished().with("clock", "work"),
                Algorithms.aGwo().withPopulation(20).asPublished(),
                Algorithms.aeo().asPublished());
    }

    private static Task steps(Task task, int steps) {
        return task.withBudget(Budget.ofIterations(steps));
    }

    @ParameterizedTest
    @MethodSource("algorithms")
    void findsTheOptimumOfEveryKindOfTinyProblem(Algorithm algorithm) {
        for (int size = 1; size <= 5; size++) {
            for (Tsp tsp : Problems.everyKind(size)) {
                double optimum = Problems.optimum(tsp);
                // Purely greedy algorithms can converge elsewhere, so they get a few seeds.
                boolean found = false;
                for (int seed = 0; seed < 10 && !found; seed++) {
                    Solution best = algorithm.solve(steps(Task.of(tsp), 15).withSeed(seed));
                    tsp.check(best.order());
                    found = best.cost() == optimum;
                }
                assertThat(found).as("%s", tsp).isTrue();
            }
        }
    }

    @ParameterizedTest
    @MethodSource("algorithms")
    void keepsAllowedToursAndTrueCostsWithEveryLocalSearch(Algorithm algorithm) {
        for (String localSearch : List.of("none", "2-opt", "or-opt", "lk", "far-to-near", "best-2-opt-move")) {
            Algorithm combined = algorithm.with("kicks", "auto").with("local-search", localSearch);
            for (Tsp tsp : Problems.everyKind(13)) {
                Search search = combined.start(steps(Task.of(tsp), 2));
                double first = search.best().cost();
                search.step();
                search.step();
                assertThat(search.best().cost()).isLessThanOrEqualTo(first);
                for (Solution member : search.population()) {
                    tsp.check(member.order());
                    assertThat(member.cost())
                            .isEqualTo(tsp.unscale(tsp.length(member.order())))
                            .isGreaterThanOrEqualTo(search.best().cost());
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("withoutDistances")
    void obeysAJudgeWhoPrefersLongTours(Algorithm algorithm) {
        Tsp tsp = Problems.uniform(6, 1);
        Objective judge = order -> -tsp.unscale(tsp.length(order));
        Task task = steps(Task.of(tsp).judgedBy(judge), 100);
        Solution best = algorithm.with("local-search", "lk").solve(task);
        assertThat(best.cost()).isEqualTo(judge.cost(best.order())).isEqualTo(Problems.optimum(6, judge));
    }

    @ParameterizedTest
    @MethodSource("algorithms")
    void theLocalSearchStillServesAJudge(Algorithm algorithm) {
        Tsp tsp = Problems.uniform(60, 1);
        Task task = steps(Task.of(tsp).judgedBy(order -> 2.0 * tsp.length(order)), 3);
        double reference = Algorithms.chainedLk().solve(Task.of(tsp)).cost();
        assertThat(algorithm.with("local-search", "lk").solve(task).cost() / 2)
                .isBetween(0.98 * reference, 1.03 * reference);
    }

    @ParameterizedTest
    @MethodSource("withoutDistances")
    void worksWithoutDistancesOnCostsOfAnySignAndForbiddenOrders(Algorithm algorithm) {
        Objective judge = order -> order[0] != 3 || order[5] != 1
                ? Double.POSITIVE_INFINITY
                : 45 - IntStream.range(0, 6).map(i -> i * order[i]).sum() - 10;
        Solution best = algorithm.solve(steps(Task.of(6, judge), 300));
        assertThat(best.cost()).isNegative().isEqualTo(Problems.optimum(6, judge));
    }

    @Test
    void dm3RefusesToWorkWithoutDistances() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Algorithms.dm3().start(Task.of(5, order -> 0)))
                .withMessageContaining("needs distances");
    }

    @ParameterizedTest
    @MethodSource("algorithms")
    void startsFromTheBestOfAnyNumberOfTours(Algorithm algorithm) {
        Tsp tsp = Problems.uniform(40, 2);
        Solution good = Algorithms.chainedLk().solve(Task.of(tsp));
        SplittableRandom random = new SplittableRandom(1);
        for (int others : new int[] {0, 2, 150}) {
            Stream<int[]> poor =
                    Stream.generate(() -> Permutations.random(40, random)).limit(others);
            List<int[]> starts = Stream.concat(poor, Stream.of(good.order())).toList();
            Search search = algorithm.start(Task.of(tsp).startingFrom(starts));
            assertThat(search.population()).anyMatch(m -> Arrays.equals(m.order(), good.order()));
            search.step();
            assertThat(search.best().cost()).isLessThanOrEqualTo(good.cost());
        }
    }

    @ParameterizedTest
    @MethodSource("algorithms")
    void aSeedRepeatsARunAndUnchangedMembersKeepTheirIdentity(Algorithm algorithm) {
        Task task = steps(Task.of(Problems.uniform(50, 3)), 10).withSeed(5);
        Search search = algorithm.start(task);
        while (!search.isDone()) {
            List<Solution> before = search.population();
            search.step();
            for (int i = 0; i < before.size(); i++) {
                if (before.get(i).cost() == search.population().get(i).cost()) {
                    assertThat(search.population().get(i)).isSameAs(before.get(i));
                }
            }
        }
        assertThat(algorithm.solve(task).order()).isEqualTo(search.best().order());
    }

    @ParameterizedTest
    @MethodSource("algorithms")
    void aTimeBudgetOutlastsThePapersIterations(Algorithm algorithm) {
        AtomicLong nanos = new AtomicLong();
        Task task = Task.of(Problems.uniform(10, 1))
                .withBudget(Budget.ofTime(Duration.ofNanos(20)))
                .withNanoTime(nanos::get);
        Search search = algorithm.with("iterations", "5").start(task);
        for (; !search.isDone(); nanos.incrementAndGet()) {
            search.step();
        }
        assertThat(search.steps()).isEqualTo(20);
    }

    @ParameterizedTest
    @MethodSource("algorithms")
    void stopsAfterLinearWorkWhereverTheSignalFindsIt(Algorithm algorithm) {
        int size = 2_500;
        AtomicLong calls = new AtomicLong();
        Tsp tsp = Tsp.of(size, (a, b) -> {
            calls.incrementAndGet();
            return Math.abs(a * 37 % 101 - b * 37 % 101) + Math.abs(a * 53 % 97 - b * 53 % 97);
        });
        for (long signal : new long[] {0, 20_000, 400_000, 1_000_000}) {
            calls.set(0);
            Task task = Task.of(tsp).withBudget(Budget.unlimited()).withStop(() -> calls.get() >= signal);
            tsp.check(algorithm.solve(task).order());
            assertThat(calls.get() - signal).isLessThan(100L * size);
        }
    }

    @ParameterizedTest
    @MethodSource("algorithms")
    void goesOnAfterASignalDuringInitialisation(Algorithm algorithm) {
        Task task = Task.of(Problems.uniform(30, 1));
        AtomicBoolean stopped = new AtomicBoolean(true);
        Search search = algorithm.start(task.withStop(stopped::get));
        search.step();
        assertThat(search.population()).hasSize(1);
        double first = search.best().cost();

        stopped.set(false);
        search.step();
        assertThat(search.population()).hasSameSizeAs(algorithm.start(task).population());
        assertThat(search.best().cost()).isLessThan(first);
    }
}
