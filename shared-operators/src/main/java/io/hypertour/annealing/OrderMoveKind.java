package io.hypertour.annealing;

import java.util.random.RandomGenerator;

/** One action that the search offers to its selection rule: a kind of move. */
public interface OrderMoveKind {

    String name();

    /**
     * Draws a move, which must depend on nothing but the arguments.
     *
     * @param positions the position of each item in the order
     * @return false if this draw gave no move
     */
    boolean draw(int[] order, int[] positions, Move move, RandomGenerator random);
}
