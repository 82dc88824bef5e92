package io.hypertour.cli;

import io.hypertour.problem.Tsp;
import java.util.Arrays;

/** The cities along a Hilbert curve: a rough tour at the price of one sort. */
final class HilbertOrder {

    private static final int CELLS = 1 << 16;
    private static final int CITY_BITS = 31;

    private HilbertOrder() {}

    /** Looks at the first two coordinates, and at no fixed edge or end. */
    static int[] of(Tsp tsp) {
        int size = tsp.size();
        double[] least = {tsp.coordinate(0, 0), tsp.coordinate(0, 1)};
        double[] most = least.clone();
        for (int city = 0; city < size; city++) {
            for (int axis = 0; axis < 2; axis++) {
                least[axis] = Math.min(least[axis], tsp.coordinate(city, axis));
                most[axis] = Math.max(most[axis], tsp.coordinate(city, axis));
            }
        }
        double extent = Math.max(most[0] - least[0], most[1] - least[1]);
        double scale = extent == 0 ? 0 : (CELLS - 1) / extent;
        long[] keys = new long[size];
        for (int city = 0; city < size; city++) {
            int x = (int) (scale * (tsp.coordinate(city, 0) - least[0]));
            int y = (int) (scale * (tsp.coordinate(city, 1) - least[1]));
            keys[city] = (position(x, y) << CITY_BITS) | city;
        }
        Arrays.sort(keys);
        int[] order = new int[size];
        Arrays.setAll(order, i -> (int) (keys[i] & Integer.MAX_VALUE));
        return order;
    }

    private static long position(int column, int row) {
        int x = column;
        int y = row;
        long position = 0;
        for (int half = CELLS / 2; half > 0; half /= 2) {
            boolean right = (x & half) != 0;
            boolean upper = (y & half) != 0;
            position = 4 * position + (right ? (upper ? 2 : 3) : (upper ? 1 : 0));
            if (!upper) {
                // The two lower quadrants hold the curve mirrored in a diagonal.
                int mirrored = right ? ~x : x;
                x = right ? ~y : y;
                y = mirrored;
            }
        }
        return position;
    }
}
