package io.hypertour.algorithm.internal.papers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.hypertour.algorithm.Algorithm;
import io.hypertour.algorithm.Algorithms;
import io.hypertour.algorithm.HyperHeuristic;
import io.hypertour.algorithm.McfAbc;
import io.hypertour.algorithm.McfFfa;
import io.hypertour.algorithm.Objective;
import io.hypertour.algorithm.Problems;
import io.hypertour.algorithm.Search;
import io.hypertour.algorithm.Solution;
import io.hypertour.algorithm.Task;
import io.hypertour.localsearch.LocalSearch;
import io.hypertour.operator.Edit;
import io.hypertour.operator.Operator;
import io.hypertour.problem.Permutations;
import io.hypertour.problem.Tsp;
import io.hypertour.selection.Usage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The rules of MCF-ABC and MCF-FFA, seen through the tours that reach the judge. */
class HyperHeuristicRulesTest {
    private static final int SIZE = 12;
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    /** A user's operator that changes nothing, so that the judge sees the member being tried. */
    private record Idle() implements Operator {
        @Override
        public String name() {
            return "idle";
        }

        @Override
        public void draw(int size, RandomGenerator random, Edit edit) {}
    }

    private final List<Integer> judged = new ArrayList<>();

    /** Starts with members 0, 1, 2 and so on, each known by its first city and with the given cost. */
    private Search start(HyperHeuristic<? extends HyperHeuristic<?>> algorithm, double... costs) {
        List<int[]> starts = IntStream.range(0, costs.length)
                .mapToObj(first ->
                        IntStream.range(0, SIZE).map(i -> (first + i) % SIZE).toArray())
                .toList();
        Objective judge = order -> {
            judged.add(order[0]);
            return starts.stream().anyMatch(start -> Arrays.equals(start, order)) ? costs[order[0]] : 1e6;
        };
        Search search = algorithm
                .withOperators(List.of(new Idle()))
                .start(Task.of(SIZE, judge).startingFrom(starts));
        judged.clear();
        return search;
    }

    @Test
    void employedBeesVisitEachSourceAndOnlookersPreferShortTours() {
        Search search = start(Algorithms.mcfAbc().withLimit(1_000_000), 1, 2, 4, 4, INFINITY);
        int[] visits = new int[5];
        for (int step = 0; step < 1000; step++) {
            search.step();
            assertThat(judged).hasSize(10).startsWith(0, 1, 2, 3, 4);
            judged.subList(5, 10).forEach(source -> visits[source]++);
            judged.clear();
        }
        assertThat(IntStream.of(visits).mapToDouble(count -> count / 5000.0).toArray())
                .containsExactly(new double[] {0.5, 0.25, 0.125, 0.125, 0}, within(0.02));
        assertThat(search.usage().orElseThrow()).hasToString("idle 100.0%");
    }

    @Test
    void aScoutLeavesOnlyPastTheLimitAndTheBestTourIsKept() {
        // Both onlookers always go to source 0, so it fails three times an iteration and source 1 once.
        Search search = start(Algorithms.mcfAbc().withPopulation(4).withLimit(6), 1, INFINITY);
        List<Solution> first = search.population();
        search.step();
        search.step();
        assertThat(search.population().get(0)).isSameAs(first.get(0));

        search.step();
        assertThat(search.population().get(0).cost()).isEqualTo(1e6);
        assertThat(search.population().get(1).order()).isEqualTo(first.get(1).order());
        assertThat(search.best().cost()).isEqualTo(1);
    }

    @Test
    void anImprovementResetsTheFailures() {
        // Every third judgement is a new record, so no source fails three times in a row.
        AtomicLong calls = new AtomicLong();
        Objective judge = order -> calls.incrementAndGet() % 3 == 0 ? -calls.get() : 0;
        Algorithms.mcfAbc().withPopulation(2).withLimit(2).withIterations(50).solve(Task.of(SIZE, judge));
        assertThat(calls).as("one start and two trials an iteration, no scout").hasValue(101);
    }

    @Test
    void asPublishedANewTourIsPerturbedBeforeAnyLocalSearch() {
        Tsp tsp = Problems.uniform(30, 1);
        McfAbc idle = Algorithms.mcfAbc().withOperators(List.of(new Idle())).withKicks(0);
        List<Long> credited = new ArrayList<>();
        for (McfAbc algorithm : List.of(idle, idle.asPublished())) {
            Search search = algorithm.start(Task.of(tsp));
            search.step();
            credited.add(search.usage().orElseThrow().improvements(0));
        }
        assertThat(credited).as("first descents that count for the heuristic").containsExactly(0L, 5L);
    }

    @Test
    void theRouletteTakesAnyCosts() {
        assertThat(shares(-30, -10, INFINITY)).containsExactly(new double[] {2 / 3.0, 1 / 3.0, 0}, within(0.02));
        assertThat(shares(0, 0)).containsExactly(new double[] {0.5, 0.5}, within(0.02));
        assertThat(shares(INFINITY, INFINITY)).containsExactly(new double[] {0.5, 0.5}, within(0.02));
        assertThat(shares(5, -INFINITY)).containsExactly(0, 1);
        assertThat(shares(Double.MAX_VALUE, -Double.MAX_VALUE))
                .containsExactly(new double[] {1 / 3.0, 2 / 3.0}, within(0.02));
    }

    private static double[] shares(double... costs) {
        SplittableRandom random = new SplittableRandom(1);
        double[] shares = new double[costs.length];
        IntStream.range(0, 8192).forEach(spin -> shares[RouletteWheel.spin(costs, random)] += 1.0 / 8192);
        return shares;
    }

    @Test
    void qSendsTheExtraTrialsToTheBestOfTheWorstOrOfAnotherSection() {
        // The sections are 0 to 2, 3 to 5 and 6 to 9.
        double[] costs = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10};
        start(Algorithms.mcfFfa().withQ(0), costs).step();
        assertThat(judged).containsExactly(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 6, 6, 6);

        Search search = start(Algorithms.mcfFfa().withQ(1), costs);
        List<Integer> extras = new ArrayList<>();
        for (int step = 0; step < 10; step++) {
            search.step();
            extras.addAll(judged.subList(10, 13));
            judged.clear();
        }
        assertThat(extras).containsOnly(0, 3);
    }

    @Test
    void theWorstSectionHasTheHighestMeanNotSum() {
        // The last section has the highest mean, -7, but the middle one has the highest sum, -24.
        start(Algorithms.mcfFfa().withQ(0), -10, -9, -9, -8, -8, -8, -7, -7, -7, -7)
                .step();
        assertThat(judged).endsWith(6, 6, 6);
    }

    @Test
    void sectionsAreRankedAgainInEachIteration() {
        int[] tried = new int[1];
        boolean[] favoured = new boolean[1];
        Objective judge = order -> {
            tried[0] = order[0];
            return favoured[0] && order[0] == 1 ? -1 : order[0];
        };
        Search search = Algorithms.mcfFfa()
                .withPopulation(2)
                .withSections(2)
                .withQ(0)
                .withOperators(List.of(new Idle()))
                .start(Task.of(2, judge).startingFrom(List.of(new int[] {0, 1}, new int[] {1, 0})));
        favoured[0] = true;
        search.step();
        assertThat(tried).containsExactly(1);
        search.step();
        assertThat(tried).containsExactly(0);
    }

    @Test
    void choicesDoNotChangeWhenAllDistancesAreMultipliedByAThousand() {
        assertThat(scaledRun(distance -> 1000 * distance)).isEqualTo(scaledRun(distance -> distance));
    }

    private static List<Long> scaledRun(DoubleUnaryOperator scale) {
        Tsp points = Problems.uniform(50, 1);
        Tsp tsp = Tsp.of(50, (a, b) -> scale.applyAsDouble(points.distance(a, b)));
        Usage usage = usage(Algorithms.mcfAbc().withLocalSearch(LocalSearch.none()), tsp);
        return IntStream.range(0, 10).mapToObj(usage::selections).toList();
    }

    @Test
    void withoutLocalSearchReversalsAndInsertionsLeadAndNoneIsForgotten() {
        McfAbc algorithm = Algorithms.mcfAbc().withLocalSearch(LocalSearch.none());
        Usage usage = usage(algorithm.withIterations(10_000), Problems.uniform(200, 1));
        assertThat(usage.share(0) + usage.share(1)).isGreaterThan(0.6);
        assertThat(usage.share(5) + usage.share(8) + usage.share(9)).isLessThan(0.01);
        assertThat(IntStream.range(0, 10).mapToLong(usage::selections)).allMatch(count -> count > 10);
    }

    @Test
    void theClockIsReplaceable() {
        AtomicLong ticks = new AtomicLong();
        McfFfa algorithm =
                Algorithms.mcfFfa().withClock(work -> ticks.incrementAndGet()).withIterations(2);
        Usage usage = usage(algorithm, Problems.uniform(10, 1));
        assertThat(IntStream.range(0, 10).mapToDouble(usage::time).sum()).isEqualTo(2 * 13);
    }

    @Test
    void theStartIsReplaceable() {
        Search search = Algorithms.mcfAbc()
                .withStart((tsp, random, stop) -> Permutations.identity(tsp.size()))
                .start(Task.of(Problems.uniform(9, 1)));
        assertThat(search.population()).hasSize(5).allMatch(m -> Arrays.equals(m.order(), Permutations.identity(9)));
    }

    private static Usage usage(Algorithm algorithm, Tsp tsp) {
        Search search = algorithm.start(Task.of(tsp));
        while (!search.isDone()) {
            search.step();
        }
        return search.usage().orElseThrow();
    }
}
