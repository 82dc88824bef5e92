package io.hypertour.algorithm.internal.papers;

import static org.assertj.core.api.Assertions.assertThat;

import io.hypertour.algorithm.AGwo;
import io.hypertour.algorithm.Algorithms;
import io.hypertour.algorithm.Budget;
import io.hypertour.algorithm.Problems;
import io.hypertour.algorithm.Search;
import io.hypertour.algorithm.Solution;
import io.hypertour.algorithm.Task;
import io.hypertour.problem.Tsp;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class AGwoTest {
    private static final int WOLVES = 6;

    private final Tsp tsp = Problems.uniform(40, 1);
    private final List<int[]> judged = new ArrayList<>();
    private final Task task = Task.of(40, order -> {
        judged.add(order.clone());
        return tsp.length(order);
    });
    private final AGwo algorithm = Algorithms.aGwo().withPopulation(WOLVES);

    @Test
    void theBreakpointFallsFromAllCitiesToNoneHalfWay() {
        assertThat(AGwoSearch.breakpoint(0, 100)).isEqualTo(100);
        assertThat(AGwoSearch.breakpoint(0.2, 100)).isEqualTo(60);
        assertThat(AGwoSearch.breakpoint(0.5, 100)).isZero();
    }

    @Test
    void eachWolfCrossesWithTheThreeBestAndTakesTheBestResult() {
        Search search = algorithm.start(task);
        List<Solution> ranked = search.population().stream()
                .sorted(Comparator.comparingDouble(Solution::cost))
                .toList();
        judged.clear();
        search.step();

        // At first the section is the whole tour, so the children are the leaders themselves.
        for (int wolf = 0; wolf < WOLVES; wolf++) {
            List<int[]> tried = judged.subList(5 * wolf, 5 * wolf + 5);
            for (int rank = 0; rank < 3; rank++) {
                assertThat(tried.get(rank)).isEqualTo(ranked.get(rank).order());
            }
            assertThat(search.population().get(wolf).cost()).isEqualTo((double)
                    tried.stream().mapToLong(tsp::length).min().orElseThrow());
        }
    }

    @Test
    void crossoverStopsHalfWayThroughAnyBudget() {
        AtomicLong nanos = new AtomicLong();
        Task timed = Problems.timedBy(task, nanos::get).withBudget(Budget.ofTime(Duration.ofNanos(6)));
        List<Integer> expected = List.of(5, 5, 5, 2, 2, 2);

        assertThat(trialsPerWolf(algorithm.start(timed), nanos)).isEqualTo(expected);
        assertThat(trialsPerWolf(algorithm.start(task.withBudget(Budget.ofIterations(6))), nanos))
                .isEqualTo(expected);
        assertThat(trialsPerWolf(algorithm.withIterations(6).start(task), nanos))
                .isEqualTo(expected);
    }

    @Test
    void theInnerLoopRepeatsTheMovesWhileTheBreakpointCountsDown() {
        // A pack of three has no omega, so nothing crosses and each round has two trials.
        Search search = algorithm.withPopulation(3).asPublished().start(task.withBudget(Budget.ofIterations(8)));
        List<Integer> rounds = new ArrayList<>();
        while (!search.isDone()) {
            judged.clear();
            search.step();
            rounds.add(judged.size() / (3 * 2));
        }
        assertThat(rounds).containsExactly(40, 30, 20, 10, 1, 1, 1, 1);
    }

    @Test
    void theAbsoluteBreakpointLetsTheOmegasCrossAgainInTheSecondHalf() {
        Search search = algorithm.with("reading", "absolute").start(task.withBudget(Budget.ofIterations(4)));
        List<Integer> crossovers = new ArrayList<>();
        while (!search.isDone()) {
            judged.clear();
            search.step();
            crossovers.add(Integer.signum(judged.size() - 2 * WOLVES));
        }
        assertThat(crossovers).containsExactly(1, 1, 0, 1);
    }

    @Test
    void aWolfCanFollowALeaderFromTheSameIteration() {
        // Every order is better than all before it, so the last one evaluated is alpha.
        Task improving = Task.of(40, order -> {
            judged.add(order.clone());
            return -judged.size();
        });
        Search search = algorithm.with("reading", "absolute").start(improving);
        search.step();
        // The second wolf's first child is a copy of alpha, which the first wolf's fifth trial has just made.
        assertThat(judged.get(WOLVES + 5)).isEqualTo(judged.get(WOLVES + 4));
    }

    private List<Integer> trialsPerWolf(Search search, AtomicLong nanos) {
        List<Integer> trials = new ArrayList<>();
        for (; !search.isDone(); nanos.incrementAndGet()) {
            judged.clear();
            search.step();
            trials.add(judged.size() / WOLVES);
        }
        return trials;
    }
}
