package io.hypertour.quickstarts.core;

import io.hypertour.algorithm.Algorithms;
import io.hypertour.algorithm.Budget;
import io.hypertour.algorithm.Solution;
import io.hypertour.algorithm.Task;
import io.hypertour.problem.PathEnds;
import io.hypertour.problem.Tsp;
import java.time.Duration;
import java.util.Arrays;
import java.util.Random;

/** Finds a round trip through points, then a one-way route over travel times that differ by direction. */
public final class ShortestTour {

    private ShortestTour() {}

    public static void main(String[] args) {
        Random random = new Random(1);
        double[] x = random.doubles(500, 0, 100).toArray();
        double[] y = random.doubles(500, 0, 100).toArray();

        Task task = Task.of(Tsp.ofPoints(x, y)).withBudget(Budget.ofTime(Duration.ofSeconds(1)));
        Solution tour = Algorithms.auto().solve(task);
        System.out.printf("%.1f long: %s%n", tour.cost(), Arrays.toString(tour.order()));

        long[][] minutes = {
            {0, 12, 25, 9},
            {15, 0, 8, 30},
            {22, 11, 0, 14},
            {10, 26, 7, 0}
        };
        Tsp deliveries = Tsp.ofMatrix(minutes).withEnds(PathEnds.open().startingAt(0));
        Solution route = Algorithms.auto().solve(Task.of(deliveries));
        System.out.printf("%.0f minutes: %s%n", route.cost(), Arrays.toString(route.order()));
    }
}
