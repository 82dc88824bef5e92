package io.hypertour.cli.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Finds where a distance table starts within a sheet, past any row or column of names. Names may be numbers, so it
 * looks for the empty diagonal.
 *
 * @param margin the number of empty columns on the left
 * @param top 1 if the first row of the body holds names, else 0
 * @param left the number of columns after the margin that hold names
 */
record TableShape(DataRows body, int margin, int top, int left) {

    private static final int SAMPLE = 30;
    /** A list of places or edges may be this wide, and so a table by chance. */
    private static final int NARROW = 3;

    private static final int MOST_LABELS = 4;

    /** Returns the shape that fits best, however badly. */
    static TableShape of(DataRows body, ColumnsOption columns) {
        int margin = margin(body);
        TableShape whole = new TableShape(body, margin, 0, 0);
        Optional<Integer> names = columns.given(ColumnRole.NAME, body);
        boolean labelled = names.map(column -> column != ColumnsOption.NONE).orElseGet(whole::hasWordsOnTheLeft);
        List<TableShape> shapes = new ArrayList<>();
        for (int top = 0; top <= (body.header().isEmpty() && body.size() > 1 ? 1 : 0); top++) {
            for (int left = labelled ? 1 : 0; left <= (labelled || names.isEmpty() ? 1 : 0); left++) {
                shapes.add(new TableShape(body, margin, top, left));
            }
        }
        if (shapes.size() == 4 && whole.hasNumbersAsNames()) {
            return new TableShape(body, margin, 1, 1);
        }
        for (int top = 0; top <= (body.header().isEmpty() ? 1 : 0); top++) {
            int left = body.width() - margin - (body.size() - top);
            if (left > 1 && left <= MOST_LABELS && body.size() - top > 1 && whole.holdsLabels(margin + left - 1)) {
                shapes.add(new TableShape(body, margin, top, left));
            }
        }
        // Of equals the first wins, which has the fewest names.
        return shapes.stream()
                .max(Comparator.comparing(TableShape::repeatsItsNames)
                        .thenComparing(TableShape::hollowShare)
                        .thenComparing(TableShape::isSquare))
                .orElseThrow();
    }

    /** Returns the number of rows of distances. */
    int size() {
        return body.size() - top;
    }

    int row(int city) {
        return top + city;
    }

    int column(int city) {
        return margin + left + city;
    }

    /** Returns the names on the left, if there are any. Of several columns, it is the one most like the header. */
    List<String> rowNames() {
        if (left < 2) {
            return left == 0 ? List.of() : namesIn(margin);
        }
        Set<String> above = new HashSet<>(columnNames());
        return IntStream.range(margin, margin + left)
                .mapToObj(this::namesIn)
                .max(Comparator.comparingLong(
                        names -> names.stream().filter(above::contains).count()))
                .orElseThrow();
    }

    /** Returns the names for the output, which may stand beside the codes that the header repeats. */
    List<String> shownNames(ColumnsOption columns) {
        return columns.find(ColumnRole.NAME, body)
                .filter(column -> column >= margin && column < margin + left)
                .map(this::namesIn)
                .orElseGet(this::rowNames);
    }

    private List<String> namesIn(int column) {
        return LazyLists.of(size(), city -> body.name(row(city), column));
    }

    /** Returns the names above the distances, if there are any. The corner may be left out of their row. */
    List<String> columnNames() {
        List<String> cells = top == 1 ? LazyLists.of(body.width(), column -> body.cell(0, column)) : body.header();
        int end = cells.size();
        while (end > 0 && cells.get(end - 1).isEmpty()) {
            end--;
        }
        if (end <= margin) {
            return List.of();
        }
        boolean corner = left > 0 && (cells.get(margin).isEmpty() || end == body.width());
        return cells.subList(margin + (corner ? Math.min(left, end - margin) : 0), end).stream()
                .map(DataRows::asName)
                .toList();
    }

    /** Tells whether the file is a table, even if a faulty one. */
    boolean isConvincing() {
        if (repeatsItsNames()) {
            return true;
        }
        boolean titled = ColumnRole.namesAPair(body.header());
        if (side() > NARROW) {
            return hollowShare() >= 0.75 && isMostlyDistances() && (isSquare() || !titled);
        }
        if (titled || !isSquare() || hollowShare() < 1 || !isMostlyDistances()) {
            return false;
        }
        if (side() == 2 && body.header().isEmpty() && top + left < 2) {
            return isTableOfTwo();
        }
        return side() >= 2;
    }

    /** Tells whether a cell holds what a diagonal would. */
    static boolean isHollow(String cell) {
        return cell.isEmpty()
                || NumericCells.either(cell) == 0
                || NumericCells.isPlaceholder(cell)
                || cell.equalsIgnoreCase("x");
    }

    /** Two rows of two numbers are a pair of places unless the diagonal says otherwise. */
    private boolean isTableOfTwo() {
        if (top == 1 || (left == 1 && !hasWordsOnTheLeft())) {
            return false;
        }
        if (NumericCells.isNumber(cell(0, 0))) {
            throw body.errorAtTop("This may be a table of two cities or a list of two places. Maybe give --format"
                    + " table or --format places.");
        }
        return true;
    }

    private String cell(int from, int to) {
        return body.cell(row(from), column(to));
    }

    private int side() {
        return Math.min(size(), body.width() - column(0));
    }

    private boolean isSquare() {
        return size() == body.width() - column(0);
    }

    /** Returns how much of the diagonal is empty, or has the large number that keeps a city from itself. */
    private double hollowShare() {
        int side = Math.min(side(), SAMPLE);
        double first = NumericCells.either(cell(0, 0));
        boolean barred = side >= NARROW
                && IntStream.range(0, side * side).allMatch(pair -> {
                    double value = NumericCells.either(cell(pair / side, pair % side));
                    return pair / side == pair % side ? value == first : value <= first;
                });
        long hollow = IntStream.range(0, side)
                .filter(city -> isHollow(cell(city, city)))
                .count();
        return barred ? 1 : (double) hollow / Math.max(1, side);
    }

    /** A triangle is enough. */
    private boolean isMostlyDistances() {
        int side = Math.min(side(), SAMPLE);
        long positive = IntStream.range(0, side * side)
                .filter(pair -> pair / side != pair % side)
                .mapToObj(pair -> cell(pair / side, pair % side))
                .filter(cell -> NumericCells.either(cell) > 0 || NumericCells.isForbidden(cell))
                .count();
        return positive >= 0.4 * side * (side - 1);
    }

    private boolean repeatsItsNames() {
        if (left == 0 || (top == 1 && !hasWordsOnTheLeft())) {
            return false;
        }
        Set<String> above = new HashSet<>(columnNames());
        long repeated = rowNames().stream()
                .limit(CellGrid.MOST_COLUMNS)
                .filter(name -> !name.isEmpty() && above.contains(name))
                .distinct()
                .count();
        return repeated >= 2 && 2 * repeated > size();
    }

    private boolean hasWordsOnTheLeft() {
        return holdsWords(margin);
    }

    private boolean holdsWords(int column) {
        return body.mostly(column, cell -> !isHollow(cell) && !NumericCells.isNumeric(cell));
    }

    /** Numbers may as well be the distances to a city whose row is missing, unless their title says otherwise. */
    private boolean holdsLabels(int column) {
        return holdsWords(column) || body.title(column).matches("(?i)(.*[ _])?(id|no\\.?|code|zip|postcode)");
    }

    /** Tells whether the first row and column of a body without a header are names, going by its corner. */
    private boolean hasNumbersAsNames() {
        String corner = cell(0, 0);
        int side = Math.min(side(), SAMPLE);
        if (side < NARROW
                || NumericCells.isNumber(corner)
                || !IntStream.range(1, side).allMatch(city -> cell(0, city).equals(cell(city, 0)))) {
            return false;
        }
        if (!corner.equals(cell(1, 1))) {
            return true;
        }
        double first = NumericCells.either(cell(0, 1));
        if (side > NARROW
                && IntStream.range(1, side).allMatch(city -> NumericCells.either(cell(0, city)) == first + city - 1)) {
            if (defiesTheFirstRow(side)) {
                body.origin.note("The first row and column are taken as the cities' numbers. --columns name=none reads"
                        + " them as distances.");
                return true;
            }
            throw body.errorAtTop("The first row and column may be distances or the cities' numbers. Maybe give"
                    + " --columns name=none or --columns name=" + (margin + 1) + ".");
        }
        return false;
    }

    /** Tells whether most legs would be longer than a detour through the first city, if that were one. */
    private boolean defiesTheFirstRow(int side) {
        long longer = IntStream.range(0, side * side)
                .filter(pair -> NumericCells.either(cell(pair / side, pair % side))
                        > NumericCells.either(cell(pair / side, 0)) + NumericCells.either(cell(0, pair % side)))
                .count();
        return 2 * longer > (side - 1L) * (side - 2);
    }

    private static int margin(DataRows body) {
        return IntStream.range(0, body.width())
                .filter(column ->
                        (!body.header().isEmpty() && !body.header().get(column).isEmpty())
                                || IntStream.range(0, body.size()).anyMatch(row -> !body.isEmpty(row, column)))
                .findFirst()
                .orElseThrow();
    }
}
