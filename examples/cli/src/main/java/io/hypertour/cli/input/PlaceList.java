package io.hypertour.cli.input;

import io.hypertour.cli.engine.GeoCoordinates;
import io.hypertour.cli.engine.TourInstance;
import io.hypertour.problem.Metric;
import io.hypertour.problem.Tsp;
import io.hypertour.tsplib.TsplibInstance;
import io.hypertour.tsplib.internal.DecimalMark;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a list with one place in each row. */
final class PlaceList {

    private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?(totals?|sum|summe|gesamt):?");

    private final DataRows body;
    private final ColumnsOption columns;
    private final CoordinateColumns axes;
    private final List<Integer> used;
    private final NumberReader numbers;

    private PlaceList(DataRows body, ColumnsOption columns, CoordinateColumns axes, @Nullable DecimalMark mark) {
        this.body = body;
        this.columns = columns;
        this.axes = axes;
        used = new ArrayList<>(List.of(axes.first(), axes.second()));
        columns.given(ColumnRole.Z, body).ifPresent(used::add);
        numbers = new NumberReader(body, used, mark, axes.onEarth());
    }

    /** Reads the places, and tells {@code rules} which columns that took. */
    static TourInstance read(DataRows body, ColumnsOption columns, RuleColumns rules, InputOptions options) {
        Metric metric = options.metric();
        if (metric == Metric.GEO) {
            throw body.errorAtTop("The distance (geo) is for TSPLIB's degrees and minutes. Maybe leave it out:"
                    + " latitudes and longitudes give great-circle kilometres.");
        }
        RowWidths widths = RowWidths.requireEven(body);
        CoordinateColumns axes = CoordinateColumns.of(body, columns, metric != null, options.format != null);
        TourInstance places = new PlaceList(body, columns, axes, options.decimal).read(metric, rules);
        widths.noteOddRows();
        return places;
    }

    private TourInstance read(@Nullable Metric metric, RuleColumns rules) {
        double[][] values = new double[used.size()][body.size()];
        for (int row = 0; row < body.size(); row++) {
            for (int axis = 0; axis < values.length; axis++) {
                values[axis][row] = axes.onEarth() ? angle(row, axis) : coordinate(row, axis);
            }
        }
        refuseTotals(values[0]);
        Tsp tsp = numbers.problem(() -> problem(values, metric));
        if (!body.header().isEmpty() && !ColumnRole.namesAPair(body.header()) && !columns.areTitlesOf(body.header())) {
            body.origin.note("Line " + body.topLine() + " is taken as the header.");
        }
        if (body.header().isEmpty() && isLikelyHeader(values)) {
            body.origin.note("Line " + body.topLine() + " is read as a place. If it numbers the columns, remove it.");
        }
        if (!axes.onEarth()
                && used.size() == 2
                && !ColumnRole.Z.columnsIn(body.header()).isEmpty()) {
            body.origin.note("The column z is not used. --columns x,y,z uses it.");
        }
        int column = nameColumn();
        used.forEach(rules::exclude);
        rules.exclude(column);
        List<String> names =
                column == ColumnsOption.NONE ? List.of() : LazyLists.of(body.size(), row -> body.name(row, column));
        return new TourInstance(
                TsplibInstance.of(body.origin.stem(), tsp),
                Optional.of(body.sheet(names, numbers.mark())),
                axes.onEarth() ? Optional.of(GeoCoordinates.of(values[0], values[1])) : Optional.empty());
    }

    private Tsp problem(double[][] values, @Nullable Metric metric) {
        if (axes.onEarth()) {
            return metric == null
                    ? Tsp.ofPoints(Metric.GREAT_CIRCLE, values[0], values[1])
                    : Tsp.ofPoints(metric, values[1], values[0]);
        }
        Metric flat = metric == null ? Metric.EUCLIDEAN : metric;
        return values.length == 2
                ? Tsp.ofPoints(flat, values[0], values[1])
                : Tsp.ofPoints(flat, values[0], values[1], values[2]);
    }

    private double coordinate(int row, int axis) {
        int column = used.get(axis);
        return numbers.number(row, column, () -> "xyz".charAt(axis) + " coordinate in " + body.describe(column));
    }

    private double angle(int row, int axis) {
        int column = used.get(axis);
        String cell = body.cell(row, column);
        String what = axis == 0 ? "latitude" : "longitude";
        // An angle has no thousands, so a cell may have either decimal mark.
        double value = (cell.contains(",") ? DecimalMark.COMMA : DecimalMark.POINT).parse(cell);
        if (Double.isNaN(value)) {
            value = Degrees.parse(cell, axis == 0 ? "NS" : "EW");
        }
        if (!Double.isFinite(value)) {
            value = numbers.number(row, column, () -> what + " in " + body.describe(column));
        }
        int limit = axis == 0 ? 90 : 360;
        if (Math.abs(value) > limit) {
            throw body.error(
                    row,
                    "The " + what + " (" + InputSource.quote(cell) + ") is beyond " + limit
                            + " degrees. Maybe the columns" + " are swapped or hold x and y, which --columns can say.");
        }
        return value;
    }

    /** A data frame without column names is saved with the header 0,1. */
    private boolean isLikelyHeader(double[][] values) {
        return body.width() == 2
                && body.size() > 1
                && body.cell(0, 0).equals("0")
                && body.cell(0, 1).equals("1")
                && values[0][1] != Math.rint(values[0][1]);
    }

    /** A row of sums would pass for a place far away. */
    private void refuseTotals(double[] first) {
        int last = body.size() - 1;
        double sum = IntStream.range(0, last).mapToDouble(row -> first[row]).sum();
        if (Math.abs(sum - first[last]) <= 0.01 * Math.abs(sum)
                && IntStream.range(0, body.width())
                        .anyMatch(
                                column -> TOTAL.matcher(body.cell(last, column)).matches())) {
            throw body.error(last, "The last row holds totals, not a place. Maybe remove it.");
        }
    }

    /** Names are in the column so titled, else in the first with text, else in one that numbers the rows. */
    private int nameColumn() {
        return columns.given(ColumnRole.NAME, body)
                .or(() -> Stream.of(
                                ColumnRole.NAME.columnsIn(body.header()).stream()
                                        .filter(column ->
                                                body.header().get(column).equalsIgnoreCase("name")),
                                ColumnRole.NAME.columnsIn(body.header()).stream()
                                        .filter(this::holdsText),
                                IntStream.range(0, body.width()).boxed().filter(this::holdsText),
                                Stream.of(0).filter(this::holdsIdentifiers))
                        .flatMap(candidates -> candidates)
                        .filter(column -> !used.contains(column))
                        .findFirst())
                .orElse(ColumnsOption.NONE);
    }

    private boolean holdsText(int column) {
        return body.mostly(
                column,
                cell -> !cell.isEmpty()
                        && !NumericCells.isNumber(cell)
                        && !PointCells.isPoint(cell)
                        && !RuleColumns.isClock(cell));
    }

    private boolean holdsIdentifiers(int column) {
        return CoordinateColumns.counts(body, column)
                || (!body.header().isEmpty() && body.header().get(column).matches("(?i)(.*[ _])?(id|no\\.?|node)|#"));
    }
}
