package io.hypertour.algorithm.internal.papers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.hypertour.algorithm.Algorithm;
import io.hypertour.algorithm.Algorithms;
import io.hypertour.algorithm.Problems;
import io.hypertour.algorithm.RandomKeys;
import io.hypertour.algorithm.Search;
import io.hypertour.algorithm.Task;
import io.hypertour.localsearch.LocalSearch;
import io.hypertour.problem.Permutations;
import io.hypertour.problem.Tsp;
import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AeoTest {
    private final SplittableRandom random = new SplittableRandom(1);

    @Test
    void thePapersKeysDecodeToItsTour() {
        assertThat(RandomKeys.decode(new double[] {1.5, 6.3, 4.6, 5.7, 8.9, 4.0}))
                .containsExactly(0, 5, 2, 3, 1, 4);
        assertThat(reassign(new double[] {3, 1, 2}, new int[] {2, 0, 1})).containsExactly(2, 3, 1);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> RandomKeys.decode(new double[] {1, Double.NaN}))
                .withMessageContaining("city 1");
    }

    @Test
    void decodingIsAStableSortAndReassigningSurvivesEqualKeys() {
        for (int size = 0; size < 40; size++) {
            double[] keys = random.ints(size, -3, 4).asDoubleStream().toArray();
            int[] sorted = IntStream.range(0, size)
                    .boxed()
                    .sorted(Comparator.comparingDouble(city -> keys[city]))
                    .mapToInt(Integer::intValue)
                    .toArray();
            assertThat(RandomKeys.decode(keys)).isEqualTo(sorted);
            int[] order = Permutations.random(size, random);
            assertThat(RandomKeys.decode(reassign(keys, order))).isEqualTo(order);
        }
    }

    @Test
    void keysStayInRangeAndDecodeToTheImprovedTours() {
        AeoSearch search = Problems.inside(Algorithms.aeo().start(Task.of(Problems.uniform(12, 1))), AeoSearch.class);
        while (!search.isDone()) {
            search.step();
            for (int i = 0; i < search.count; i++) {
                assertThat(RandomKeys.decode(search.keys[i])).isEqualTo(search.members.get(i).order);
                assertThat(Arrays.stream(search.keys[i])).allMatch(key -> Math.abs(key) <= 1000);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"14, 10, 50", "30, 20, 200", "48, 40, 300"})
    void thePapersBudgetsMakeTwoGenerationsAnIteration(int size, int population, int iterations) {
        AtomicLong calls = new AtomicLong();
        Algorithms.aeo().solve(Task.of(size, order -> calls.incrementAndGet()));
        assertThat(calls).hasValue(population * (1 + 2L * iterations));
    }

    @Test
    void aLambdaForEachKeyKeepsThePopulationFromCollapsing() {
        assertThat(collapsed(Algorithms.aeo().asPublished())).isLessThan(collapsed(Algorithms.aeo()) / 2);
    }

    /** Counts the runs that end with all tours equally long. */
    private static long collapsed(Algorithm algorithm) {
        return IntStream.range(0, 60)
                .filter(seed -> {
                    Search search = algorithm.start(Task.of(Problems.uniform(14, seed)));
                    while (!search.isDone()) {
                        search.step();
                    }
                    return search.population().stream()
                            .allMatch(member -> member.cost() == search.best().cost());
                })
                .count();
    }

    @Test
    void theLocalSearchMakesTheSingleBestTwoOptMove() {
        for (Tsp tsp : Problems.everyKind(9)) {
            for (int run = 0; run < 10; run++) {
                int[] order = tsp.conform(Permutations.random(9, random));
                long expected = bestReversal(tsp, order);
                long length = LocalSearch.bestTwoOptMove().on(tsp, () -> false).improve(order, random, () -> false);
                tsp.check(order);
                assertThat(length).isEqualTo(tsp.length(order)).isEqualTo(expected);
            }
        }
    }

    private static long bestReversal(Tsp tsp, int[] order) {
        long best = tsp.length(order);
        for (int from = 0; from < order.length; from++) {
            for (int to = from + 1; to < order.length; to++) {
                int[] reversed = order.clone();
                for (int i = from; i <= to; i++) {
                    reversed[i] = order[from + to - i];
                }
                boolean whole = to - from + 1 == order.length && tsp.ends().isClosed();
                // A round trip that lost its fixed start is only rotated by conform.
                int[] allowed = tsp.conform(reversed);
                boolean rotated = tsp.ends().isClosed() && tsp.length(allowed) == tsp.length(reversed);
                if (!whole && (rotated || tsp.allows(reversed))) {
                    best = Math.min(best, tsp.length(reversed));
                }
            }
        }
        return best;
    }

    private static double[] reassign(double[] keys, int[] order) {
        RandomKeyDecoder sorter = new RandomKeyDecoder(keys.length);
        sorter.decode(keys, new int[keys.length]);
        double[] reassigned = new double[keys.length];
        sorter.handOut(order, reassigned);
        return reassigned;
    }
}
