package io.hypertour.operator.internal;

/** A child, as what sets it apart from its parent. Never changed once made. */
public final class Difference {
    /** The two ends of each edge that goes, and of each that comes. */
    final int[] removed;

    final int[] added;
    private final long gain;

    Difference(int[] removed, int[] added, long gain) {
        this.removed = removed;
        this.added = added;
        this.gain = gain;
    }

    /** Returns by how much the child is shorter. */
    public long gain() {
        return gain;
    }
}
