package io.hypertour.algorithm;

import static org.assertj.core.api.Assertions.assertThat;

import io.hypertour.annealing.OrderLayout;
import io.hypertour.annealing.SearchHints;
import io.hypertour.annealing.SearchHost;
import io.hypertour.problem.Tsp;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The papers' algorithms under a host that evaluates in batches and checks its limits between steps. */
class HostedPapersTest {
    private static final int SIZE = 16;

    private final Tsp tsp = Problems.uniform(SIZE, 1);
    private final BatchingHost host = new BatchingHost();

    private final class BatchingHost implements Objective, SearchHost {
        private final List<String> prepared = new ArrayList<>();
        private int asked;
        private int batched;

        /** How many of the first orders it forbids. */
        private int forbidden;

        @Override
        public double cost(int[] order) {
            asked++;
            batched += prepared.remove(Arrays.toString(order)) ? 1 : 0;
            return asked <= forbidden ? Double.POSITIVE_INFINITY : arrivalTimes(order);
        }

        @Override
        public SearchHints hints() {
            return new SearchHints(OrderLayout.of(SIZE), null, null);
        }

        @Override
        public int width() {
            return MOST_ORDERS;
        }

        @Override
        public void prepare(List<int[]> orders) {
            assertThat(prepared).as("evaluated in vain").isEmpty();
            assertThat(orders).hasSizeBetween(2, MOST_ORDERS);
            orders.forEach(order -> prepared.add(Arrays.toString(order)));
        }
    }

    private double arrivalTimes(int[] order) {
        return IntStream.range(1, SIZE)
                .mapToDouble(i -> (double) (SIZE - i) * (double) tsp.distance(order[i - 1], order[i]))
                .sum();
    }

    private Task task(Objective objective) {
        return Task.of(tsp).judgedBy(objective).withBudget(Budget.unlimited());
    }

    private static List<String> population(Search search) {
        return search.population().stream()
                .map(member -> Arrays.toString(member.order()))
                .toList();
    }

    static Stream<Algorithm> algorithms() {
        return Stream.of(
                Algorithms.mcfAbc().withPopulation(120).withLimit(3).withKicks(1),
                Algorithms.mcfFfa().withPopulation(60).withKicks(1),
                Algorithms.aGwo().withIterations(20),
                Algorithms.aGwo().withPopulation(10).withIterations(20).asPublished(),
                Algorithms.aeo().withPopulation(41),
                Algorithms.aeo().with("local-search", "far-to-near").asPublished(),
                Algorithms.dm3());
    }

    @ParameterizedTest
    @MethodSource("algorithms")
    void shortStepsCatchUpWithTheSameSearch(Algorithm algorithm) {
        Search hosted = algorithm.start(task(host));
        Search plain = algorithm.start(task(this::arrivalTimes));
        for (int step = 1; step <= 18; step++) {
            int before = host.asked;
            hosted.step();
            plain.step();
            // The batch under way is finished.
            assertThat((double) (host.asked - before)).isLessThanOrEqualTo(40 + 0.35 * before + 8);
            if (step >= 14) {
                assertThat(population(hosted)).isEqualTo(population(plain));
                assertThat(hosted.best().cost()).isEqualTo(plain.best().cost());
            }
        }
    }

    @ParameterizedTest
    @MethodSource("algorithms")
    void withABudgetEveryStepIsAnIteration(Algorithm algorithm) {
        Search hosted = algorithm.start(task(host).withBudget(Budget.ofIterations(2)));
        Search plain = algorithm.start(task(this::arrivalTimes).withBudget(Budget.ofIterations(2)));
        hosted.step();
        plain.step();
        assertThat(population(hosted)).isEqualTo(population(plain));
    }

    @ParameterizedTest
    @CsvSource({"a-gwo, 0.99", "aeo, 0.95", "mcf-abc, 0.8", "mcf-ffa, 0.8", "dm3, 0.8"})
    void independentOrdersAreEvaluatedTogether(String name, double share) {
        Algorithms.named(name).solve(task(host).withBudget(Budget.ofIterations(10)));
        assertThat((double) host.batched).isGreaterThan(share * host.asked);
    }

    @Test
    void theFirstPopulationGrowsUntilItHasAnAllowedTour() {
        host.forbidden = 70;
        Search search = Algorithms.aGwo().start(task(host));
        assertThat(search.best().cost()).isFinite();
        assertThat(search.population()).hasSizeBetween(71, 78);
    }
}
