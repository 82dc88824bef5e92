package io.hypertour.algorithm.internal.papers;

import static org.assertj.core.api.Assertions.assertThat;

import io.hypertour.algorithm.Algorithms;
import io.hypertour.algorithm.Problems;
import io.hypertour.algorithm.Solution;
import io.hypertour.algorithm.Task;
import io.hypertour.construction.DmTsp2;
import io.hypertour.localsearch.LocalSearch;
import io.hypertour.problem.Tsp;
import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class Dm3Test {
    private final Tsp tsp = Problems.uniform(40, 1);

    @Test
    void kStartsAtOneAndTwoAndThenMovesByOneAfterEachFailure() {
        Dm3Search search = Problems.inside(Algorithms.dm3().withMaxK(4).start(Task.of(tsp)), Dm3Search.class);
        assertThat(search.k()).isEqualTo(1);
        search.step();
        assertThat(search.k()).isEqualTo(2);

        Set<Integer> seen = new HashSet<>();
        int successes = 0;
        for (int step = 0; step < 200; step++) {
            int k = search.k();
            double best = search.best().cost();
            search.step();
            if (search.best().cost() < best) {
                successes++;
                assertThat(search.k()).isEqualTo(k);
            } else {
                assertThat(search.k()).isIn(Math.max(1, k - 1), Math.min(4, k + 1));
            }
            seen.add(search.k());
        }
        assertThat(successes).isPositive();
        assertThat(seen).containsOnly(1, 2, 3, 4);
    }

    @Test
    void asPublishedATieKeepsK() {
        Task allEqual = Task.of(tsp).judgedBy(order -> 1);
        Dm3Search search = Problems.inside(Algorithms.dm3().asPublished().start(allEqual), Dm3Search.class);
        for (int step = 0; step < 20; step++) {
            search.step();
            assertThat(search.k()).isEqualTo(2);
        }
    }

    @Test
    void asPublishedKCanReachAllOtherCities() {
        long[] calls = {0};
        Task alwaysWorse = Task.of(Problems.uniform(25, 1)).judgedBy(order -> ++calls[0]);
        Dm3Search search = Problems.inside(Algorithms.dm3().asPublished().start(alwaysWorse), Dm3Search.class);
        while (search.k() < 24 && search.steps() < 50_000) {
            int k = search.k();
            search.step();
            assertThat(search.neighbours()).isGreaterThanOrEqualTo(k);
        }
        assertThat(search.k()).isEqualTo(24);
    }

    @Test
    void theFirstTourIsThatOfDmTsp2WithKOne() {
        Solution first = Algorithms.dm3()
                .withLocalSearch(LocalSearch.none())
                .withIterations(1)
                .solve(Task.of(tsp));
        assertThat(first.order()).isEqualTo(DmTsp2.of(1).build(tsp, new SplittableRandom(7), () -> false));
    }
}
