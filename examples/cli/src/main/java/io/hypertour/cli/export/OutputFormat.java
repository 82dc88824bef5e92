package io.hypertour.cli.export;

import io.hypertour.cli.engine.BadInputException;
import io.hypertour.cli.engine.Instance;
import io.hypertour.cli.engine.InstancePlan;
import io.hypertour.cli.engine.NameMatcher;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** The forms that a plan can be written in. */
public enum OutputFormat {
    /** A TSPLIB tour, or for vehicles a VRPLIB solution. */
    LIBRARY,
    CSV,
    TSV,
    SVG,
    GEOJSON,
    GPX;

    /** A slip in one of these must not give a TSPLIB tour, as any other name does. */
    private static final List<String> OTHER_EXTENSIONS = List.of(".csv", ".tsv", ".json", ".svg", ".geojson", ".gpx");

    /** Returns the format that a file's extension promises, and refuses one that is not written. */
    public static OutputFormat of(Path path) {
        String name = path.toString().toLowerCase(Locale.ROOT);
        String extension = name.substring(Math.max(0, name.lastIndexOf('.')));
        return switch (extension) {
            case ".csv" -> CSV;
            case ".tsv" -> TSV;
            case ".svg" -> SVG;
            case ".geojson" -> GEOJSON;
            case ".gpx" -> GPX;
            case ".png", ".jpg", ".jpeg", ".gif", ".pdf", ".html", ".svgz" -> throw unwritten(path, ".svg");
            case ".xls", ".xlsx", ".ods" -> throw unwritten(path, ".csv");
            case ".kml", ".kmz", ".shp", ".xml" -> throw unwritten(path, ".gpx or .geojson");
            case ".gz", ".zip", ".tsp", ".atsp", ".vrp" -> throw unwritten(path, ".tour or .sol");
            default -> {
                for (String known : OTHER_EXTENSIONS) {
                    if (NameMatcher.edits(extension, known) == 1) {
                        throw new BadInputException(path + ": The extension (" + extension
                                + ") is unknown. Maybe you meant " + known + "?");
                    }
                }
                yield LIBRARY;
            }
        };
    }

    /** Refuses an instance that lacks what this format shows. */
    public void require(Instance instance, Path path) {
        if ((this == GEOJSON || this == GPX) && instance.globe().isEmpty()) {
            throw new BadInputException(path + ": A map needs latitudes and longitudes, and " + instance.name()
                    + " has none. Maybe end the name in .svg.");
        }
    }

    /** Writes a plan for an instance that {@link #require} accepts. */
    public void write(Writer out, Instance instance, InstancePlan plan) throws IOException {
        Itinerary itinerary = new Itinerary(instance, plan);
        switch (this) {
            case LIBRARY -> TsplibText.write(out, itinerary);
            case CSV, TSV -> new CsvTable(itinerary, this == TSV).write(out);
            case SVG -> Svg.write(out, itinerary);
            case GEOJSON -> new GeoJson(itinerary).write(out);
            case GPX -> Gpx.write(out, itinerary);
        }
    }

    private static BadInputException unwritten(Path path, String extensions) {
        return new BadInputException(path + ": A result is not written in the format that this name promises."
                + " Maybe end it in " + extensions + ".");
    }
}
