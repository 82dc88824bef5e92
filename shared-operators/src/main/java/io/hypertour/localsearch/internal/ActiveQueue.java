package io.hypertour.localsearch.internal;

/**
 * The nodes at which a move may still be found, whose don't-look bits are off. First in, first out, each at most once.
 */
final class ActiveQueue {
    private final int[] ring;
    private final boolean[] queued;
    private int head;
    private int count;

    ActiveQueue(int size) {
        ring = new int[size];
        queued = new boolean[size];
    }

    void add(int node) {
        if (!queued[node]) {
            queued[node] = true;
            int tail = head + count++;
            ring[tail >= ring.length ? tail - ring.length : tail] = node;
        }
    }

    boolean contains(int node) {
        return queued[node];
    }

    int size() {
        return count;
    }

    boolean isEmpty() {
        return count == 0;
    }

    int take() {
        int node = ring[head];
        queued[node] = false;
        head = head + 1 == ring.length ? 0 : head + 1;
        count--;
        return node;
    }

    void clear() {
        while (count > 0) {
            take();
        }
    }
}
