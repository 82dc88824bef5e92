package io.hypertour.cli.input;

import io.hypertour.cli.engine.TourInstance;
import io.hypertour.cli.input.InputOptions.InputFormat;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads rows of cells, after finding whether they are a list of places, a distance table or an edge list. */
public final class SheetReader {

    private final InputOptions options;
    private final ColumnsOption columns;
    private final DataRows body;
    private final InputFormat format;
    private @Nullable TableShape shape;

    public SheetReader(CellGrid grid, InputOptions options) {
        this.options = options;
        columns = new ColumnsOption(options.columns);
        InputFormat given = options.format == null ? impliedBy(columns) : options.format;
        body = new DataRows(
                given == null || given == InputFormat.PLACES ? PointCells.split(grid, columns) : grid, columns);
        if (given == null) {
            shape = TableShape.of(body, columns);
            given = shape.isConvincing() ? InputFormat.TABLE : kindOfList(body);
        }
        format = given;
    }

    /** Cuts a CSV-like file into cells. */
    public static CellGrid cells(InputFile file) throws IOException {
        SeparatorDetector.requireNarrow(file.start, file.origin);
        return SeparatorDetector.split(file.text(), file.origin);
    }

    /** Reads the rows as the stops of one tour. */
    public TourInstance tour() {
        if (format == InputFormat.PLACES) {
            RuleColumns rules = new RuleColumns(body, columns);
            TourInstance places = PlaceList.read(body, columns, rules, options);
            rules.noteUnusedInATour();
            return places;
        }
        if (options.metric() != null) {
            throw body.errorAtTop("Another distance function needs coordinates, but the file holds distances."
                    + " Maybe leave out --distance.");
        }
        return format == InputFormat.TABLE
                ? new DistanceTable(shape == null ? TableShape.of(body, columns) : shape, columns).read(options.decimal)
                : new EdgeList(body, EdgeColumns.of(body, columns), options.decimal).read();
    }

    /** Reads the rows as deliveries for vehicles. */
    public Deliveries deliveries() {
        if (format != InputFormat.PLACES) {
            throw body.errorAtTop("--vehicles and --capacity need a list of places, but the file holds distances."
                    + " Maybe write it as VRPLIB, which may have a matrix.");
        }
        RuleColumns rules = new RuleColumns(body, columns);
        return new Deliveries(PlaceList.read(body, columns, rules, options), body, rules, options);
    }

    private static @Nullable InputFormat impliedBy(ColumnsOption columns) {
        if (columns.hasAny(ColumnRole.LAT, ColumnRole.X, ColumnRole.Z)) {
            return InputFormat.PLACES;
        }
        return columns.hasAny(ColumnRole.FROM, ColumnRole.COST) ? InputFormat.EDGES : null;
    }

    private static InputFormat kindOfList(DataRows body) {
        if (CoordinateColumns.isTitled(body, ColumnRole.FROM, ColumnRole.TO) && !hasOnePoint(body)) {
            return InputFormat.EDGES;
        }
        return ColumnRole.namesAPair(body.header()) || !EdgeColumns.areIn(body)
                ? InputFormat.PLACES
                : InputFormat.EDGES;
    }

    /** Places may have opening hours from and to, while an edge with coordinates has two points. */
    private static boolean hasOnePoint(DataRows body) {
        return (CoordinateColumns.isTitled(body, ColumnRole.LAT, ColumnRole.LON)
                        && ColumnRole.LAT.columnsIn(body.header()).size() == 1)
                || (CoordinateColumns.isTitled(body, ColumnRole.X, ColumnRole.Y)
                        && ColumnRole.X.columnsIn(body.header()).size() == 1);
    }
}
