package io.hypertour.tsplib;

import io.hypertour.problem.Metric;
import io.hypertour.problem.Tsp;
import java.util.Arrays;

/** A section of coordinates, checked and sorted by node number. */
final class Points {

    private final Section section;
    private final int[] numbers;
    private final int[] rows;
    private final double[][] axes;

    /** Reads rows of a node number and {@code dimensions} coordinates; with 0, as many as the first row has. */
    Points(Section section, int size, int dimensions) throws TsplibException {
        this.section = section;
        int count = section.rows();
        if (count > 0 && section.width(count - 1) == 1 && section.get(section.size() - 1) == -1) {
            count--;
        }
        int expected = dimensions;
        if (expected == 0) {
            expected = count > 0 && section.width(0) == 4 ? 3 : 2;
        }
        long[] numbered = new long[count];
        for (int row = 0; row < count; row++) {
            if (section.width(row) != expected + 1) {
                throw section.errorAt(
                        section.start(row),
                        "Expected a node number and " + expected + " coordinates, but the line holds "
                                + section.width(row) + (section.width(row) == 1 ? " number." : " numbers."));
            }
            numbered[row] = (long) section.node(section.start(row)) << 32 | row;
        }
        Arrays.sort(numbered);
        numbers = new int[count];
        rows = new int[count];
        axes = new double[expected][count];
        for (int city = 0; city < count; city++) {
            numbers[city] = (int) (numbered[city] >> 32);
            rows[city] = (int) numbered[city];
            if (city > 0 && numbers[city] == numbers[city - 1]) {
                throw error(
                        city,
                        "The node number (" + numbers[city] + ") is already used on line "
                                + section.lineOf(section.start(rows[city - 1])) + ".");
            }
            for (int axis = 0; axis < expected; axis++) {
                axes[axis][city] = section.get(section.start(rows[city]) + 1 + axis);
            }
        }
        checkCount(count, size);
    }

    static Tsp problem(Metric metric, double[][] axes) {
        return axes.length == 2
                ? Tsp.ofPoints(metric, axes[0], axes[1])
                : Tsp.ofPoints(metric, axes[0], axes[1], axes[2]);
    }

    int[] numbers() {
        return numbers;
    }

    double[][] axes() {
        return axes;
    }

    TsplibException error(int city, String cause) {
        return section.errorAt(section.start(rows[city]), cause);
    }

    /** Blames the node that lies farthest out. */
    TsplibException errorAtExtreme(String cause) {
        int extreme = 0;
        double largest = 0;
        for (double[] axis : axes) {
            for (int city = 0; city < axis.length; city++) {
                if (Math.abs(axis[city]) > largest) {
                    largest = Math.abs(axis[city]);
                    extreme = city;
                }
            }
        }
        return error(extreme, cause);
    }

    void checkGeographic() throws TsplibException {
        for (int city = 0; city < numbers.length; city++) {
            if (Math.abs(axes[0][city]) > 90) {
                throw error(
                        city,
                        "The latitude (" + Decimal.format(axes[0][city])
                                + ") is beyond 90 degrees. Maybe the columns are swapped: latitude comes first.");
            }
            if (Math.abs(axes[1][city]) > 360) {
                throw error(city, "The longitude (" + Decimal.format(axes[1][city]) + ") is beyond 360 degrees.");
            }
        }
    }

    private void checkCount(int count, int size) throws TsplibException {
        String counts = "The DIMENSION is " + size + " but " + section.keyword();
        if (count < size) {
            throw section.errorAtEnd(counts + " ends after " + count + " nodes. Maybe the file is cut short.");
        }
        if (count > size) {
            throw section.errorAt(
                    section.start(size), counts + " holds " + count + " nodes. Maybe correct the DIMENSION.");
        }
    }
}
