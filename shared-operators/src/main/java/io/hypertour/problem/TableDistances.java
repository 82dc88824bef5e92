package io.hypertour.problem;

/** Distances looked up in an n × n table. */
final class TableDistances extends Distances {
    private final long[][] rows;

    private TableDistances(long[][] rows, double scale, boolean integral, boolean symmetric) {
        super(rows.length, scale, integral, symmetric);
        this.rows = rows;
    }

    /** Calls the function once for each ordered pair of different cities. */
    static TableDistances of(int size, DistanceFunction function) {
        // The scale depends on all values, so the table first holds the bits of each double.
        long[][] rows = new long[requireSize(size)][size];
        double longest = 0;
        boolean integral = true;
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                double distance = from == to ? 0 : requireDistance(from, to, function.between(from, to));
                longest = Math.max(longest, distance);
                integral &= distance == Math.rint(distance);
                rows[from][to] = Double.doubleToRawLongBits(distance);
            }
        }
        double scale = scaleFor(size, longest, integral);
        long vanished = 0;
        for (long[] row : rows) {
            for (int to = 0; to < size; to++) {
                double distance = Double.longBitsToDouble(row[to]);
                row[to] = Math.round(distance * scale);
                vanished += distance > 0 && row[to] < 100 && !integral ? 1 : 0;
            }
        }
        if (vanished > (long) size * size / 4) {
            throw tooLong(size, longest);
        }
        return new TableDistances(rows, scale, integral, isSymmetric(rows));
    }

    static void requireSquare(int size, int row, int length) {
        if (length != size) {
            throw new IllegalArgumentException(
                    "Row " + row + " of the matrix has " + length + " distances, but there are " + size + " rows.");
        }
    }

    private static boolean isSymmetric(long[][] rows) {
        for (int a = 0; a < rows.length; a++) {
            for (int b = 0; b < a; b++) {
                if (rows[a][b] != rows[b][a]) {
                    return false;
                }
            }
        }
        return true;
    }

    @Override
    long between(int from, int to) {
        return rows[from][to];
    }

    @Override
    TableDistances select(int[] cities) {
        long[][] selected = new long[cities.length][cities.length];
        for (int i = 0; i < cities.length; i++) {
            for (int j = 0; j < cities.length; j++) {
                selected[i][j] = rows[cities[i]][cities[j]];
            }
        }
        return new TableDistances(selected, scale, integral, symmetric);
    }
}
