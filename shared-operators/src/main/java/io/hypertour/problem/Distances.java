package io.hypertour.problem;

/** A source of whole-number distances: the user's own, multiplied by {@link #scale}. */
abstract class Distances {
    /** Up to here a tour length is exact as a double too. */
    private static final double EXACT_LENGTH = 0x1p52;
    /** Leaves the search room to add and subtract lengths in a long. */
    private static final double LONGEST_TOUR = 0x1p58;

    final int size;
    final double scale;
    final boolean integral;
    final boolean symmetric;

    Distances(int size, double scale, boolean integral, boolean symmetric) {
        this.size = size;
        this.scale = scale;
        this.integral = integral;
        this.symmetric = symmetric;
    }

    abstract long between(int from, int to);

    /** Returns the distances among the given cities, numbered in the order given, at the same scale. */
    abstract Distances select(int[] cities);

    static int requireSize(int size) {
        if (size < 1) {
            throw new IllegalArgumentException("The number of cities (" + size + ") must be at least 1.");
        }
        return size;
    }

    static double requireDistance(int from, int to, double distance) {
        if (distance >= 0 && distance < Double.POSITIVE_INFINITY) {
            return distance;
        }
        throw new IllegalArgumentException("The distance from city " + from + " to city " + to + " (" + distance
                + ") must be finite and not negative. "
                + (distance < 0
                        ? "Maybe add the same amount to every distance, which keeps the best tour."
                        : "Maybe give a forbidden leg a large finite distance."));
    }

    /** Returns the largest distance that the search can add up over a tour of this many cities. */
    static double limit(int size) {
        return LONGEST_TOUR / Math.max(size, 128);
    }

    /** Returns 1 for whole numbers, else the largest power of ten that keeps lengths exact; so decimals stay exact. */
    static double scaleFor(int size, double longest, boolean integral) {
        if (integral ? longest > limit(size) : longest > 1e150) {
            throw tooLong(size, longest);
        }
        if (integral || longest == 0) {
            return 1;
        }
        double digits = Math.floor(Math.log10(EXACT_LENGTH / Math.max(size, 128)) - Math.log10(longest));
        return Math.pow(10, Math.min(digits, 300));
    }

    static IllegalArgumentException tooLong(int size, double distance) {
        return new IllegalArgumentException("The longest distance (" + distance + ") is too large to add up over "
                + size + " cities. Maybe use a larger unit, or a smaller number for forbidden legs.");
    }
}
