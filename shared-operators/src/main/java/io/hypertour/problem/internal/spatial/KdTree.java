package io.hypertour.problem.internal.spatial;

import java.util.Arrays;

/** A k-d tree over points with two or three coordinates. Building takes O(n log n) and a query about O(1). */
public final class KdTree {
    /** In place of an orthant: search in all directions. */
    public static final int ANYWHERE = -1;

    private static final int LEAF_SIZE = 8;

    /** Three coordinates for each point, in the tree's order. In the plane the third is 0. */
    private final double[] points;

    private final boolean flat;
    /** Each node owns a range of this array, and its children 2i and 2i + 1 own the halves. */
    private final int[] order;
    /** The inverse of the order. */
    private final int[] slots;
    /** The nodes from this one on are the leaves, which all have the same depth. */
    private final int firstLeaf;
    /** For each node the lowest and the highest x, then y, then z. */
    private final double[] boxes;

    private final int[] remaining;
    private final boolean[] removed;

    /** Builds the tree over the coordinates of point 0, point 1 and so on. */
    public KdTree(double[] coordinates, int dimensions) {
        int size = coordinates.length / dimensions;
        flat = dimensions == 2;
        firstLeaf = Math.max(1, 2 * Integer.highestOneBit((size - 1) / LEAF_SIZE));
        order = new int[size];
        Arrays.setAll(order, point -> point);
        boxes = new double[12 * firstLeaf];
        remaining = new int[2 * firstLeaf];
        removed = new boolean[size];
        double[] keys = new double[size];
        for (int node = 1; node < 2 * firstLeaf; node++) {
            build(node, coordinates, dimensions, keys);
        }
        points = new double[3 * size];
        slots = new int[size];
        for (int slot = 0; slot < size; slot++) {
            slots[order[slot]] = slot;
            for (int axis = 0; axis < dimensions; axis++) {
                points[3 * slot + axis] = coordinates[order[slot] * dimensions + axis];
            }
        }
    }

    private KdTree(KdTree original) {
        points = original.points;
        flat = original.flat;
        firstLeaf = original.firstLeaf;
        boxes = original.boxes;
        remaining = original.remaining.clone();
        removed = original.removed.clone();
        order = new int[removed.length];
        Arrays.setAll(order, point -> point);
        slots = order;
    }

    /** Returns the same tree for the points numbered by their place in {@link #order()}. */
    public KdTree renumbered() {
        return new KdTree(this);
    }

    /** Returns where the range of a node begins or, with an offset of 1, ends. */
    private int border(int node, int offset) {
        int depth = 31 - Integer.numberOfLeadingZeros(node);
        return (int) (((long) (node - (1 << depth) + offset) * order.length) >> depth);
    }

    private int leafAt(int slot) {
        return firstLeaf + (int) (((slot + 1L) * firstLeaf - 1) / order.length);
    }

    private void build(int node, double[] coordinates, int dimensions, double[] keys) {
        int from = border(node, 0);
        int to = border(node, 1);
        remaining[node] = to - from;
        int widest = 0;
        double width = -1;
        for (int axis = 0; axis < dimensions; axis++) {
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            for (int i = from; i < to; i++) {
                double value = coordinates[order[i] * dimensions + axis];
                low = value < low ? value : low;
                high = value > high ? value : high;
            }
            boxes[6 * node + 2 * axis] = low;
            boxes[6 * node + 2 * axis + 1] = high;
            if (high - low > width) {
                width = high - low;
                widest = axis;
            }
        }
        if (node < firstLeaf) {
            for (int i = from; i < to; i++) {
                keys[i] = coordinates[order[i] * dimensions + widest];
            }
            Quickselect.split(order, keys, from, to, border(2 * node, 1));
        }
    }

    /** Returns all points in an order that keeps near ones together. */
    public int[] order() {
        return order.clone();
    }

    /**
     * Offers the points nearest to one of the tree's own, keyed by squared distance.
     *
     * @param orthant a value of {@link #orthant} to search in one direction only, or {@link #ANYWHERE}
     */
    public void nearest(int point, int orthant, NearestItems found) {
        int slot = slots[point];
        int node = leafAt(slot);
        scan(node, slot, orthant, found);
        for (; node > 1 && !encloses(node, slot, found.bound()); node >>= 1) {
            search(node ^ 1, slot, orthant, found);
        }
    }

    /**
     * Returns the quadrant or octant around a point in which another lies: bit i is set on the high side of axis i.
     * The four half-axes of the plane go to four different quadrants.
     */
    public int orthant(int point, int other) {
        int a = 3 * slots[point];
        int b = 3 * slots[other];
        return orthant(points[b] - points[a], points[b + 1] - points[a + 1], points[b + 2] - points[a + 2]);
    }

    private static int orthant(double dx, double dy, double dz) {
        int highX = dx > 0 || (dx == 0 && dy < 0) ? 1 : 0;
        int highY = dy > 0 || (dy == 0 && dx > 0) ? 2 : 0;
        return highX | highY | (dz > 0 ? 4 : 0);
    }

    /** Tells whether all sides of a node's box are at least a squared distance away from a point inside. */
    private boolean encloses(int node, int slot, double squared) {
        for (int axis = 0; axis < (flat ? 2 : 3); axis++) {
            double below = points[3 * slot + axis] - boxes[6 * node + 2 * axis];
            double above = boxes[6 * node + 2 * axis + 1] - points[3 * slot + axis];
            if (below * below < squared || above * above < squared) {
                return false;
            }
        }
        return true;
    }

    /** Visits a subtree, the nearer child first. A loop, since a compiler takes long over a recursion that it inlines. */
    private void search(int top, int slot, int orthant, NearestItems found) {
        // One bit for each level below the top: whether the sibling is still to be visited.
        int pending = 0;
        int node = top;
        while (true) {
            if (squaredDistanceToBox(node, slot) < found.bound()
                    && remaining[node] > 0
                    && (orthant == ANYWHERE || reaches(node, slot, orthant))) {
                if (node < firstLeaf) {
                    node = squaredDistanceToBox(2 * node, slot) <= squaredDistanceToBox(2 * node + 1, slot)
                            ? 2 * node
                            : 2 * node + 1;
                    pending = pending << 1 | 1;
                    continue;
                }
                scan(node, slot, orthant, found);
            }
            if (pending == 0) {
                return;
            }
            int levels = Integer.numberOfTrailingZeros(pending);
            node = node >> levels ^ 1;
            pending = pending >> levels ^ 1;
        }
    }

    private void scan(int leaf, int slot, int orthant, NearestItems found) {
        double x = points[3 * slot];
        double y = points[3 * slot + 1];
        double z = points[3 * slot + 2];
        for (int other = border(leaf, 0), end = border(leaf, 1); other < end; other++) {
            double dx = points[3 * other] - x;
            double dy = points[3 * other + 1] - y;
            double dz = points[3 * other + 2] - z;
            double squared = dx * dx + dy * dy + dz * dz;
            if (squared < found.bound()
                    && other != slot
                    && !removed[other]
                    && (orthant == ANYWHERE || orthant(dx, dy, dz) == orthant)) {
                found.offer(order[other], squared);
            }
        }
    }

    private double squaredDistanceToBox(int node, int slot) {
        double dx = outside(points[3 * slot], 6 * node);
        double dy = outside(points[3 * slot + 1], 6 * node + 2);
        double dz = flat ? 0 : outside(points[3 * slot + 2], 6 * node + 4);
        return dx * dx + dy * dy + dz * dz;
    }

    /** Returns how far a value lies outside the range of a box on one axis, without a branch. */
    private double outside(double value, int range) {
        double below = boxes[range] - value;
        double above = value - boxes[range + 1];
        return 0.5 * (below + Math.abs(below) + (above + Math.abs(above)));
    }

    /** Tests the box's farthest corner, with the ties of {@link #orthant}; so points on a line stay fast. */
    private boolean reaches(int node, int slot, int orthant) {
        for (int axis = 0; axis < (flat ? 2 : 3); axis++) {
            int high = (orthant >> axis) & 1;
            double corner = boxes[6 * node + 2 * axis + high] - points[3 * slot + axis];
            double reach = high == 1 ? corner : -corner;
            boolean sameSides = (orthant & 1) == ((orthant >> 1) & 1);
            boolean strict = axis == 2 ? high == 1 : sameSides == (axis == 0);
            // A point straight above or below another in space counts as low on both axes of the plane.
            boolean stacked = !flat && axis < 2 && (orthant & 3) == 0;
            if (reach < 0 || (reach == 0 && strict && !stacked)) {
                return false;
            }
        }
        return true;
    }

    /** Hides the point at a place in {@link #order()} from later queries. */
    public void removeAt(int place) {
        removed[place] = true;
        for (int node = leafAt(place); node > 0; node >>= 1) {
            remaining[node]--;
        }
    }
}
