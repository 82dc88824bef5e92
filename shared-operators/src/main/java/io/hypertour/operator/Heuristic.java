package io.hypertour.operator;

import io.hypertour.operator.Edit.Treatment;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * The ten low-level heuristics of Choong, Wong and Lim (2019).
 *
 * <pre>{@code
 * Edit edit = new Edit();
 * Heuristic.RRS.draw(order.length, random, edit);
 * edit.applyTo(order);
 * }</pre>
 *
 * <p>A subsequence has at least two elements and does not wrap around the end. An order too short
 * for a heuristic gets the empty edit. Below, n is the size of the order, k the number of elements
 * in the subsequences and r the width of the changed range. "Delta" is {@link Edit#delta} under
 * symmetric distances; under asymmetric ones a reversal makes it O(k).
 *
 * <p>The heuristics have no state and are thread-safe.
 */
public enum Heuristic implements Operator {
    /**
     * Random reversing of a subsequence, uniform over all subsequences. Needs n &ge; 2. Draw and delta
     * O(1), apply O(k).
     *
     * <pre>
     * a [b c d e] f g h
     * a [e d c b] f g h
     * </pre>
     */
    RRS(Shape.IN_PLACE, Treatment.REVERSE),

    /**
     * Random insertion of one element, uniform over the elements and then over the n - 1 other places.
     * Needs n &ge; 2. Draw and delta O(1), apply O(r).
     *
     * <pre>
     * a [b] c d e f g h
     * a c d e f [b] g h
     * </pre>
     */
    RI(Shape.INSERT, Treatment.KEEP),

    /**
     * Random insertion of a subsequence, uniform over all subsequences but the whole order and then
     * over the n - k other places. Needs n &ge; 3. Draw and delta O(1), apply O(r).
     *
     * <pre>
     * a [b c d] e f g h
     * a e f g [b c d] h
     * </pre>
     */
    RIS(Shape.INSERT, Treatment.KEEP),

    /**
     * Random swap of two elements, uniform over all pairs. Needs n &ge; 2. Draw, delta and apply O(1).
     *
     * <pre>
     * a [b] c d e [f] g h
     * a [f] c d e [b] g h
     * </pre>
     */
    RS(Shape.SWAP, Treatment.KEEP),

    /**
     * Random swap of subsequences, uniform over all disjoint pairs, which may touch and may differ in
     * length. Needs n &ge; 4. Draw and delta O(1), apply O(r).
     *
     * <pre>
     * a [b c] d [e f g] h
     * a [e f g] d [b c] h
     * </pre>
     */
    RSS(Shape.SWAP, Treatment.KEEP),

    /**
     * Shuffle of a subsequence, uniform over all subsequences and then over their k! orders. Needs n
     * &ge; 2. Draw, delta and apply O(k).
     *
     * <pre>
     * a [b c d e] f g h
     * a [d b e c] f g h
     * </pre>
     */
    SS(Shape.IN_PLACE, Treatment.SHUFFLE),

    /**
     * Random reversing insertion of a subsequence, sampled like {@link #RIS} and always reversed. Draw
     * and delta O(1), apply O(r).
     *
     * <pre>
     * a [b c d] e f g h
     * a e f g [d c b] h
     * </pre>
     */
    RRIS(Shape.INSERT, Treatment.REVERSE),

    /**
     * Random reversing swap of subsequences, sampled like {@link #RSS}; each of the two is reversed
     * with probability 0.5. Draw and delta O(1), apply O(r).
     *
     * <pre>
     * a [b c] d [e f g] h
     * a [g f e] d [b c] h
     * </pre>
     */
    RRSS(Shape.SWAP, Treatment.REVERSE),

    /**
     * Random shuffle insertion of a subsequence, sampled like {@link #RIS} and always shuffled. Draw
     * and delta O(k), apply O(r).
     *
     * <pre>
     * a [b c d] e f g h
     * a e f g [c d b] h
     * </pre>
     */
    RSIS(Shape.INSERT, Treatment.SHUFFLE),

    /**
     * Random shuffle swap of subsequences, sampled like {@link #RSS}; each of the two is shuffled with
     * probability 0.5. Draw and delta O(k), apply O(r).
     *
     * <pre>
     * a [b c] d [e f g] h
     * a [f e g] d [b c] h
     * </pre>
     */
    RSSS(Shape.SWAP, Treatment.SHUFFLE);

    /** Which setter of {@link Edit} a heuristic uses. With it, a caller can pick the positions itself. */
    public enum Shape {
        /** One subsequence stays where it is: {@link Edit#inPlace}. */
        IN_PLACE,
        /** One subsequence moves: {@link Edit#insert}. */
        INSERT,
        /** Two subsequences change places: {@link Edit#swap}. */
        SWAP
    }

    private final Shape shape;
    private final Treatment treatment;

    Heuristic(Shape shape, Treatment treatment) {
        this.shape = shape;
        this.treatment = treatment;
    }

    /** Returns all ten heuristics, in the order of the paper's tables. */
    public static List<Operator> ten() {
        return List.of(values());
    }

    /**
     * Returns the papers' reduced set: RRS, RIS', RSS' and SS. The primed ones are {@link #RIS} and
     * {@link #RSS} with subsequences from one element up.
     */
    public static List<Operator> four() {
        return List.of(RRS, new FromOneElement(RIS), new FromOneElement(RSS), SS);
    }

    /** Returns how the subsequences move. */
    public Shape shape() {
        return shape;
    }

    /** Returns whether this heuristic moves single elements instead of subsequences. */
    public boolean movesSingleCities() {
        return this == RI || this == RS;
    }

    /** Draws the treatment of one subsequence. A swap needs one draw for each of its two. */
    public Treatment drawTreatment(RandomGenerator random) {
        boolean byChance = shape == Shape.SWAP && treatment != Treatment.KEEP;
        return byChance && random.nextBoolean() ? Treatment.KEEP : treatment;
    }

    @Override
    public void draw(int size, RandomGenerator random, Edit edit) {
        PositionSampler.draw(this, movesSingleCities() ? 1 : 2, size, random, edit);
    }

    private record FromOneElement(Heuristic heuristic) implements Operator {
        @Override
        public String name() {
            return heuristic.name() + "'";
        }

        @Override
        public void draw(int size, RandomGenerator random, Edit edit) {
            PositionSampler.draw(heuristic, 1, size, random, edit);
        }

        @Override
        public String toString() {
            return name();
        }
    }
}
