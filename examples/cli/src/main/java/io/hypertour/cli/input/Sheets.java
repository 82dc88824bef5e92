package io.hypertour.cli.input;

import io.hypertour.cli.engine.TourInstance;
import io.hypertour.cli.input.InputOptions.Format;
import io.hypertour.problem.Metric;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads a file of rows and cells, as whichever of the three formats it is. */
public final class Sheets {

    private Sheets() {}

    /** Reads a list of places, a distance table or an edge list. */
    public static TourInstance read(InputFile file) throws IOException {
        InputOptions options = file.options;
        Metric metric = options.metric();
        Columns columns = new Columns(options.columns);
        Separators.requireNarrow(file.start, file.origin);
        Body body = new Body(Separators.split(file.text(), file.origin), columns);
        Format format = options.format == null ? impliedBy(columns) : options.format;
        TableShape shape = null;
        if (format == null) {
            shape = TableShape.of(body, columns);
            format = shape.isConvincing() ? Format.TABLE : kindOfList(body);
        }
        if (format == Format.PLACES) {
            if (metric == Metric.GEO) {
                throw body.errorAtTop("The distance (geo) is for TSPLIB's degrees and minutes. Maybe leave it out:"
                        + " latitudes and longitudes give great-circle kilometres.");
            }
            return PlaceList.read(body, columns, options.decimal, metric);
        }
        if (metric != null) {
            throw body.errorAtTop("Another distance function needs coordinates, but the file holds distances."
                    + " Maybe leave out --distance.");
        }
        return format == Format.TABLE
                ? new DistanceTable(shape == null ? TableShape.of(body, columns) : shape).read(options.decimal)
                : new EdgeList(body, EdgeColumns.of(body, columns), options.decimal).read();
    }

    private static @Nullable Format impliedBy(Columns columns) {
        if (columns.hasAny(Role.LAT, Role.X, Role.Z)) {
            return Format.PLACES;
        }
        return columns.hasAny(Role.FROM, Role.COST) ? Format.EDGES : null;
    }

    private static Format kindOfList(Body body) {
        if (Axes.isTitled(body, Role.FROM, Role.TO) && !hasOnePoint(body)) {
            return Format.EDGES;
        }
        return Role.namesAPair(body.header()) || !EdgeColumns.areIn(body) ? Format.PLACES : Format.EDGES;
    }

    /** Places may have opening hours from and to, while an edge with coordinates has two points. */
    private static boolean hasOnePoint(Body body) {
        return (Axes.isTitled(body, Role.LAT, Role.LON)
                        && Role.LAT.columnsIn(body.header()).size() == 1)
                || (Axes.isTitled(body, Role.X, Role.Y)
                        && Role.X.columnsIn(body.header()).size() == 1);
    }
}
