package io.hypertour.algorithm;

import static org.assertj.core.api.Assertions.assertThat;

import io.hypertour.annealing.OrderLayout;
import io.hypertour.annealing.SearchHints;
import io.hypertour.annealing.SearchHost;
import io.hypertour.problem.PathEnds;
import io.hypertour.problem.Permutations;
import io.hypertour.problem.Tsp;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AutoUnderAnObjectiveTest {

    /** A cost with no structure at all, so that only trying every order finds the least. */
    private static double noise(int[] order) {
        long key = 0;
        for (int item : order) {
            key = 16 * key + item;
        }
        return new SplittableRandom(key).nextDouble();
    }

    private static double least(int[] order, int fixed, Objective cost) {
        double least = fixed == order.length ? cost.cost(order) : Double.POSITIVE_INFINITY;
        for (int i = fixed; i < order.length; i++) {
            int[] next = order.clone();
            next[fixed] = order[i];
            next[i] = order[fixed];
            least = Math.min(least, least(next, fixed + 1, cost));
        }
        return least;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 8})
    void findsTheBestOrderOfUpToEightItems(int size) {
        Task blind = Task.of(size, AutoUnderAnObjectiveTest::noise);
        double best = least(Permutations.identity(size), 0, AutoUnderAnObjectiveTest::noise);
        for (Budget budget : List.of(Budget.natural(), Budget.ofIterations(1), Budget.ofTime(Duration.ofHours(1)))) {
            assertThat(Algorithms.auto().solve(blind.withBudget(budget)).cost()).isEqualTo(best);
        }
        Search endless = Algorithms.auto().start(blind.withBudget(Budget.unlimited()));
        IntStream.range(0, 20).forEach(step -> endless.step());
        assertThat(endless.best().cost()).isEqualTo(best);

        for (Tsp tsp : Problems.everyKind(size)) {
            Objective allowed = order -> tsp.allows(order) ? noise(order) : Double.POSITIVE_INFINITY;
            assertThat(Algorithms.auto()
                            .solve(Task.of(tsp).judgedBy(AutoUnderAnObjectiveTest::noise))
                            .cost())
                    .as("%s", tsp)
                    .isEqualTo(least(Permutations.identity(size), 0, allowed));
        }
    }

    @Test
    void fixedEndsDoNotCountAmongTheEight() {
        Tsp tsp = Problems.uniform(10, 1).withEnds(PathEnds.open().startingAt(0).endingAt(9));
        Objective inner = order -> noise(Arrays.copyOfRange(order, 1, 9));
        assertThat(Algorithms.auto().solve(Task.of(tsp).judgedBy(inner)).cost())
                .isEqualTo(least(IntStream.rangeClosed(1, 8).toArray(), 0, AutoUnderAnObjectiveTest::noise));
    }

    /** Smith's rule gives the optimum: ascending time over weight. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-30, 1, 1e30})
    void schedulesOneMachineOptimallyInAnyUnitAndWithUselessDistances(double unit) {
        Random random = new Random(1);
        int[] times = random.ints(30, 1, 100).toArray();
        int[] weights = random.ints(30, 1, 10).toArray();
        Objective completion = order -> {
            long sum = 0;
            long time = 0;
            for (int job : order) {
                time += times[job];
                sum += time * weights[job];
            }
            return unit * (double) sum;
        };
        double optimum = completion.cost(IntStream.range(0, 30)
                .boxed()
                .sorted(Comparator.comparing(job -> (double) times[job] / weights[job]))
                .mapToInt(job -> job)
                .toArray());
        for (Task task : List.of(
                Task.of(30, completion), Task.of(Problems.uniform(30, 2)).judgedBy(completion))) {
            assertThat(Algorithms.auto()
                            .solve(task.withBudget(Budget.ofIterations(18)))
                            .cost())
                    .isEqualTo(optimum);
        }
    }

    @Test
    void getsOnTimeWhereTheShortestTourIsFarTooLate() {
        Tsp tsp = Problems.uniform(30, 3).withEnds(PathEnds.open().startingAt(0));
        long[] due = new long[30];
        for (int city = 1; city < 30; city++) {
            due[city] = due[city - 1] + tsp.distance(city - 1, city);
        }
        long width = due[29] / 15;
        Objective late = order -> {
            long time = 0;
            long lateness = 0;
            for (int i = 1; i < 30; i++) {
                time = Math.max(due[order[i]] - width, time + tsp.distance(order[i - 1], order[i]));
                lateness += Math.max(0, time - due[order[i]] - width);
            }
            return (double) tsp.length(order) + 1e6 * (double) lateness;
        };
        Solution best = Algorithms.auto().solve(Task.of(tsp).judgedBy(late).withBudget(Budget.ofIterations(20)));
        assertThat(best.cost()).isEqualTo((double) tsp.length(best.order())).isLessThanOrEqualTo((double) due[29]);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY})
    void endsByItselfOnAFlatObjective(double cost) {
        assertThat(Algorithms.auto().solve(Task.of(12, order -> cost)).cost()).isEqualTo(cost);
    }

    @Test
    void keepsTheFixedEdgesWhileEveryOrderIsForbidden() {
        Tsp tsp = Problems.uniform(15, 1).withFixedEdges(new int[][] {{2, 9}, {4, 5}});
        Task task = Task.of(tsp).withBudget(Budget.ofIterations(8)).judgedBy(order -> {
            tsp.check(order);
            return Double.POSITIVE_INFINITY;
        });
        assertThat(tsp.allows(Algorithms.auto().solve(task).order())).isTrue();
    }

    /** The sum of the arrival times, which notes the orders that it is asked about and those that it is told of. */
    private static final class RecordingHost implements Objective, SearchHost {
        private final Tsp tsp;
        private final int width;
        private final List<String> asked = new ArrayList<>();
        private int announced;

        RecordingHost(Tsp tsp, int width) {
            this.tsp = tsp;
            this.width = width;
        }

        @Override
        public double cost(int[] order) {
            asked.add(Arrays.toString(order));
            return IntStream.range(1, order.length)
                    .mapToDouble(i -> (double) (order.length - i) * (double) tsp.distance(order[i - 1], order[i]))
                    .sum();
        }

        @Override
        public SearchHints hints() {
            return new SearchHints(OrderLayout.of(tsp.size()), null, null);
        }

        @Override
        public int width() {
            return width;
        }

        @Override
        public void prepare(List<int[]> orders) {
            announced += orders.size();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {12, 60})
    void takesTheSameCourseHoweverFarItsHostLooksAhead(int size) {
        Tsp tsp = Problems.uniform(size, 4);
        List<RecordingHost> hosts =
                Stream.of(1, 3, 8).map(width -> new RecordingHost(tsp, width)).toList();
        for (RecordingHost host : hosts) {
            Algorithms.auto().solve(Task.of(tsp).judgedBy(host).withBudget(Budget.ofIterations(13)));
            assertThat(host.asked).isEqualTo(hosts.get(0).asked);
        }
        assertThat(hosts.get(0).announced).isZero();
        assertThat(hosts.get(2).announced).isGreaterThan(hosts.get(0).asked.size() / 2);
    }
}
