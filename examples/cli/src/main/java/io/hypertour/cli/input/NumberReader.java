package io.hypertour.cli.input;

import io.hypertour.cli.engine.BadInputException;
import io.hypertour.problem.Tsp;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads the numbers of some columns under one decimal mark, and says what is wrong with a cell that has none. */
final class NumberReader {

    private final Body body;
    private final Mark mark;
    private double largest;
    private int rowOfLargest;

    /**
     * Finds the decimal mark, unless one is {@code given}.
     *
     * @param degrees whether the numbers are angles, which have no thousands
     */
    NumberReader(Body body, List<Integer> columns, @Nullable Mark given, boolean degrees) {
        this.body = body;
        this.mark = given == null ? findMark(body, columns, degrees) : given;
    }

    Mark mark() {
        return mark;
    }

    /** Returns a finite number. Messages call it {@code what}. */
    double number(int row, int column, Supplier<String> what) {
        return number(row, column, what, "");
    }

    private double number(int row, int column, Supplier<String> what, String placeholderAdvice) {
        String cell = body.cell(row, column);
        double value = mark.parse(cell);
        if (!Double.isFinite(value)) {
            throw refusal(row, cell, what.get(), placeholderAdvice);
        }
        if (Math.abs(value) > largest) {
            largest = Math.abs(value);
            rowOfLargest = row;
        }
        return value;
    }

    /** Returns a finite number that is not negative. */
    double distance(int row, int column, Supplier<String> what) {
        double value = number(row, column, what, " Maybe give a forbidden leg a large distance.");
        if (value < 0) {
            throw body.error(row, "The " + what.get() + " (" + Origin.quote(body.cell(row, column)) + ") is negative.");
        }
        return value;
    }

    /** Makes a problem of the numbers read. If they are too large or uneven for that, the largest is blamed. */
    Tsp problem(Supplier<Tsp> maker) {
        try {
            return maker.get();
        } catch (IllegalArgumentException e) {
            throw body.error(rowOfLargest, String.valueOf(e.getMessage()));
        }
    }

    private BadInputException refusal(int row, String cell, String what, String placeholderAdvice) {
        if (cell.isEmpty()) {
            return body.error(row, "The " + what + " is missing. Maybe fill it in, or remove the row.");
        }
        return body.error(
                row,
                "The " + what + " (" + Origin.quote(cell) + ") "
                        + (Double.isFinite(Mark.either(cell))
                                ? "does not have the decimal " + mark + " of the other numbers."
                                : "is not a finite number.")
                        + (Mark.isPlaceholder(cell) ? placeholderAdvice : ""));
    }

    /** The first number that can be read in one way only decides. Until then all are whole or like 1,234. */
    private static Mark findMark(Body body, List<Integer> columns, boolean degrees) {
        String doubtful = "";
        int doubtfulRow = 0;
        double leastDoubtful = Double.POSITIVE_INFINITY;
        double largestPlain = 0;
        for (int row = 0; row < body.size(); row++) {
            for (int column : columns) {
                String cell = body.cell(row, column);
                if (cell.indexOf('.') < 0 && cell.indexOf(',') < 0) {
                    double plain = Math.abs(Mark.POINT.parse(cell));
                    largestPlain = plain > largestPlain ? plain : largestPlain;
                    continue;
                }
                double point = Mark.POINT.parse(cell);
                double comma = Mark.COMMA.parse(cell);
                if (Double.isNaN(point) != Double.isNaN(comma)) {
                    return Double.isNaN(point) ? Mark.COMMA : Mark.POINT;
                }
                if (!Double.isNaN(point)) {
                    leastDoubtful = Math.min(leastDoubtful, Math.min(Math.abs(point), Math.abs(comma)));
                    doubtfulRow = doubtful.isEmpty() ? row : doubtfulRow;
                    doubtful = doubtful.isEmpty() ? cell : doubtful;
                }
            }
        }
        Mark written = doubtful.contains(",") ? Mark.COMMA : Mark.POINT;
        boolean semicolons = body.separator() == ';';
        // Between semicolons either mark is usual, and only whole numbers such as 850 beside 1.234 raise a doubt.
        boolean decimal = semicolons ? largestPlain < 10 * leastDoubtful : written == Mark.POINT;
        if (doubtful.isEmpty() || degrees || largestPlain >= 1000 || decimal) {
            return written;
        }
        throw body.error(
                doubtfulRow,
                "The " + written + " in " + Origin.quote(doubtful)
                        + " may mark decimals or thousands. Maybe give --decimal point or --decimal comma.");
    }
}
