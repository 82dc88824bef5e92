package io.hypertour.algorithm.internal.auto;

import static org.assertj.core.api.Assertions.assertThat;

import io.hypertour.algorithm.Algorithms;
import io.hypertour.algorithm.Problems;
import io.hypertour.algorithm.Task;
import io.hypertour.algorithm.internal.WorkBudget;
import io.hypertour.problem.Tsp;
import io.hypertour.problem.internal.SymmetricGraph;
import io.hypertour.problem.internal.WorkerPool;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class FirstDescentTest {

    @Test
    void aSmallProblemGetsItsGreedyTourEvenAfterTheStopSignal() {
        Task task = Task.of(Problems.uniform(100, 1));
        assertThat(Algorithms.auto().solve(task.withStop(() -> true)).cost())
                .isLessThan(1.4 * Algorithms.auto().solve(task).cost());
    }

    @Test
    void startsFromChristofidesOnlyIfTheBudgetAllows() {
        Tsp tsp = Problems.uniform(500, 2);
        assertThat(descended(tsp, 1e8).usedChristofides()).isTrue();
        assertThat(descended(tsp, 1e5).usedChristofides()).isFalse();
    }

    @Test
    void keepsToTheGreedyTourWhereShortcutsAreLong() {
        SplittableRandom random = new SplittableRandom(3);
        long[][] table = new long[300][300];
        for (int from = 0; from < table.length; from++) {
            for (int to = 0; to < from; to++) {
                table[from][to] = random.nextInt(1, 100_000);
                table[to][from] = table[from][to];
            }
        }
        assertThat(descended(Tsp.ofMatrix(table), 1e8).usedChristofides()).isFalse();
    }

    private static FirstDescent descended(Tsp tsp, double work) {
        SymmetricGraph graph = new SymmetricGraph(tsp);
        FirstDescent first = new FirstDescent(graph, WorkBudget.ofWork(work), new WorkerPool(1), () -> false);
        Incumbent incumbent = new Incumbent(graph, first.greedy());
        long greedy = incumbent.tour().length();
        first.run(incumbent, () -> false);
        assertThat(incumbent.tour().length()).isLessThan(greedy);
        return first;
    }
}
