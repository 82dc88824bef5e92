package io.hypertour.benchmarks.orders;

import java.util.Arrays;
import java.util.Random;

/** Orders whose cost depends on pairs of items. */
final class ArrangementProblems {

    private ArrangementProblems() {}

    /** Linear ordering: the sum of the weights of a random matrix that point backwards. */
    static OrderProblem linearOrdering(int size, long seed) {
        Random random = new Random(seed);
        int[][] weights = new int[size][];
        Arrays.setAll(weights, row -> random.ints(size, 0, 100).toArray());
        return new OrderProblem(size, order -> {
            int sum = 0;
            for (int later = 1; later < size; later++) {
                int[] row = weights[order[later]];
                for (int earlier = 0; earlier < later; earlier++) {
                    sum += row[order[earlier]];
                }
            }
            return sum;
        });
    }

    /** Quadratic assignment with uniform symmetric flows and distances, made as Taillard's "a" instances are. */
    static OrderProblem quadraticAssignment(int size, long seed) {
        TaillardRandom random = new TaillardRandom(seed);
        int[][] distances = symmetric(size, random);
        int[][] flows = symmetric(size, random);
        return new OrderProblem(size, order -> {
            int sum = 0;
            for (int site = 1; site < size; site++) {
                int[] row = flows[order[site]];
                for (int other = 0; other < site; other++) {
                    sum += distances[site][other] * row[order[other]];
                }
            }
            return 2.0 * sum;
        });
    }

    private static int[][] symmetric(int size, TaillardRandom random) {
        int[][] table = new int[size][size];
        for (int row = 0; row < size; row++) {
            for (int column = row + 1; column < size; column++) {
                table[row][column] = random.next(0, 99);
                table[column][row] = table[row][column];
            }
        }
        return table;
    }

    /** Minimum linear arrangement: the total span of the edges of a random graph whose nodes stand in a row. */
    static OrderProblem linearArrangement(int size, int edges, long seed) {
        int[] ends = new Random(seed).ints(2L * edges, 0, size).toArray();
        return new OrderProblem(size, order -> {
            int[] positions = new int[size];
            for (int position = 0; position < size; position++) {
                positions[order[position]] = position;
            }
            int sum = 0;
            for (int end = 0; end < ends.length; end += 2) {
                sum += Math.abs(positions[ends[end]] - positions[ends[end + 1]]);
            }
            return sum;
        });
    }
}
