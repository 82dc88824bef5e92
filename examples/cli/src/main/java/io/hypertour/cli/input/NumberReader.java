package io.hypertour.cli.input;

import io.hypertour.cli.engine.BadInputException;
import io.hypertour.cli.engine.TourInstance;
import io.hypertour.problem.Tsp;
import io.hypertour.tsplib.TsplibInstance;
import io.hypertour.tsplib.internal.DecimalMark;
import io.hypertour.tsplib.internal.DecimalMarkDetector;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads the numbers of some columns under one decimal mark, and says what is wrong with a cell that has none. */
final class NumberReader {

    private final DataRows body;
    private final DecimalMark mark;
    private double largest;
    private int rowOfLargest;

    /**
     * Finds the decimal mark, unless one is {@code given}.
     *
     * @param degrees whether the numbers are angles, which have no thousands
     */
    NumberReader(DataRows body, List<Integer> columns, @Nullable DecimalMark given, boolean degrees) {
        this.body = body;
        this.mark = given == null ? findMark(body, columns, degrees) : given;
    }

    DecimalMark mark() {
        return mark;
    }

    /** Returns a finite number. Messages call it {@code what}. */
    double number(int row, int column, Supplier<String> what) {
        return number(row, column, what, "");
    }

    private double number(int row, int column, Supplier<String> what, String advice) {
        String cell = body.cell(row, column);
        double value = mark.parse(cell);
        if (!Double.isFinite(value)) {
            throw refusal(row, cell, what.get(), advice);
        }
        if (Math.abs(value) > largest) {
            largest = Math.abs(value);
            rowOfLargest = row;
        }
        return value;
    }

    /** Returns a number that is not negative, and infinite for a forbidden leg. */
    double distance(int row, int column, Supplier<String> what) {
        return NumericCells.isForbidden(body.cell(row, column))
                ? Double.POSITIVE_INFINITY
                : amount(row, column, what, " Maybe write inf or a dash, if the leg is forbidden.");
    }

    /** Returns a finite number that is not negative. */
    double amount(int row, int column, Supplier<String> what, String advice) {
        double value = number(row, column, what, advice);
        if (value < 0) {
            throw body.error(
                    row,
                    "The " + what.get() + " (" + InputSource.quote(body.cell(row, column)) + ") is negative." + advice);
        }
        return value;
    }

    /** Makes an instance of the distances read. A forbidden leg becomes longer than any tour that has none. */
    TourInstance instance(double[][] matrix, int[] nodes, List<String> names) {
        double penalty = Math.pow(10, Math.ceil(Math.log10(2 * matrix.length * Math.max(1, largest))));
        long forbidden = 0;
        for (double[] row : matrix) {
            for (int to = 0; to < row.length; to++) {
                if (row[to] == Double.POSITIVE_INFINITY) {
                    row[to] = penalty;
                    forbidden++;
                }
            }
        }
        if (forbidden > 0) {
            body.origin.note("Legs marked by inf, x or a dash are forbidden: " + forbidden
                    + " of them, counting each direction.");
        }
        return new TourInstance(
                TsplibInstance.of(body.origin.stem(), problem(() -> Tsp.ofMatrix(matrix)), nodes),
                Optional.of(body.sheetOfNames(matrix.length, names, mark)),
                Optional.empty(),
                forbidden > 0 ? penalty : Double.POSITIVE_INFINITY);
    }

    /** Makes a problem of the numbers read. If they are too large or uneven for that, the largest is blamed. */
    Tsp problem(Supplier<Tsp> maker) {
        try {
            return maker.get();
        } catch (IllegalArgumentException e) {
            throw body.error(rowOfLargest, String.valueOf(e.getMessage()));
        }
    }

    private BadInputException refusal(int row, String cell, String what, String advice) {
        if (cell.isEmpty()) {
            return body.error(row, "The " + what + " is missing." + (advice.isEmpty() ? " Maybe fill it in." : advice));
        }
        return body.error(
                row,
                "The " + what + " (" + InputSource.quote(cell) + ") "
                        + (Double.isFinite(NumericCells.either(cell))
                                ? "does not have the decimal " + mark + " of the other numbers."
                                : "is not a finite number.")
                        + (NumericCells.isPlaceholder(cell) ? advice : ""));
    }

    /** The first number that can be read in one way only decides. Until then all are whole or like 1,234. */
    private static DecimalMark findMark(DataRows body, List<Integer> columns, boolean degrees) {
        DecimalMarkDetector detector = new DecimalMarkDetector();
        for (int row = 0; row < body.size(); row++) {
            for (int column : columns) {
                DecimalMark proven = detector.observe(body.cell(row, column), row);
                if (proven != null) {
                    return proven;
                }
            }
        }
        DecimalMark likely = detector.guess(body.separator() == ';', degrees);
        if (likely == null) {
            throw body.error(
                    detector.doubtfulAt(),
                    detector.describeDoubt() + " Maybe give --decimal point or --decimal comma.");
        }
        return likely;
    }
}
