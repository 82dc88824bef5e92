package io.hypertour.localsearch.internal;

/**
 * A sequential exchange of edges, worked out beside the tour without changing it.
 *
 * <p>The exchange is a trail of nodes t0, t1, t2, …: the edges t0–t1, t2–t3, … go and t1–t2, t3–t4, … come. Positions
 * count along the tour from t1, away from t0, and a cut is named by the position after it. The cuts split the tour into
 * pieces, and {@link #arrange} puts those into the path from the trail's last node to t0.
 */
final class SequentialExchange {
    final int[] trail;
    /** For each removed edge, its cut and whether the trail crosses it in the direction of the positions. */
    final int[] cuts;

    final boolean[] upward;
    /** Where each piece begins, in the order of the tour; one more entry holds the size. */
    final int[] bounds;
    /** For each piece, the index in the new path of its lowest position, and the step to the next position's. */
    final int[] indices;

    final int[] steps;
    /** Piece i has the low end 2i and the high end 2i + 1. These map ends to places in the trail and back. */
    final int[] trailOfEnd;

    final int[] endOfTrail;
    int pieces;
    private final int size;
    private final int[] sorted;

    SequentialExchange(int size, int mostEdges) {
        this.size = size;
        trail = new int[2 * mostEdges];
        cuts = new int[mostEdges];
        upward = new boolean[mostEdges];
        bounds = new int[mostEdges + 1];
        indices = new int[mostEdges];
        steps = new int[mostEdges];
        trailOfEnd = new int[2 * mostEdges];
        endOfTrail = new int[2 * mostEdges];
        sorted = new int[mostEdges];
    }

    /** Starts over with only the edge t0–t1 removed. */
    void open(int t0, int t1) {
        trail[0] = t0;
        trail[1] = t1;
        pieces = 1;
        bounds[1] = size;
        indices[0] = 0;
        steps[0] = 1;
    }

    /** Writes one removed edge of the trail, which {@link #arrange} has yet to take in. */
    void set(int edge, int near, int far, int cut, boolean crossedUpward) {
        trail[2 * edge] = near;
        trail[2 * edge + 1] = far;
        cuts[edge] = cut;
        upward[edge] = crossedUpward;
    }

    /** Takes in the trail up to a number of removed edges, which must leave one path. */
    void arrange(int edges) {
        for (; pieces < edges; pieces++) {
            int slot = pieces;
            for (; slot > 1 && bounds[slot - 1] > cuts[pieces]; slot--) {
                bounds[slot] = bounds[slot - 1];
                sorted[slot] = sorted[slot - 1];
            }
            bounds[slot] = cuts[pieces];
            sorted[slot] = pieces;
        }
        bounds[pieces] = size;
        name(0, 1);
        name(2 * pieces - 1, 0);
        for (int piece = 1; piece < pieces; piece++) {
            int edge = sorted[piece];
            int upper = upward[edge] ? 2 * edge + 1 : 2 * edge;
            name(2 * piece, upper);
            name(2 * piece - 1, upper ^ 1);
        }
        int index = 0;
        int at = 2 * pieces - 1;
        do {
            int end = endOfTrail[at];
            int piece = end >> 1;
            int length = bounds[piece + 1] - bounds[piece];
            steps[piece] = (end & 1) == 0 ? 1 : -1;
            indices[piece] = (end & 1) == 0 ? index : index + length - 1;
            index += length;
            at = joinedTo(trailOfEnd[end ^ 1]);
        } while (at != 2 * pieces - 1);
    }

    private void name(int end, int place) {
        trailOfEnd[end] = place;
        endOfTrail[place] = end;
    }

    /** Returns the place in the trail at the other end of the edge added at a place; the last is joined to t0. */
    int joinedTo(int place) {
        return place == 0 ? 2 * pieces - 1 : place == 2 * pieces - 1 ? 0 : ((place - 1) ^ 1) + 1;
    }

    /** Returns the piece that has a position. */
    int pieceAt(int position) {
        int piece = 0;
        for (int i = 1; i < pieces; i++) {
            piece += (bounds[i] - 1 - position) >>> 31;
        }
        return piece;
    }
}
