package io.hypertour.problem.internal;

import io.hypertour.problem.Tsp;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Any problem as a symmetric round trip with fixed edges, so that one local search serves them all. Thread-safe.
 *
 * <ul>
 *   <li>Cities at one address become one {@linkplain DistinctPlaces place}.
 *   <li>An open path gets one more place, the gap, at no distance from any other and tied to a fixed start and end.
 *   <li>With asymmetric distances each place is split into an entrance 2p and an exit 2p + 1, tied together. Legs run
 *       from exits to entrances only (Jonker and Volgenant, 1983).
 * </ul>
 */
public final class SymmetricGraph {
    /** In place of a node. */
    public static final int NONE = -1;
    /** The cost of joining two entrances or two exits: above any real one, and safe to add a few times. */
    public static final long FORBIDDEN = 1L << 58;

    private static final int LARGEST_REDUCED = 5_000;

    private final Tsp cities;
    private final DistinctPlaces places;
    private final Tsp distances;
    private final int gap;
    private final int split;
    private final int size;
    private final int[] ties;
    private boolean hasFixedEdges;
    private long @Nullable [] reduction;

    public SymmetricGraph(Tsp cities) {
        this.cities = cities;
        places = new DistinctPlaces(cities);
        distances = places.tsp;
        gap = cities.ends().isClosed() ? NONE : distances.size();
        split = cities.isSymmetric() ? 0 : 1;
        size = (distances.size() + (gap == NONE ? 0 : 1)) << split;
        ties = new int[2 * size];
        Arrays.fill(ties, NONE);
        for (int node = 0; split == 1 && node < size; node += 2) {
            tie(node, node + 1);
        }
        for (int[] edge : cities.fixedEdges()) {
            tie(exit(places.placeOf[edge[0]]), entrance(places.placeOf[edge[1]]));
        }
        if (gap != NONE) {
            cities.ends().start().ifPresent(city -> tie(exit(gap), entrance(places.placeOf[city])));
            cities.ends().end().ifPresent(city -> tie(exit(places.placeOf[city]), entrance(gap)));
        }
    }

    private SymmetricGraph(SymmetricGraph whole, int[] chosen, int[] tiedNodes) {
        cities = whole.distances.select(chosen);
        places = DistinctPlaces.asTheyAre(cities);
        distances = cities;
        gap = NONE;
        split = whole.split;
        size = chosen.length << split;
        ties = new int[2 * size];
        Arrays.fill(ties, NONE);
        for (int i = 0; i < tiedNodes.length; i += 2) {
            tie(tiedNodes[i], tiedNodes[i + 1]);
        }
    }

    /**
     * Returns the graph of some places other than the gap, of which the i-th becomes place i.
     *
     * @param tiedNodes the two ends of each of its fixed edges, those within a split place included
     */
    public SymmetricGraph part(int[] chosen, int[] tiedNodes) {
        return new SymmetricGraph(this, chosen, tiedNodes);
    }

    private void tie(int a, int b) {
        hasFixedEdges = true;
        if (!isFixed(a, b)) {
            ties[ties[2 * a] == NONE ? 2 * a : 2 * a + 1] = b;
            ties[ties[2 * b] == NONE ? 2 * b : 2 * b + 1] = a;
        }
    }

    /** Returns the number of nodes. */
    public int size() {
        return size;
    }

    /** Tells whether each place has two nodes. */
    public boolean isSplit() {
        return split == 1;
    }

    /** Tells whether the graph is split and small enough to have all its legs looked at. */
    boolean isReduced() {
        return isSplit() && distances.size() <= LARGEST_REDUCED;
    }

    /** Returns the penalties of its {@link RowColumnReduction}, not to be changed; zeros without one or after the stop signal. */
    synchronized long[] reduction(BooleanSupplier stop) {
        if (reduction == null && isReduced()) {
            reduction = RowColumnReduction.of(this, stop).orElse(null);
        }
        return reduction == null ? new long[size] : reduction;
    }

    /** Returns the problem that the graph stands for. */
    public Tsp cities() {
        return cities;
    }

    /** Returns the distances between the places other than the gap. */
    public Tsp places() {
        return distances;
    }

    /** Returns which cities each place stands for. */
    DistinctPlaces addresses() {
        return places;
    }

    /** Returns the place that closes an open path, or {@link #NONE}. */
    public int gap() {
        return gap;
    }

    public int placeOfCity(int city) {
        return places.placeOf[city];
    }

    public int placeOfNode(int node) {
        return node >> split;
    }

    public int entrance(int place) {
        return place << split;
    }

    public int exit(int place) {
        return place << split | split;
    }

    /** Returns one of the two nodes that a node can be tied to, or {@link #NONE}. */
    public int tiedTo(int node, int side) {
        return ties[2 * node + side];
    }

    boolean hasFixedEdges() {
        return hasFixedEdges;
    }

    public boolean isFixed(int a, int b) {
        return ties[2 * a] == b || ties[2 * a + 1] == b;
    }

    /** Returns the cost of a round trip through the nodes. */
    public long length(int[] nodes) {
        long length = 0;
        for (int i = 0, from = nodes[nodes.length - 1]; i < nodes.length; from = nodes[i++]) {
            length += cost(from, nodes[i]);
        }
        return length;
    }

    public long cost(int a, int b) {
        if (split == 0) {
            return a == gap || b == gap ? 0 : distances.distance(a, b);
        }
        if (((a ^ b) & 1) == 0) {
            return FORBIDDEN;
        }
        int from = ((a & 1) == 1 ? a : b) >> 1;
        int to = ((a & 1) == 1 ? b : a) >> 1;
        return from == gap || to == gap ? 0 : distances.distance(from, to);
    }
}
