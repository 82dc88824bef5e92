package io.hypertour.construction.internal;

import io.hypertour.problem.Tsp;
import io.hypertour.problem.internal.DistinctPlaces;
import io.hypertour.problem.internal.spatial.NearestItems;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;

/** Builds DM-TSP2 tours for one problem, by growing a path at both ends. K may differ for each. Not thread-safe. */
public final class DmTsp2Builder {

    private static final int LARGEST_EXACT = 2_000;
    private static final int SAMPLED_COLUMNS = 64;
    private static final int LARGEST_SCANNED = 300;

    private final Tsp tsp;
    private final int size;
    private final double[] deviations;
    private final UnvisitedCities unvisited;

    /** Measures the rows, those of a large problem by a sample. */
    public DmTsp2Builder(Tsp tsp, BooleanSupplier stop) {
        this(tsp, false, stop);
    }

    /**
     * Measures the rows. Those that the stop signal leaves out count as having no deviation.
     *
     * @param exact whether to read all columns even of a large problem, in O(n²)
     */
    public DmTsp2Builder(Tsp tsp, boolean exact, BooleanSupplier stop) {
        this.tsp = tsp;
        size = tsp.size();
        deviations = new double[size];
        int columns = exact || size <= LARGEST_EXACT ? size : SAMPLED_COLUMNS;
        for (int row = 0; row < size && (row % 16 != 0 || !stop.getAsBoolean()); row++) {
            deviations[row] = deviation(tsp, row, columns);
        }
        unvisited = new UnvisitedCities(tsp);
    }

    /** Returns the population standard deviation of evenly spaced columns of a row, its diagonal included. */
    static double deviation(Tsp tsp, int row, int columns) {
        double sum = 0;
        double squares = 0;
        for (int i = 0; i < columns; i++) {
            double distance = (double) tsp.distance(row, (int) ((long) i * tsp.size() / columns));
            sum += distance;
            squares += distance * distance;
        }
        return Math.sqrt(Math.max(0, squares - sum * sum / columns) / columns);
    }

    /** Builds an allowed order. A round trip starts at city 0 unless the problem fixes another. */
    public int[] build(int k, RandomGenerator random, BooleanSupplier stop) {
        NearestItems found = new NearestItems(Math.min(k, size));
        for (int row = 0; row < size; row++) {
            found.offer(row, -deviations[row]);
        }
        // The path runs from head to tail in a circular array.
        int[] path = new int[size];
        int head = 0;
        int tail = 0;
        path[0] = draw(found, random);
        unvisited.reset(size > LARGEST_SCANNED && DistinctPlaces.hasTree(tsp) && !stop.getAsBoolean());
        unvisited.remove(path[0]);
        boolean stopped = false;
        for (int length = 1; length < size; length++) {
            stopped = stopped || (length % 16 == 1 && stop.getAsBoolean());
            if (stopped) {
                path[++tail] = unvisited.order()[length];
                continue;
            }
            unvisited.nearest(path[tail], true, found);
            int city = draw(found, random);
            boolean atHead = false;
            if (length > 1) {
                unvisited.nearest(path[head], false, found);
                int rival = draw(found, random);
                atHead = tsp.distance(rival, path[head]) < tsp.distance(path[tail], city);
                city = atHead ? rival : city;
            }
            if (atHead) {
                head = (head + size - 1) % size;
            } else {
                tail++;
            }
            path[atHead ? head : tail] = city;
            unvisited.remove(city);
        }
        return tsp.conform(unroll(path, head));
    }

    /** Returns the cities in the order in which the last build added them. The array is reused. */
    public int[] insertions() {
        return unvisited.order();
    }

    private int[] unroll(int[] path, int head) {
        int first = head;
        while (tsp.ends().isClosed() && path[first] != 0) {
            first = (first + 1) % size;
        }
        int[] order = new int[size];
        System.arraycopy(path, first, order, 0, size - first);
        System.arraycopy(path, 0, order, size - first, first);
        return order;
    }

    private static int draw(NearestItems found, RandomGenerator random) {
        return found.item(random.nextInt(found.size()));
    }
}
