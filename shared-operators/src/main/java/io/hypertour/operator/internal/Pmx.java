package io.hypertour.operator.internal;

import java.util.Objects;

/**
 * Partially mapped crossover of two permutations of 0 to n - 1, in O(n) without allocation. The child
 * has the donor's elements in a section and the base's elsewhere, except that an element which the
 * section already holds is replaced through the section's mapping.
 *
 * <pre>
 * base   0 1 [2 3 4] 5 6
 * donor  4 3 [5 6 0] 1 2
 * child  4 1 [5 6 0] 2 3
 * </pre>
 *
 * <pre>{@code
 * new Pmx(7).cross(base, donor, 2, 5, child);
 * }</pre>
 *
 * <p>The caller chooses the section. An instance holds a work array and is not thread-safe.
 */
public final class Pmx {

    private final int[] positions;

    /** Creates a crossover for permutations of the given size. */
    public Pmx(int size) {
        positions = new int[size];
    }

    /**
     * Writes the child of two parents.
     *
     * @param base gives the order outside the section
     * @param donor gives the section
     * @param from the first position of the section
     * @param to the position after its last
     * @param child receives the result; may be {@code base} but not {@code donor}
     */
    public void cross(int[] base, int[] donor, int from, int to, int[] child) {
        int size = positions.length;
        if (base.length != size || donor.length != size || child.length != size) {
            throw new IllegalArgumentException(("The base (%d), donor (%d) and child (%d) must all have %d elements."
                            + " Maybe create a Pmx for their size.")
                    .formatted(base.length, donor.length, child.length, size));
        }
        Objects.checkFromToIndex(from, to, size);
        for (int position = 0; position < size; position++) {
            child[position] = base[position];
            positions[base[position]] = position;
        }
        for (int position = from; position < to; position++) {
            int wanted = donor[position];
            int displaced = child[position];
            child[positions[wanted]] = displaced;
            positions[displaced] = positions[wanted];
            child[position] = wanted;
            positions[wanted] = position;
        }
    }
}
