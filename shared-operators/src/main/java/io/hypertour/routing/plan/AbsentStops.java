package io.hypertour.routing.plan;

import java.util.Arrays;

/**
 * The pool of a search that finds room for stops without a route, after Christiaens and Vanden Berghe's fleet
 * minimisation. It counts how long each stop has been absent, and accepts a trial if fewer stops are absent or they have
 * been so less often. The stops that are hard to place thus get placed first.
 */
public final class AbsentStops {
    /** The pool may grow to this size, or to its first one. Otherwise one hard stop would push out many easy ones. */
    private static final int SMALL_POOL = 12;

    private final long[] absences;
    private final boolean[] absent;
    private final int[] flipped;
    private int[] pool = {};
    private int largestPool;

    // What the trial changes: for how many stops, the size of the pool, and the sum of its absences.
    private int flips;
    private int growth;
    private long weight;

    public AbsentStops(int stopCount) {
        absences = new long[stopCount];
        absent = new boolean[stopCount];
        flipped = new int[stopCount];
    }

    /** Starts a search with these stops. Earlier absences still count. */
    public void begin(int[] stops) {
        largestPool = Math.max(SMALL_POOL, stops.length);
        restore(stops);
    }

    /** Goes back to what {@link #stops} has returned before. */
    public void restore(int[] stops) {
        Arrays.stream(pool).forEach(stop -> absent[stop] = false);
        pool = stops;
        Arrays.stream(pool).forEach(stop -> absent[stop] = true);
    }

    /** Returns the absent stops. The array never changes, and callers must not change it. */
    public int[] stops() {
        return pool;
    }

    /** Starts a trial, and counts one more absence for each stop of the pool. */
    public void beginTrial() {
        flips = 0;
        growth = 0;
        weight = 0;
        for (int stop : pool) {
            absences[stop]++;
        }
    }

    /** Says, at most once for a stop, whether the trial has left it without a route. */
    public void note(int stop, boolean isAbsent) {
        if (absent[stop] != isAbsent) {
            flipped[flips++] = stop;
            growth += isAbsent ? 1 : -1;
            weight += isAbsent ? absences[stop] : -absences[stop];
        }
    }

    public boolean acceptsTrial() {
        return growth < 0 || (pool.length + growth <= largestPool && weight <= 0);
    }

    public void adoptTrial() {
        if (flips == 0) {
            return;
        }
        int[] next = new int[pool.length + growth];
        int count = 0;
        for (int i = 0; i < flips; i++) {
            absent[flipped[i]] ^= true;
            if (absent[flipped[i]]) {
                next[count++] = flipped[i];
            }
        }
        for (int stop : pool) {
            if (absent[stop]) {
                next[count++] = stop;
            }
        }
        pool = next;
    }
}
