package io.hypertour.cli.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gives each coordinate a column of its own, where a sheet has both in one cell: {@code 48.86, 2.35} or WKT. */
final class PointCells {

    private static final Pattern WKT = Pattern.compile(
            "(?i)(?:SRID=\\d++;)?\\s*+POINT\\s*+Z?M?\\s*+\\(\\s*+([^\\s,]++)[\\s,]++([^\\s)]++)[^)]*+\\)");
    private static final Pattern BRACKETED = Pattern.compile("[(\\[](.*)[)\\]]");
    /** The first of these that cuts a cell into two numbers is the right one. */
    private static final List<Pattern> BETWEEN =
            Stream.of(";", ",\\s", "\\s++", ",").map(Pattern::compile).toList();

    private static final int LONGEST = 120;
    private static final int SEARCHED_COLUMNS = 100;

    private PointCells() {}

    /** Returns the grid with two more columns if just one holds points and no title names coordinates. */
    static CellGrid split(CellGrid grid, ColumnsOption columns) {
        int sample = Math.min(grid.rows(), DataRows.SAMPLE);
        int[] found = IntStream.range(0, SEARCHED_COLUMNS)
                .filter(column -> sample > 0 && 2 * pointRows(grid, column).count() >= sample)
                .toArray();
        if (found.length != 1
                || (columns.hasAny(ColumnRole.LAT, ColumnRole.X)
                        && columns.bareCoordinates().isEmpty())) {
            return grid;
        }
        int column = found[0];
        int first = pointRows(grid, column).findFirst().orElseThrow();
        if (IntStream.range(0, first).anyMatch(row -> ColumnRole.namesCoordinates(grid.row(row)))) {
            return grid;
        }
        int header = IntStream.range(0, first)
                .filter(row -> grid.width(row) >= grid.filledWidth(first)
                        && !ColumnRole.words(grid.cell(row, column)).isEmpty())
                .max()
                .orElse(-1);
        List<ColumnRole> roles = columns.bareCoordinates();
        if (roles.isEmpty()) {
            roles = roles(grid, column, header < 0 ? "" : grid.cell(header, column), grid.cell(first, column));
            grid.origin.note("Reading each cell of column " + (column + 1) + " as " + roles.get(0) + ", then "
                    + roles.get(1) + ". --columns lat,lon or lon,lat or x,y chooses otherwise.");
        }
        return withColumns(
                grid,
                column,
                header,
                grid.width(header < 0 ? first : header),
                roles.stream().map(ColumnRole::toString).toList());
    }

    private static CellGrid withColumns(CellGrid grid, int column, int header, int width, List<String> titles) {
        CellGrid wider = new CellGrid(grid.origin, grid.separator);
        if (header < 0) {
            Stream<String> untitled = IntStream.rangeClosed(1, width).mapToObj(number -> "column_" + number);
            wider.addRow(grid.line(0), Stream.concat(untitled, titles.stream()).toList());
        }
        for (int row = 0; row < grid.rows(); row++) {
            List<String> cells = new ArrayList<>(grid.row(row).subList(0, grid.filledWidth(row)));
            String cell = grid.cell(row, column);
            List<String> added = header >= 0 && cell.equals(grid.cell(header, column)) ? titles : parts(cell);
            if (added.isEmpty()
                    && row > header
                    && grid.filledWidth(row) > 1
                    && cell.chars().anyMatch(Character::isDigit)
                    && !Preamble.isComment(grid, row)) {
                throw grid.origin.error(
                        grid.line(row),
                        "The cell (" + InputSource.quote(cell)
                                + ") does not hold two coordinates, as the others in column " + (column + 1) + " do.");
            }
            cells.addAll(Collections.nCopies(Math.max(0, width - cells.size()), ""));
            cells.addAll(added);
            wider.addRow(grid.line(row), cells);
        }
        return wider;
    }

    /** WKT has the longitude first. People write the latitude first, unless the title or the values say otherwise. */
    private static List<ColumnRole> roles(CellGrid grid, int column, String title, String example) {
        List<List<String>> points = pointRows(grid, column)
                .mapToObj(row -> parts(grid.cell(row, column)))
                .toList();
        double[] a = points.stream()
                .mapToDouble(point -> CoordinateColumns.value(point.get(0)))
                .toArray();
        double[] b = points.stream()
                .mapToDouble(point -> CoordinateColumns.value(point.get(1)))
                .toArray();
        String words = String.join("", ColumnRole.words(title));
        String first = points.getFirst().getFirst();
        boolean lettered = !isWkt(example) && !NumericCells.isNumber(first);
        boolean degrees = lettered
                || example.contains("=4326;")
                || words.matches(".*(lat.*l(on|ng)|l(on|ng).*lat).*")
                || (!words.contains("xy")
                        && CoordinateColumns.lookLikeDegrees(a, b, true)
                        && (CoordinateColumns.fitsLatitude(a) || CoordinateColumns.fitsLatitude(b)));
        if (!degrees) {
            return List.of(ColumnRole.X, ColumnRole.Y);
        }
        // A few values beyond 90 are mistyped latitudes.
        long beyond = DoubleStream.of(a).filter(value -> Math.abs(value) > 90).count();
        boolean longitudeFirst = isWkt(example)
                || (lettered && first.matches(".*[EW].*"))
                || words.matches(".*l(on|ng).*lat.*")
                || (!words.contains("lat") && 4 * beyond > a.length);
        return longitudeFirst ? List.of(ColumnRole.LON, ColumnRole.LAT) : List.of(ColumnRole.LAT, ColumnRole.LON);
    }

    private static IntStream pointRows(CellGrid grid, int column) {
        return IntStream.range(0, Math.min(grid.rows(), DataRows.SAMPLE))
                .filter(row -> isPoint(grid.cell(row, column)));
    }

    static boolean isWkt(String cell) {
        return cell.length() <= LONGEST && WKT.matcher(cell).matches();
    }

    /** Tells whether a cell is surely a point, and no number with a decimal comma or a space between thousands. */
    static boolean isPoint(String cell) {
        return !NumericCells.isNumber(cell)
                && (cell.contains(", ") || cell.chars().anyMatch(c -> ".°([".indexOf(c) >= 0))
                && !parts(cell).isEmpty();
    }

    /** Returns the two coordinates, or nothing. */
    private static List<String> parts(String cell) {
        if (cell.length() > LONGEST) {
            return List.of();
        }
        Matcher wkt = WKT.matcher(cell);
        if (wkt.matches()) {
            return List.of(wkt.group(1), wkt.group(2));
        }
        Matcher bracketed = BRACKETED.matcher(cell);
        String text = bracketed.matches() ? bracketed.group(1).strip() : cell;
        return BETWEEN.stream()
                .map(between -> between.splitAsStream(text).map(String::strip).toList())
                .filter(parts -> parts.size() == 2 && parts.stream().allMatch(PointCells::isCoordinate))
                .findFirst()
                .orElse(List.of());
    }

    private static boolean isCoordinate(String text) {
        return NumericCells.isNumber(text)
                || !Double.isNaN(Degrees.parse(text, "NS"))
                || !Double.isNaN(Degrees.parse(text, "EW"));
    }
}
