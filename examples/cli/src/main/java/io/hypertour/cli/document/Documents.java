package io.hypertour.cli.document;

import io.hypertour.cli.input.CellGrid;
import io.hypertour.cli.input.InputFile;
import io.hypertour.cli.input.InputSource;
import java.io.IOException;
import java.util.Optional;
import java.util.regex.Pattern;

/** Tells by its content whether a file is JSON, XML or an archive, and hands it to the reader of that format. */
public final class Documents {

    private static final Pattern JSON = Pattern.compile("\\s*+(\\{\\s*+[\"}]|\\[\\s*+[{\\[\\]])");
    private static final Pattern XML = Pattern.compile("(?i)\\s*+<(\\?xml|!|html|(\\w+:)?(gpx|kml)\\b)");

    private Documents() {}

    /** Returns the file as rows of cells, or nothing if it is in none of these formats. */
    public static Optional<CellGrid> cells(InputFile file) throws IOException {
        InputSource origin = file.origin;
        if (file.isArchive()) {
            return Optional.of(inArchive(file));
        }
        refuseSheet(file);
        if (JSON.matcher(file.start).lookingAt()) {
            return Optional.of(JsonCells.read(file.markup(), origin));
        }
        return XML.matcher(file.start).lookingAt()
                ? Optional.of(XmlPlaces.read(file.markup(), origin))
                : Optional.empty();
    }

    private static CellGrid inArchive(InputFile file) throws IOException {
        Archive archive = new Archive(file.archive(), file.origin);
        if (archive.find("(?i).*workbook\\d*\\.xml").isPresent()) {
            return WorkbookCells.read(archive, file.options.sheet(), file.origin);
        }
        refuseSheet(file);
        String kml = archive.find("(?i).*\\.kml")
                .orElseThrow(() -> file.origin.error(
                        1,
                        "This zip archive is no .xlsx workbook and no KMZ file. Maybe"
                                + " unpack it, or save the sheet as .xlsx or CSV."));
        return XmlPlaces.read(archive.text(kml), file.origin);
    }

    private static void refuseSheet(InputFile file) {
        if (file.options.sheet() != null) {
            throw file.origin.error(1, "--sheet is for a workbook, and this is none.");
        }
    }
}
