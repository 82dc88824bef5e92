package io.hypertour.tour;

/**
 * A round trip through nodes 0 to n − 1 in which a path can be reversed. Not thread-safe.
 *
 * <p>A reversal turns around whichever side of the trip is shorter, so afterwards the whole trip may run the other
 * way. Callers rely on the edges and ask again for direction and positions.
 */
public abstract sealed class Tour permits ArrayTour, TwoLevelTour {
    /** Below this size an array reverses faster than a two-level list can be queried. */
    private static final int TWO_LEVEL_FROM = 3_000;

    final int size;

    Tour(int size) {
        this.size = size;
    }

    /** Returns the faster structure for this size, to be filled by {@link #load}. */
    public static Tour of(int size) {
        return size < TWO_LEVEL_FROM ? new ArrayTour(size) : new TwoLevelTour(size);
    }

    /** Replaces the trip by a permutation of the nodes. */
    public abstract void load(int[] order);

    /** Writes the nodes out in the direction of {@link #next}. */
    public abstract void store(int[] order);

    /** Returns a number from 0 to n − 1 that grows by one, modulo n, from a node to the next. O(1). */
    public abstract int position(int node);

    public abstract int next(int node);

    public abstract int previous(int node);

    /** Reverses the path that leads from one node to another by {@link #next}. */
    public abstract void flip(int from, int to);

    /** Replaces the edge a–b, and the edge that leaves c in the same direction, by a–c and one from b. */
    public final void exchange(int a, int b, int c) {
        // Each call of a large method is one more copy for the compiler, so the tours have one call of each.
        boolean forward = next(a) == b;
        flip(forward ? b : c, forward ? c : b);
    }

    /** Returns how many nodes the path from one node to another has. */
    final int span(int from, int to) {
        int difference = position(to) - position(from);
        return (difference < 0 ? difference + size : difference) + 1;
    }
}
