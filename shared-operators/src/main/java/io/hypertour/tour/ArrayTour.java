package io.hypertour.tour;

/** A tour as an array and its inverse: the fastest queries, and flips in O(n). */
public final class ArrayTour extends Tour {
    private final int[] nodes;
    private final int[] positions;

    public ArrayTour(int size) {
        super(size);
        nodes = new int[size];
        positions = new int[size];
    }

    @Override
    public void load(int[] order) {
        for (int i = 0; i < size; i++) {
            nodes[i] = order[i];
            positions[order[i]] = i;
        }
    }

    @Override
    public void store(int[] order) {
        System.arraycopy(nodes, 0, order, 0, size);
    }

    @Override
    public int position(int node) {
        return positions[node];
    }

    @Override
    public int next(int node) {
        int i = positions[node] + 1;
        return nodes[i == size ? 0 : i];
    }

    @Override
    public int previous(int node) {
        int i = positions[node];
        return nodes[(i == 0 ? size : i) - 1];
    }

    @Override
    public void flip(int from, int to) {
        int length = span(from, to);
        int i = positions[from];
        int j = positions[to];
        if (2 * length > size) {
            length = size - length;
            i = positions[to] + 1;
            j = positions[from] - 1;
        }
        int swaps = length / 2;
        while (swaps > 0) {
            i = i == size ? 0 : i;
            j = j < 0 ? size - 1 : j;
            // Neither index wraps within a run, which keeps the inner loop free of branches.
            int run = Math.min(swaps, Math.min(size - i, j + 1));
            for (int end = i + run; i < end; i++, j--) {
                int left = nodes[i];
                int right = nodes[j];
                nodes[i] = right;
                nodes[j] = left;
                positions[right] = i;
                positions[left] = j;
            }
            swaps -= run;
        }
    }
}
