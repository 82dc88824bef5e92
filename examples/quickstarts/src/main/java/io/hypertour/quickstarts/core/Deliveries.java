package io.hypertour.quickstarts.core;

import io.hypertour.algorithm.Algorithms;
import io.hypertour.algorithm.Budget;
import io.hypertour.algorithm.Objective;
import io.hypertour.algorithm.Solution;
import io.hypertour.algorithm.Task;
import io.hypertour.problem.PathEnds;
import io.hypertour.problem.Tsp;
import java.util.Arrays;
import java.util.List;

/** Plans routes over travel times that differ by direction: with ends, a fixed leg, a starting tour and a judge. */
public final class Deliveries {

    private Deliveries() {}

    public static void main(String[] args) {
        long[][] minutes = {
            {0, 12, 25, 9, 17},
            {15, 0, 8, 30, 11},
            {22, 11, 0, 14, 19},
            {10, 26, 7, 0, 21},
            {16, 13, 20, 24, 0}
        };
        Tsp roads = Tsp.ofMatrix(minutes);

        Tsp roundTrip = roads.withEnds(PathEnds.closed().startingAt(2));
        Tsp anywhere = roads.withEnds(PathEnds.open());
        Tsp depotToHome = roads.withEnds(PathEnds.open().startingAt(0).endingAt(4));
        Tsp withFerry = depotToHome.withFixedEdges(new int[][] {{1, 2}});
        for (Tsp tsp : List.of(roundTrip, anywhere, depotToHome, withFerry)) {
            print(Algorithms.auto().solve(Task.of(tsp)));
        }

        int[] yesterday = {0, 2, 1, 3, 4};
        Solution today = Algorithms.auto().solve(Task.of(depotToHome).startingFrom(List.of(yesterday)));
        print(today);

        Objective urgentFirst = order -> depotToHome.unscale(depotToHome.length(order)) + (order[1] == 1 ? 0 : 60);
        Task judged = Task.of(depotToHome).judgedBy(urgentFirst);
        print(Algorithms.mcfAbc().solve(judged.withBudget(Budget.ofIterations(20))));
    }

    private static void print(Solution route) {
        System.out.printf("%.0f minutes: %s%n", route.cost(), Arrays.toString(route.order()));
    }
}
