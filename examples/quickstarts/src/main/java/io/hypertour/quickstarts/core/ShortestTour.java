package io.hypertour.quickstarts.core;

import io.hypertour.algorithm.Algorithms;
import io.hypertour.algorithm.Budget;
import io.hypertour.algorithm.Solution;
import io.hypertour.algorithm.Task;
import io.hypertour.problem.Tsp;
import java.time.Duration;
import java.util.Arrays;
import java.util.Random;

/** Finds a round trip through points. */
public final class ShortestTour {

    private ShortestTour() {}

    public static void main(String[] args) {
        Random random = new Random(1);
        double[] x = random.doubles(500, 0, 100).toArray();
        double[] y = random.doubles(500, 0, 100).toArray();

        Task task = Task.of(Tsp.ofPoints(x, y)).withBudget(Budget.ofTime(Duration.ofSeconds(1)));
        Solution tour = Algorithms.auto().solve(task);
        System.out.printf("%.1f long: %s%n", tour.cost(), Arrays.toString(tour.order()));
    }
}
