package io.hypertour.cli.input;

import io.hypertour.cli.engine.BadInputException;
import io.hypertour.cli.engine.Sheet;
import io.hypertour.tsplib.internal.DecimalMark;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The rows of a sheet that hold data, counted from 0, and the header above them. */
final class DataRows {

    /** So many rows show what a column holds. */
    static final int SAMPLE = 200;

    private static final int LISTED_LINES = 5;
    private static final int LISTED_COLUMNS = 12;

    final InputSource origin;

    private final CellGrid grid;
    private final int headerRow;
    private final int unitsRow;
    private final int[] rows;
    private final int width;
    private final List<String> header;

    /** Finds the data, and notes every other line but the header. */
    DataRows(CellGrid grid, ColumnsOption columns) {
        this.grid = grid;
        origin = grid.origin;
        if (grid.rows() == 0) {
            throw origin.error(1, "The file is empty.");
        }
        Preamble preamble = Preamble.of(grid, columns);
        headerRow = preamble.header();
        unitsRow = preamble.units();
        IntStream.Builder data = IntStream.builder();
        List<Integer> skipped = new ArrayList<>();
        for (int row = 0; row < grid.rows(); row++) {
            if (row >= preamble.end()
                    && row != unitsRow
                    && !Preamble.isComment(grid, row)
                    && !preamble.isRepeatedIn(grid, row)) {
                data.add(row);
            } else if (row != headerRow) {
                skipped.add(row);
            }
        }
        rows = data.build().toArray();
        if (rows.length == 0) {
            throw origin.error(grid.line(grid.rows() - 1), "No row of data follows. Maybe the export was cut short.");
        }
        boolean headed = headerRow != Preamble.NO_ROW;
        width = IntStream.of(rows).map(grid::filledWidth).reduce(headed ? grid.filledWidth(headerRow) : 0, Math::max);
        header = headed ? List.copyOf(LazyLists.of(width, column -> grid.cell(headerRow, column))) : List.of();
        noteSkipped(skipped);
    }

    int size() {
        return rows.length;
    }

    /** Returns the number of columns, up to the last that holds anything. */
    int width() {
        return width;
    }

    /** Returns the number of cells in a row, empty ones included. */
    int width(int row) {
        return grid.width(rows[row]);
    }

    /** Returns the number of cells in the header, empty ones included. There must be a header. */
    int headerWidth() {
        return grid.width(headerRow);
    }

    int filledWidth(int row) {
        return grid.filledWidth(rows[row]);
    }

    char separator() {
        return grid.separator;
    }

    /** Returns a title for each column, or nothing if there is no header. */
    List<String> header() {
        return header;
    }

    /** Returns a column's title, which is empty if there is no header. */
    String title(int column) {
        return header.isEmpty() ? "" : header.get(column);
    }

    /** Returns what a row of units below the header says of a column. */
    String unit(int column) {
        return unitsRow == Preamble.NO_ROW ? "" : grid.cell(unitsRow, column);
    }

    String cell(int row, int column) {
        return grid.cell(rows[row], column);
    }

    boolean isEmpty(int row, int column) {
        return grid.isEmpty(rows[row], column);
    }

    /** Returns a cell as a name, in which an accent is the same however it was stored. */
    String name(int row, int column) {
        return asName(cell(row, column));
    }

    static String asName(String cell) {
        return Normalizer.normalize(cell, Normalizer.Form.NFC);
    }

    int line(int row) {
        return grid.line(rows[row]);
    }

    /** Returns the first cells of a column. */
    List<String> sample(int column) {
        return LazyLists.of(Math.min(size(), SAMPLE), row -> cell(row, column));
    }

    /** Returns the columns in which at least half of the cells are numbers. */
    List<Integer> numberColumns() {
        return columnsWhere(cell -> NumericCells.isNumber(cell) || Degrees.isAngle(cell));
    }

    /** Tells whether at least half of the cells in a column pass a test. */
    boolean mostly(int column, Predicate<String> test) {
        return 2 * sample(column).stream().filter(test).count() >= Math.min(size(), SAMPLE);
    }

    /** Returns the columns in which at least half of the cells pass a test. */
    List<Integer> columnsWhere(Predicate<String> test) {
        return IntStream.range(0, width)
                .filter(column -> mostly(column, test))
                .boxed()
                .toList();
    }

    String describe(int column) {
        return "column " + (column + 1)
                + (title(column).isEmpty() ? "" : " (" + InputSource.quote(title(column)) + ")");
    }

    String describe(List<Integer> columns) {
        List<String> named =
                columns.stream().limit(LISTED_COLUMNS).map(this::describe).toList();
        int more = columns.size() - named.size();
        return more > 0 || named.size() > 2
                ? String.join(", ", named) + (more > 0 ? " and " + more + " more" : "")
                : String.join(" and ", named);
    }

    BadInputException error(int row, String cause) {
        return origin.error(line(row), cause);
    }

    /** Returns the line of the header or, without one, of the first row. */
    int topLine() {
        return header.isEmpty() ? line(0) : grid.line(headerRow);
    }

    BadInputException errorAtTop(String cause) {
        return origin.error(topLine(), cause);
    }

    /** Returns the user's rows, each being a city. */
    Sheet sheet(List<String> names, DecimalMark mark) {
        return sheet(
                header, LazyLists.of(size(), row -> LazyLists.of(width, column -> cell(row, column))), names, mark);
    }

    /** Returns one column of names, or of numbers for cities that have no names. */
    Sheet sheetOfNames(int cities, List<String> names, DecimalMark mark) {
        List<List<String>> cells = IntStream.range(0, cities)
                .mapToObj(city -> List.of(names.isEmpty() ? Integer.toString(city + 1) : names.get(city)))
                .toList();
        return sheet(List.of(), cells, names, mark);
    }

    private Sheet sheet(List<String> titles, List<List<String>> cells, List<String> names, DecimalMark mark) {
        return new Sheet(titles, cells, names, separator() == ' ' ? '\t' : separator(), mark == DecimalMark.COMMA);
    }

    private void noteSkipped(List<Integer> skipped) {
        if (skipped.isEmpty()) {
            return;
        }
        String lines = skipped.stream()
                .limit(LISTED_LINES)
                .map(row -> "line " + grid.line(row) + " ("
                        + InputSource.quote(String.join(" ", grid.row(row)).strip()) + ")")
                .collect(Collectors.joining(", "));
        int more = skipped.size() - LISTED_LINES;
        origin.note("Skipped as a title or comment: " + lines + (more > 0 ? " and " + more + " more." : "."));
    }
}
