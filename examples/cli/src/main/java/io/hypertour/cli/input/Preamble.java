package io.hypertour.cli.input;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * What stands above the data: titles, export details and a header.
 *
 * @param header the row of the header, or {@link #NO_ROW}
 * @param units the row of units below the titles, or {@link #NO_ROW}
 * @param end the first row of data
 */
record Preamble(int header, int units, int end) {

    static final int NO_ROW = -1;

    private static final int SEARCHED_ROWS = 100;
    /** It comes along when a table is copied from Markdown. */
    private static final String CODE_FENCE = "```";

    private static final Pattern NUMBERED_NAME = Pattern.compile("#\\d.*", Pattern.DOTALL);
    private static final Pattern UNIT = Pattern.compile(
            "(?i)units?:?|[(\\[]?(°[NE]?|deg|degrees?(_north|_east)?|k?m|(kilo)?met(re|er)s?|mi|miles?|ft"
                    + "|s|secs?|seconds?|mins?|minutes?|h|hrs?|hours?|hh:mm|kg|t|pcs|[€$£]|eur|usd|-)?[)\\]]?");

    static Preamble of(CellGrid grid, ColumnsOption columns) {
        int searched = Math.min(grid.rows(), SEARCHED_ROWS);
        int data = firstSureData(grid, searched);
        for (int row = Math.min(data, searched - 1); row >= 0; row--) {
            if (hasKnownTitles(grid, row, columns) && !standsAboveAWiderHeader(grid, row, data)) {
                return withHeader(grid, row);
            }
        }
        if (data + 1 < searched && isFrameHeader(grid, data)) {
            return withHeader(grid, data);
        }
        if (data == searched) {
            return new Preamble(NO_ROW, NO_ROW, 0);
        }
        for (int row = data - 1; row >= 0; row--) {
            if (couldBeTitles(grid, row) && grid.width(row) >= grid.filledWidth(data) - 1) {
                boolean units = row > 0
                        && holdsUnits(grid, row)
                        && couldBeTitles(grid, row - 1)
                        && grid.filledWidth(row - 1) >= grid.filledWidth(row) - 1;
                return withHeader(grid, units ? row - 1 : row);
            }
        }
        int end = 0;
        while (end < data && (numbers(grid, end) == 0 || isComment(grid, end) || isCount(grid, end))) {
            end++;
        }
        if (end + 2 < grid.rows()
                && grid.filledWidth(end) == 1
                && end < data
                && grid.cell(end, 0).matches("\\d+")
                && grid.filledWidth(end + 1) == grid.filledWidth(end + 2)) {
            throw grid.origin.error(
                    grid.line(end),
                    "The count is " + InputSource.quote(grid.cell(end, 0)) + ", but " + rowsAfter(grid, end)
                            + " rows follow. Maybe the file is cut short.");
        }
        // The titles of a table may be numbers, which pass for its first row.
        return new Preamble(
                NO_ROW, holdsUnits(grid, data + 1) && numbers(grid, data + 1) == 0 ? data + 1 : NO_ROW, end);
    }

    private static Preamble withHeader(CellGrid grid, int row) {
        return new Preamble(
                row, holdsUnits(grid, row + 1) && !isRowOfDashes(grid, row + 1) ? row + 1 : NO_ROW, row + 1);
    }

    /** In a table, this is a city with no leg, or the first row of a lower triangle. */
    private static boolean isRowOfDashes(CellGrid grid, int row) {
        return !ColumnRole.namesAPair(grid.row(row - 1))
                && grid.row(row).stream().skip(1).allMatch(cell -> cell.isEmpty() || cell.equals("-"));
    }

    /** Tells whether a row is the header again, as where two files were joined. */
    boolean isRepeatedIn(CellGrid grid, int row) {
        return header != NO_ROW
                && grid.cell(row, 0).equals(grid.cell(header, 0))
                && grid.row(row).equals(grid.row(header))
                && numbers(grid, row) == 0;
    }

    /** A row that starts with # may be a place if it has numbers of its own, or a name such as "#1 Store". */
    static boolean isComment(CellGrid grid, int row) {
        String first = grid.cell(row, 0);
        boolean marked =
                (first.startsWith("#") && !NUMBERED_NAME.matcher(first).matches()) || first.startsWith(CODE_FENCE);
        return isEndMark(grid, row) || (marked && (grid.separator == ' ' || numbers(grid, row) == 0));
    }

    /** Returns the first row with too many numbers for a title or a detail such as "Rows, 52". */
    private static int firstSureData(CellGrid grid, int searched) {
        // An edge list has a single number in a row.
        boolean pairs = IntStream.range(searched / 2, searched).anyMatch(row -> numbers(grid, row) >= 2);
        return IntStream.range(0, searched)
                .filter(row -> !isComment(grid, row) && !isCount(grid, row))
                .filter(row -> pairs ? numbers(grid, row) >= 2 : numbers(grid, row) == 1 && filled(grid, row) >= 3)
                .findFirst()
                .orElse(searched);
    }

    private static boolean hasKnownTitles(CellGrid grid, int row, ColumnsOption columns) {
        List<String> cells = grid.row(row);
        if ((grid.separator == ' ' && cells.get(0).equals("#"))
                || !(ColumnRole.namesAPair(cells) || columns.areTitlesOf(cells))) {
            return false;
        }
        // A title may be a year, but "X,Y,5" may be an edge. Only a header has words above numbers.
        return numbers(grid, row) == 0
                || (row + 1 < grid.rows()
                        && IntStream.range(0, cells.size())
                                .anyMatch(column -> !cells.get(column).isEmpty()
                                        && !NumericCells.isNumeric(cells.get(column))
                                        && NumericCells.isNumeric(grid.cell(row + 1, column))));
    }

    /** A title such as "Points x, y" may name columns, but it spans fewer than the header below it. */
    private static boolean standsAboveAWiderHeader(CellGrid grid, int row, int data) {
        int lowest = data - 1;
        return lowest > row
                && data < grid.rows()
                && couldBeTitles(grid, lowest)
                && grid.width(row) < grid.filledWidth(data)
                && grid.filledWidth(lowest) == grid.filledWidth(data);
    }

    /** Tells whether a row has only units, such as "deg" and "km". */
    private static boolean holdsUnits(CellGrid grid, int row) {
        return row < grid.rows()
                && filled(grid, row) >= 2
                && grid.row(row).stream().allMatch(UNIT.asMatchPredicate());
    }

    /** A data frame without names numbers its columns and rows from 0, around an empty corner. */
    private static boolean isFrameHeader(CellGrid grid, int row) {
        return grid.width(row) >= 3
                && grid.isEmpty(row, 0)
                && IntStream.range(1, grid.width(row))
                        .allMatch(column -> grid.cell(row, column).equals(Integer.toString(column - 1)))
                && grid.cell(row + 1, 0).equals("0");
    }

    private static boolean couldBeTitles(CellGrid grid, int row) {
        boolean numberSign = grid.separator != ' ' && grid.cell(row, 0).equals("#");
        return numbers(grid, row) == 0 && filled(grid, row) >= 2 && (numberSign || !isComment(grid, row));
    }

    /** Tells whether a row only says how many follow. Above edges it may count the cities, or the cities and edges. */
    private static boolean isCount(CellGrid grid, int row) {
        int width = grid.filledWidth(row);
        if (width > 2 || row + 1 == grid.rows() || !grid.cell(row, width - 1).matches("\\d{1,9}")) {
            return false;
        }
        long count = Long.parseLong(grid.cell(row, width - 1));
        long rows = rowsAfter(grid, row);
        long pairs = count * (count - 1);
        return width == 1
                ? count == rows || (grid.filledWidth(row + 1) > 2 && (pairs == rows || pairs == 2 * rows))
                : count == rows && row == 0 && numbers(grid, row) == 2 && grid.filledWidth(row + 1) > 2;
    }

    private static int rowsAfter(CellGrid grid, int row) {
        return grid.rows() - row - (isEndMark(grid, grid.rows() - 1) ? 2 : 1);
    }

    /** A list cut out of a TSPLIB file may have kept its last line. */
    private static boolean isEndMark(CellGrid grid, int row) {
        return row == grid.rows() - 1
                && grid.filledWidth(row) == 1
                && grid.cell(row, 0).equalsIgnoreCase("EOF");
    }

    /** A dash or the like in the first cell is the corner of a table, or a name. */
    private static long numbers(CellGrid grid, int row) {
        List<String> cells = grid.row(row);
        return cells.stream()
                .skip(NumericCells.isPlaceholder(cells.get(0)) ? 1 : 0)
                .filter(NumericCells::isNumeric)
                .count();
    }

    private static long filled(CellGrid grid, int row) {
        return grid.row(row).stream().filter(cell -> !cell.isEmpty()).count();
    }
}
