package io.hypertour.cli.input;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import io.hypertour.cli.engine.BadInputException;
import java.io.StringReader;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Rows of trimmed cells, without the blank ones: a CSV text, or what a reader of another format makes of its file. The
 * cells share one buffer, since a table has millions.
 */
public final class CellGrid {

    static final int MOST_COLUMNS = 20_000;
    static final int LONGEST_CELL = 1 << 20;
    /** A small file can repeat a long text, or span many empty cells. */
    private static final int MOST_ADDED_MEBIBYTES = 256;

    /** Added as a last row. If it does not come out as one, an open quote has swallowed it. Being ASCII, it leaves a Western text at a byte per character. */
    private static final String END = "\u007F";

    final InputSource origin;
    /** A space stands for any run of spaces. */
    final char separator;

    private final StringBuilder characters = new StringBuilder();
    private int[] cellStarts = new int[64];
    private int[] rowStarts = new int[64];
    private int[] lines = new int[64];
    private int cells;
    private int rows;
    private long added;

    CellGrid(InputSource origin, char separator) {
        this.origin = origin;
        this.separator = separator;
    }

    /** Returns a grid to which rows can be added. */
    public static CellGrid empty(InputSource origin) {
        return new CellGrid(origin, ',');
    }

    static CellGrid of(String text, char separator, InputSource origin) {
        CellGrid grid = new CellGrid(origin, separator);
        grid.fill(text + '\n' + END);
        grid.rows--;
        if (!grid.cell(grid.rows, 0).equals(END)) {
            throw origin.error(
                    grid.line(grid.rows), "A quote opens in this row and never closes. Maybe close it, or double it.");
        }
        return grid;
    }

    /** Returns the rows up to the first that is malformed. */
    static CellGrid asFarAsPossible(String text, char separator, InputSource origin) {
        CellGrid grid = new CellGrid(origin, separator);
        try {
            grid.fill(text);
            return grid;
        } catch (BadInputException malformed) {
            return grid;
        }
    }

    /** Adds a row that messages find on this line. */
    public void addRow(int line, List<String> row) {
        for (String cell : row) {
            // An empty cell takes the room of four characters.
            added += cell.length() + Integer.BYTES;
            if (added > (long) MOST_ADDED_MEBIBYTES << 20) {
                throw origin.error(line, "The cells hold more than the limit of " + MOST_ADDED_MEBIBYTES + " MiB.");
            }
            addCell(line, cell.toCharArray(), 0, cell.length(), true);
        }
        endRow(line);
    }

    /** Tells data from a page of notes: two rows near the top hold a number or a point beside something else. */
    public boolean hasRowsOfNumbers() {
        Predicate<String> numeric =
                cell -> NumericCells.isNumber(cell) || Degrees.isAngle(cell) || PointCells.isPoint(cell);
        long found = IntStream.range(0, Math.min(rows, DataRows.SAMPLE))
                .filter(row -> filledWidth(row) > 1 && row(row).stream().anyMatch(numeric))
                .count();
        return found > 1;
    }

    int rows() {
        return rows;
    }

    /** Returns the line of the file on which a row starts. */
    int line(int row) {
        return lines[row];
    }

    /** Returns the number of cells in a row, empty ones included. */
    int width(int row) {
        return rowStarts[row + 1] - rowStarts[row];
    }

    /** Returns the number of cells up to the last that is not empty. */
    int filledWidth(int row) {
        int width = width(row);
        while (isEmpty(row, width - 1)) {
            width--;
        }
        return width;
    }

    boolean isEmpty(int row, int column) {
        int cell = rowStarts[row] + column;
        return column >= width(row) || cellStarts[cell] == cellStarts[cell + 1];
    }

    /** Returns a cell, which is empty beyond the end of its row. */
    String cell(int row, int column) {
        int cell = rowStarts[row] + column;
        return isEmpty(row, column) ? "" : characters.substring(cellStarts[cell], cellStarts[cell + 1]);
    }

    List<String> row(int row) {
        return IntStream.range(0, width(row))
                .mapToObj(column -> cell(row, column))
                .toList();
    }

    private void fill(String text) {
        Collector collector = new Collector();
        try {
            CsvReader.builder()
                    .fieldSeparator(separator)
                    .allowExtraFields(true)
                    .allowMissingFields(true)
                    .trimWhitespacesAroundQuotes(true)
                    .maxBufferSize(LONGEST_CELL)
                    .build(collector, new StringReader(text))
                    .forEach(row -> {});
        } catch (CsvParseException e) {
            Throwable cause = e.getCause() == null ? e : e.getCause();
            if (cause instanceof Error error) {
                throw error;
            }
            if (cause instanceof BadInputException refusal) {
                throw refusal;
            }
            throw origin.error(
                    collector.line(),
                    String.valueOf(cause.getMessage()).contains("buffer size")
                            ? "A cell is longer than the limit of " + LONGEST_CELL
                                    + " characters. Maybe a quote is never closed."
                            : "Text follows a closing quote. Maybe a quote is missing, or one inside a cell is not"
                                    + " doubled.");
        }
    }

    private void addCell(int line, char[] buffer, int offset, int length, boolean quoted) {
        int from = offset;
        int to = offset + length;
        while (from < to && isPadding(buffer[from])) {
            from++;
        }
        while (from < to && isPadding(buffer[to - 1])) {
            to--;
        }
        if (separator == ' ' && from == to && !quoted) {
            return;
        }
        if (cells - rowStarts[rows] == MOST_COLUMNS) {
            throw origin.error(line, "The row is wider than the limit of " + MOST_COLUMNS + " columns.");
        }
        characters.append(buffer, from, to - from);
        cellStarts = withRoomAt(++cells, cellStarts);
        cellStarts[cells] = characters.length();
    }

    private void endRow(int line) {
        if (cellStarts[rowStarts[rows]] == characters.length()) {
            cells = rowStarts[rows];
        } else {
            lines = withRoomAt(rows, lines);
            lines[rows] = line;
            rowStarts = withRoomAt(++rows, rowStarts);
            rowStarts[rows] = cells;
        }
    }

    private static int[] withRoomAt(int index, int[] array) {
        return index < array.length ? array : Arrays.copyOf(array, index + index / 2);
    }

    private static boolean isPadding(char character) {
        return character <= ' ' || character == '\u00A0' || character == '\u200B' || character == '\uFEFF';
    }

    private final class Collector extends AbstractBaseCsvCallbackHandler<CellGrid> {

        int line() {
            return (int) getStartingLineNumber();
        }

        @Override
        protected void handleField(int index, char[] buffer, int offset, int length, boolean quoted) {
            addCell(line(), buffer, offset, length, quoted);
        }

        @Override
        protected CellGrid buildRecord() {
            endRow(line());
            return CellGrid.this;
        }
    }
}
