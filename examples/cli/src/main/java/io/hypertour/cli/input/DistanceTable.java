package io.hypertour.cli.input;

import io.hypertour.cli.engine.TourInstance;
import io.hypertour.tsplib.internal.DecimalMark;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads a table in which each row holds the distances from one city. */
final class DistanceTable {

    private final TableShape shape;
    private final DataRows body;
    private final int size;
    private final List<String> names;
    /** The column that holds the distances to each city. */
    private final int[] columns;

    DistanceTable(TableShape shape, ColumnsOption option) {
        this.shape = shape;
        body = shape.body();
        size = shape.size();
        List<String> above = shape.columnNames();
        requireSquare(above);
        List<String> beside = List.copyOf(shape.rowNames());
        names = beside.isEmpty() ? above : List.copyOf(shape.shownNames(option));
        columns = matchColumns(above, beside);
    }

    TourInstance read(@Nullable DecimalMark mark) {
        NumberReader numbers =
                new NumberReader(body, IntStream.of(columns).boxed().toList(), mark, false);
        boolean upper = !isLeftOut(true);
        boolean lower = !upper || !isLeftOut(false);
        double[][] matrix = new double[size][];
        for (int from = 0; from < size; from++) {
            // Row by row, so that a file of short rows fails before it has claimed the memory of a square.
            matrix[from] = new double[size];
            for (int to = lower ? 0 : from + 1; to < (upper ? size : from); to++) {
                matrix[from][to] = from == to ? 0 : distance(numbers, from, to);
            }
        }
        if (upper != lower) {
            mirror(matrix);
            if (!isTriangle(!upper, String::isEmpty)) {
                body.origin.note("The triangle " + (upper ? "below" : "above") + " the diagonal holds only zeros or"
                        + " dashes, so the other one serves both directions.");
            }
        }
        noteDiagonal();
        return numbers.instance(matrix, IntStream.rangeClosed(1, size).toArray(), names);
    }

    private double distance(NumberReader numbers, int from, int to) {
        return numbers.distance(shape.row(from), columns[to], () -> "distance from " + name(from) + " to " + name(to));
    }

    private String name(int city) {
        return names.isEmpty() ? "city " + (city + 1) : InputSource.quote(names.get(city));
    }

    private void requireSquare(List<String> above) {
        if (!above.isEmpty() && above.size() != size) {
            throw body.errorAtTop("The header names " + above.size() + " cities, but " + size
                    + " rows follow. Maybe a row or a name is missing.");
        }
        for (int city = 0; city < size; city++) {
            int distances = body.filledWidth(shape.row(city)) - shape.column(0);
            if (distances > size) {
                throw body.error(
                        shape.row(city),
                        "The row has " + distances + " distances, but the table has " + size
                                + " rows. Maybe a row is missing, or a decimal comma needs quotes around it.");
            }
        }
        requireWholeLastRow();
        int widest = body.width() - shape.column(0);
        if (size > widest + 1) {
            throw body.error(
                    shape.row(Math.max(0, widest)),
                    "The table has " + size + " rows, but only " + widest + " columns of distances.");
        }
    }

    /** A cell lost from any other row leaves a blank. Here the diagonal would slide in and pass for a distance. */
    private void requireWholeLastRow() {
        int row = shape.row(size - 1);
        String diagonal = body.cell(shape.row(0), shape.column(0));
        if (size > 1
                && !diagonal.isEmpty()
                && body.isEmpty(row, shape.column(size - 1))
                && body.cell(row, shape.column(size - 2)).equals(diagonal)) {
            throw body.error(row, "The row has " + (size - 1) + " distances, but the table has " + size + " rows.");
        }
    }

    /** Columns go by name if they have the rows' names in another order, and else by position. */
    private int[] matchColumns(List<String> above, List<String> beside) {
        int[] byPosition = IntStream.range(0, size).map(shape::column).toArray();
        if (above.isEmpty() || beside.isEmpty() || above.equals(beside)) {
            return byPosition;
        }
        Map<String, Integer> positions =
                IntStream.range(0, size).boxed().collect(Collectors.toMap(above::get, city -> city, Math::min));
        if (positions.size() == size && positions.keySet().equals(Set.copyOf(beside))) {
            return beside.stream()
                    .mapToInt(name -> shape.column(positions.getOrDefault(name, 0)))
                    .toArray();
        }
        // Names may be shortened on one side, but a name in another position means that the two sides disagree.
        for (int city = 0; city < size; city++) {
            if (!above.get(city).equals(beside.get(city)) && positions.containsKey(beside.get(city))) {
                throw body.error(
                        shape.row(city),
                        "The row is named " + InputSource.quote(beside.get(city)) + ", but its column "
                                + InputSource.quote(above.get(city)) + ". Maybe a name is repeated or misspelt.");
            }
        }
        return byPosition;
    }

    /** One zero or dash, in a table of two, is too little to tell. */
    private boolean isLeftOut(boolean upper) {
        return isTriangle(
                upper,
                cell -> cell.isEmpty() || (size > 2 && (NumericCells.either(cell) == 0 || cell.matches("[-–—]+"))));
    }

    private boolean isTriangle(boolean upper, Predicate<String> test) {
        IntPredicate row = from -> IntStream.range(upper ? from + 1 : 0, upper ? size : from)
                .allMatch(to -> test.test(body.cell(shape.row(from), columns[to])));
        return IntStream.range(0, size).allMatch(row);
    }

    private static void mirror(double[][] triangle) {
        for (int a = 0; a < triangle.length; a++) {
            for (int b = 0; b < a; b++) {
                triangle[a][b] += triangle[b][a];
                triangle[b][a] = triangle[a][b];
            }
        }
    }

    private void noteDiagonal() {
        IntStream.range(0, size)
                .filter(city -> !TableShape.isHollow(body.cell(shape.row(city), columns[city])))
                .findFirst()
                .ifPresent(city -> body.origin.note(
                        "The diagonal is ignored, though it is not 0 on line " + body.line(shape.row(city)) + "."));
    }
}
