package io.hypertour.quickstarts.core;

import io.hypertour.algorithm.Algorithm;
import io.hypertour.algorithm.Algorithms;
import io.hypertour.algorithm.Budget;
import io.hypertour.algorithm.Task;
import io.hypertour.operator.Edit;
import io.hypertour.operator.Heuristic;
import io.hypertour.operator.Operator;
import io.hypertour.problem.Tsp;
import java.util.List;
import java.util.Random;
import java.util.random.RandomGenerator;

/** Lets the choice function pick between an operator of one's own and a built-in one. */
public final class OwnOperator {

    private OwnOperator() {}

    record SwapNeighbours() implements Operator {
        @Override
        public String name() {
            return "neighbours";
        }

        @Override
        public void draw(int size, RandomGenerator random, Edit edit) {
            edit.clear();
            if (size > 1) {
                edit.inPlace(random.nextInt(size - 1), 2, Edit.Treatment.REVERSE, random);
            }
        }
    }

    public static void main(String[] args) {
        Random random = new Random(1);
        Tsp tsp =
                Tsp.ofPoints(random.doubles(100).toArray(), random.doubles(100).toArray());

        Algorithm colony = Algorithms.mcfAbc().withOperators(List.of(new SwapNeighbours(), Heuristic.RRIS));
        System.out.println(colony.solve(Task.of(tsp).withBudget(Budget.ofIterations(10))));
    }
}
