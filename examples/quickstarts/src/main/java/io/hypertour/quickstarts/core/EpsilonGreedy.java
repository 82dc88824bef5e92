package io.hypertour.quickstarts.core;

import io.hypertour.algorithm.Algorithm;
import io.hypertour.algorithm.Algorithms;
import io.hypertour.algorithm.Budget;
import io.hypertour.algorithm.Task;
import io.hypertour.problem.Tsp;
import io.hypertour.selection.Selection;
import io.hypertour.selection.SelectionRule;
import java.util.Random;
import java.util.random.RandomGenerator;

/** A selection rule of one's own: mostly the action with the best recent gain for its work, and now and then any. */
public final class EpsilonGreedy implements SelectionRule {

    public static final Selection SELECTION = Selection.of("epsilon-greedy", names -> new EpsilonGreedy(names.size()));

    private final double[] rates;

    private EpsilonGreedy(int actions) {
        rates = new double[actions];
    }

    @Override
    public int choose(RandomGenerator random) {
        int choice = random.nextInt(rates.length);
        if (random.nextDouble() > 0.2) {
            for (int action = 0; action < rates.length; action++) {
                choice = rates[action] > rates[choice] ? action : choice;
            }
        }
        return choice;
    }

    @Override
    public void learn(int choice, double gain, double work) {
        if (Double.isFinite(gain) && work > 0) {
            rates[choice] += 0.05 * (gain / work - rates[choice]);
        }
    }

    public static void main(String[] args) {
        Random random = new Random(1);
        Tsp tsp =
                Tsp.ofPoints(random.doubles(200).toArray(), random.doubles(200).toArray());

        Algorithm algorithm = Algorithms.auto(EpsilonGreedy.SELECTION);
        System.out.println(algorithm.solve(Task.of(tsp).withBudget(Budget.ofIterations(20))));
    }
}
