package io.hypertour.operator;

import java.util.random.RandomGenerator;

/**
 * A random change to a permutation. The built-in ones are in {@link Heuristic}; one of your own
 * works wherever they do:
 *
 * <pre>{@code
 * record SwapNeighbours() implements Operator {
 *   public String name() {
 *     return "neighbours";
 *   }
 *
 *   public void draw(int size, RandomGenerator random, Edit edit) {
 *     edit.clear();
 *     if (size > 1) {
 *       edit.inPlace(random.nextInt(size - 1), 2, Edit.Treatment.REVERSE, random);
 *     }
 *   }
 * }
 * }</pre>
 *
 * <p>An operator is shared between searches and threads, so it should keep no state.
 */
public interface Operator {

    /** Returns the name under which usage statistics list this operator. */
    String name();

    /**
     * Overwrites an edit with a newly drawn change.
     *
     * @param size the length of the permutation, 0 or more
     * @param random the only source of randomness
     * @param edit receives the change, or is cleared if the permutation is too short for one
     */
    void draw(int size, RandomGenerator random, Edit edit);
}
