package io.hypertour.annealing;

import io.hypertour.problem.Permutations;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * What the numbers of a solution mean. Mostly it is one permutation. In general it is several, laid end to end, and then
 * free values. A permutation holds the numbers of its own positions: 2 and 3 items give {@code [1, 0, 4, 2, 3]}.
 *
 * @param lengths the length of each permutation
 * @param levels for each free value, how many values from 0 up it can take
 */
public record OrderLayout(List<Integer> lengths, List<Integer> levels) {

    /** Returns the layout of one permutation. */
    public static OrderLayout of(int size) {
        return new OrderLayout(List.of(size), List.of());
    }

    /** Returns the length of all permutations together. */
    public int items() {
        return lengths.stream().mapToInt(Integer::intValue).sum();
    }

    public int size() {
        return items() + levels.size();
    }

    public int[] random(RandomGenerator random) {
        int[] order = new int[size()];
        int position = 0;
        for (int length : lengths) {
            int first = position;
            for (int item : Permutations.random(length, random)) {
                order[position++] = first + item;
            }
        }
        for (int count : levels) {
            order[position++] = random.nextInt(count);
        }
        return order;
    }
}
