package io.hypertour.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.hypertour.construction.Construction;
import io.hypertour.localsearch.FarToNear;
import io.hypertour.localsearch.Improver;
import io.hypertour.localsearch.LocalSearch;
import io.hypertour.problem.DistanceFunction;
import io.hypertour.problem.Neighbours;
import io.hypertour.problem.Tsp;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Distances and signals as applications really give them. */
class AwkwardProblemsTest {
    private final SplittableRandom random = new SplittableRandom(1);

    @Test
    void floatingPointErrorDoesNotMakeGreatCirclesAsymmetric() {
        double[] latitudes = random.doubles(1_000, 0.7, 0.9).toArray();
        double[] longitudes = random.doubles(1_000, 0, 0.3).toArray();
        DistanceFunction haversine = (a, b) -> {
            double north = Math.sin((latitudes[b] - latitudes[a]) / 2);
            double east = Math.sin((longitudes[b] - longitudes[a]) / 2);
            double across = east * east * Math.cos(latitudes[a]) * Math.cos(latitudes[b]);
            return 12_742 * Math.asin(Math.sqrt(north * north + across));
        };
        assertThat(Tsp.of(1_000, haversine).isSymmetric()).isTrue();
        Tsp oneWay = Tsp.of(1_000, (a, b) -> haversine.between(a, b) + (a == 7 && b == 9 ? 0.001 : 0));
        assertThat(oneWay.isSymmetric()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(ints = {500, 5_000})
    void forbiddenLegsLeaveTheOthersTheirDigitsOrAreRefused(int size) {
        Tsp tsp = Tsp.of(size, (a, b) -> (a + b) % 50 == 0 ? 1e9 : 0.4321);
        assertThat(tsp.unscale(tsp.distance(1, 2))).isCloseTo(0.4321, withinPercentage(0.001));
        assertThat(tsp.unscale(tsp.distance(1, 49))).isEqualTo(1e9);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Tsp.of(size, (a, b) -> (a + b) % 50 == 0 ? 1e18 : 0.4321))
                .withMessageContaining("(1.0E18) is too large beside the others");
    }

    @Test
    void theFewLegsOfASparseNetworkDoNotVanish() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Tsp.of(100, (a, b) -> Math.abs(a - b) < 3 ? 0.5 : 1e18))
                .withMessageContaining("too large beside the others");
    }

    @ParameterizedTest
    @ValueSource(strings = {"dm3", "mcf-abc"})
    void costsStayTrueWithOneWayLegsThatTheSampleMissed(String name) {
        Tsp plain = Problems.uniform(2_100, 1);
        Neighbours near = Neighbours.of(plain, 3, () -> false);
        AtomicBoolean sampled = new AtomicBoolean();
        Tsp tsp = Tsp.of(2_100, (a, b) -> {
            boolean uphill = sampled.get() && a < b && (near.get(a, 0) == b || near.get(a, 2) == b);
            return plain.distance(a, b) + (uphill ? 5_000 : 0);
        });
        sampled.set(true);
        Algorithm algorithm = name.equals("dm3")
                ? Algorithms.dm3()
                : Algorithms.mcfAbc()
                        .with("local-search", "none")
                        .with("operators", "RRS")
                        .withLimit(100_000)
                        .withStart(Construction.nearestNeighbour());
        Task task = Task.of(tsp).withBudget(Budget.ofIterations(name.equals("dm3") ? 2 : 5_000));
        Solution best = algorithm.solve(task);
        assertThat(best.cost()).isEqualTo(tsp.unscale(tsp.length(best.order())));
    }

    @ParameterizedTest
    @ValueSource(strings = {"chained-lk", "mcf-abc", "dm3"})
    void aSearchIsAsStrongAfterASignalDuringItsPreparation(String name) {
        Tsp tsp = Problems.uniform(200, 2);
        Task task = Task.of(tsp).withBudget(Budget.ofIterations(name.equals("dm3") ? 100 : 4));
        AtomicBoolean stopped = new AtomicBoolean(true);
        Search search = Algorithms.named(name).start(task.withStop(stopped::get));
        search.step();
        stopped.set(false);
        while (!search.isDone()) {
            search.step();
        }
        assertThat(search.best().cost())
                .isLessThan(1.04 * Algorithms.named(name).solve(task).cost());
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "chained-lk"})
    void aSignalThatIsOnForOnePollLeavesNoTrace(String name) {
        Task task = Task.of(Problems.uniform(1_000, 3)).withBudget(Budget.ofIterations(6));
        AtomicInteger pollsToPulse = new AtomicInteger();
        Search search = Algorithms.named(name).start(task.withStop(() -> pollsToPulse.decrementAndGet() == 0));
        pollsToPulse.set(3);
        while (search.steps() < 6) {
            search.step();
        }
        assertThat(search.best().cost())
                .isLessThan(1.01 * Algorithms.named(name).solve(task).cost());
    }

    @ParameterizedTest
    @CsvSource({"600, true", "2100, true", "2100, false"})
    void serviceTimesDoNotHideWhoIsNear(int size, boolean onArrival) {
        Tsp travel = Problems.uniform(size, 4);
        long[] services = random.longs(size, 0, 20_000).toArray();
        Tsp tsp = Tsp.of(size, (a, b) -> travel.distance(a, b) + services[onArrival ? b : a]);
        Budget budget = Budget.ofIterations(30);
        int[] order = Algorithms.auto().solve(Task.of(tsp).withBudget(budget)).order();
        assertThat((double) travel.length(order))
                .isLessThan(1.015
                        * Algorithms.auto()
                                .solve(Task.of(travel).withBudget(budget))
                                .cost());
    }

    @Test
    void whatIsNoPermutationIsRefusedEverywhere() {
        Tsp tsp = Problems.uniform(5, 1);
        int[] repeated = {0, 2, 2, 3, 4};
        for (LocalSearch search : List.of(
                LocalSearch.none(), LocalSearch.linKernighan(), LocalSearch.bestTwoOptMove(), FarToNear.standard())) {
            Improver improver = search.on(tsp, () -> false);
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> improver.repair(repeated, random, () -> false))
                    .withMessageContaining("(2) twice");
        }
        assertThatIllegalArgumentException()
                .isThrownBy(() -> tsp.conform(repeated))
                .withMessageContaining("(2) twice");
    }
}
