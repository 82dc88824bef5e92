package io.hypertour.cli.input;

import io.hypertour.cli.engine.BadInputException;
import io.hypertour.cli.engine.Sheet;
import java.text.Normalizer;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The rows of a grid that hold data, counted from 0, and the header above them. */
final class Body {

    /** So many rows show what a column holds. */
    private static final int SAMPLE = 200;

    private static final int LISTED_LINES = 5;

    final Origin origin;

    private final Grid grid;
    private final int headerRow;
    private final int[] rows;
    private final int width;
    private final List<String> header;

    /** Finds the data, and notes every other line but the header. */
    Body(Grid grid, Columns columns) {
        this.grid = grid;
        origin = grid.origin;
        if (grid.rows() == 0) {
            throw origin.error(1, "The file is empty.");
        }
        Preamble preamble = Preamble.of(grid, columns);
        headerRow = preamble.header();
        IntStream.Builder data = IntStream.builder();
        List<Integer> skipped = new ArrayList<>();
        for (int row = 0; row < grid.rows(); row++) {
            if (row >= preamble.end() && !Preamble.isComment(grid, row)) {
                data.add(row);
            } else if (row != headerRow) {
                skipped.add(row);
            }
        }
        rows = data.build().toArray();
        if (rows.length == 0) {
            throw origin.error(grid.line(grid.rows() - 1), "No row of data follows. Maybe the export was cut short.");
        }
        boolean headed = headerRow != Preamble.NO_HEADER;
        width = IntStream.of(rows).map(grid::filledWidth).reduce(headed ? grid.filledWidth(headerRow) : 0, Math::max);
        header = headed ? List.copyOf(view(width, column -> grid.cell(headerRow, column))) : List.of();
        noteSkipped(skipped);
    }

    int size() {
        return rows.length;
    }

    /** Returns the number of columns, up to the last that holds anything. */
    int width() {
        return width;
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
        return view(Math.min(size(), SAMPLE), row -> cell(row, column));
    }

    /** Returns the columns in which at least half of the cells are numbers. */
    List<Integer> numberColumns() {
        return columnsWhere(cell -> Mark.isNumber(cell) || Degrees.isAngle(cell));
    }

    /** Returns the columns in which at least half of the cells pass a test. */
    List<Integer> columnsWhere(Predicate<String> test) {
        return IntStream.range(0, width)
                .filter(column -> 2 * sample(column).stream().filter(test).count() >= Math.min(size(), SAMPLE))
                .boxed()
                .toList();
    }

    String describe(int column) {
        boolean titled = !header.isEmpty() && !header.get(column).isEmpty();
        return "column " + (column + 1) + (titled ? " (" + Origin.quote(header.get(column)) + ")" : "");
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

    /** Refuses a row with more cells than the others, whose values may have slid into the wrong columns. */
    void requireEvenRows() {
        int usual = usualWidth();
        for (int row = 0; row < size(); row++) {
            if (filledWidth(row) > usual) {
                throw error(
                        row,
                        "The row has " + filledWidth(row) + " cells, but "
                                + (header.isEmpty() ? "most rows have " : "the header has ") + usual
                                + ". Maybe a name or a decimal comma needs quotes around it.");
            }
        }
    }

    /** Points out rows that are allowed, but may come from a lost cell or a stray quote. */
    void noteOddRows() {
        int usual = Math.min(usualWidth(), width);
        IntStream.range(0, size())
                .filter(row -> grid.width(rows[row]) < usual)
                .findFirst()
                .ifPresent(row -> origin.note("Line " + line(row) + " has only " + grid.width(rows[row]) + " of "
                        + usual + " cells. Those missing from a row are taken to be its last."));
        IntStream.range(0, size())
                .filter(row -> row + 1 == size() || line(row + 1) > line(row) + 1)
                .filter(row -> grid.row(rows[row]).stream().anyMatch(this::holdsARow))
                .findFirst()
                .ifPresent(row -> origin.note("A quoted cell on line " + line(row)
                        + " holds lines that look like rows. If they are, remove the quotes."));
    }

    /** Returns the user's rows, each being a city. */
    Sheet sheet(List<String> names, Mark mark) {
        return sheet(header, view(size(), row -> view(width, column -> cell(row, column))), names, mark);
    }

    /** Returns one column of names, or of numbers for cities that have no names. */
    Sheet sheetOfNames(int cities, List<String> names, Mark mark) {
        List<List<String>> cells = IntStream.range(0, cities)
                .mapToObj(city -> List.of(names.isEmpty() ? Integer.toString(city + 1) : names.get(city)))
                .toList();
        return sheet(List.of(), cells, names, mark);
    }

    /** Returns a list that makes its elements when they are asked for. */
    static <T> List<T> view(int size, IntFunction<T> element) {
        final class View extends AbstractList<T> implements RandomAccess {
            @Override
            public T get(int index) {
                if (index < 0 || index >= size) {
                    throw new IndexOutOfBoundsException(index);
                }
                return element.apply(index);
            }

            @Override
            public int size() {
                return size;
            }
        }
        return new View();
    }

    private Sheet sheet(List<String> titles, List<List<String>> cells, List<String> names, Mark mark) {
        return new Sheet(titles, cells, names, separator() == ' ' ? '\t' : separator(), mark == Mark.COMMA);
    }

    private int usualWidth() {
        if (!header.isEmpty()) {
            return grid.width(headerRow);
        }
        Map<Integer, Long> counts = IntStream.of(rows)
                .limit(SAMPLE)
                .boxed()
                .collect(Collectors.groupingBy(grid::width, Collectors.counting()));
        return counts.entrySet().stream()
                .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .orElseThrow()
                .getKey();
    }

    private boolean holdsARow(String cell) {
        if (cell.lines().count() < 2) {
            return false;
        }
        Grid inside = Grid.asFarAsPossible(cell, separator(), origin);
        return IntStream.range(0, inside.rows())
                .anyMatch(row -> inside.row(row).stream().filter(Mark::isNumber).count() >= 2);
    }

    private void noteSkipped(List<Integer> skipped) {
        if (skipped.isEmpty()) {
            return;
        }
        String lines = skipped.stream()
                .limit(LISTED_LINES)
                .map(row -> "line " + grid.line(row) + " ("
                        + Origin.quote(String.join(" ", grid.row(row)).strip()) + ")")
                .collect(Collectors.joining(", "));
        int more = skipped.size() - LISTED_LINES;
        origin.note("Skipped as a title or comment: " + lines + (more > 0 ? " and " + more + " more." : "."));
    }
}
