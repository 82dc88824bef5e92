package io.hypertour.cli.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.hypertour.cli.catalog.Instances;
import io.hypertour.cli.engine.BadInputException;
import io.hypertour.cli.engine.Instance;
import io.hypertour.cli.engine.TourInstance;
import io.hypertour.cli.export.OutputFormat;
import io.hypertour.cli.input.InputFile;
import io.hypertour.cli.input.InputOptions;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

class DocumentsTest {

    private static final String GPX = "<gpx><wpt lat='0' lon='-78.25'><name>Quito</name></wpt>"
            + "<wpt lon='-168.25' lat='-45'><name><![CDATA[Süd & Co]]></name><link><type>html</type></link></wpt></gpx>";
    private static final String KML = """
            <kml><Document><name>Trip</name><Folder>
            <Placemark><name>Quito</name><Point><coordinates> -78.25, 0,2850 </coordinates></Point></Placemark>
            <Placemark><Point><coordinates>-168.25,-45</coordinates></Point><name>Süd &amp; Co</name>
            <ExtendedData><Data name="demand"><value>4</value></Data></ExtendedData></Placemark>
            </Folder></Document></kml>""";
    private static final String GEOJSON = """
            {"features": [
            {"geometry": {"type": "Point", "coordinates": [-78.25, 0]}, "properties": {"name": "Quito", "lat": 9}},
            {"geometry": {"type": "Point", "coordinates": [-168.25, -45, 3]}, "properties": {"name": "Süd & Co"}}
            ], "type": "FeatureCollection"}""";
    private static final String ROWS =
            row(2, "name", "lat", "lon") + row(3, "Quito", "0", "-78.25") + row(5, "Süd &amp; Co", "-45", "-168.25");

    private final List<String> notes = new ArrayList<>();

    static Stream<byte[]> places() throws IOException {
        return Stream.of(
                utf8(GPX),
                utf8(GPX.replace("wpt", "rtept")
                        .replace("</gpx>", "<rtept lat='0' lon='-78.25'><name>Quito</name></rtept></gpx>")),
                ("<?xml version='1.0' encoding='IBM850'?>" + GPX).getBytes(Charset.forName("IBM850")),
                ("<?xml version='1.0' encoding='UTF-16'?>" + KML).getBytes(StandardCharsets.UTF_16),
                utf8(KML.replaceAll("<(/?)(?=\\w)", "<$1kml:")),
                zip(Map.of("doc.kml", KML)),
                utf8(GEOJSON),
                utf8(
                        "[{\"name\": \"Quito\", \"at\": {\"lat\": 0, \"lng\": -78.25}}, {\"at\": {\"lat\": -45, \"lng\": -168.25}, \"name\": \"Süd & Co\"}]"),
                zip(workbook(ROWS)),
                zip(workbook("", row(1, "Notes", "2025"), ROWS)));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("places")
    void readsPlaces(byte[] file) {
        Instance instance = load(file);

        assertThat(instance.names()).containsExactly("Quito", "Süd & Co");
        assertThat(instance.globe().orElseThrow().latitude()).containsExactly(0, -45);
        assertThat(instance.globe().orElseThrow().longitude()).containsExactly(-78.25, -168.25);
    }

    @ParameterizedTest
    @ValueSource(strings = {"route.gpx", "route.geojson"})
    void readsWhatSolveWrites(String name) throws IOException {
        TourInstance places = (TourInstance) load(utf8(GPX));
        StringWriter written = new StringWriter();
        OutputFormat.of(Path.of(name)).write(written, places, places.plan(new int[] {0, 1}));

        assertThat(load(utf8(written.toString())).fingerprint()).isEqualTo(places.fingerprint());
        assertThat(notes).isEmpty();
    }

    @Test
    void readsAMatrixWithItsNamesAndSaysWhatElseThereIs() {
        Instance table = load(utf8("""
                {"durations": [[0, 1, 1], [1, 0, 1], [1, 1, 0]], "names": ["A", "B", "C"], "num_vehicles": 2,
                 "distances": [[0, 1.25, 7], [2, 0, null], [7, 4, 0]]}"""));

        assertThat(table.names()).containsExactly("A", "B", "C");
        assertThat(table.distance(0, 1)).isEqualTo(1.25);
        assertThat(table.distance(1, 0)).isEqualTo(2);
        assertThat(((TourInstance) table).plan(new int[] {0, 1, 2}).feasible()).isFalse();
        assertThat(notes).anyMatch(note -> note.contains("Not used: durations, num_vehicles"));
    }

    @Test
    void saysWhatIsLeftOut() throws IOException {
        load(utf8(GPX.replace("</gpx>", "<trk><trkseg><trkpt lat='1' lon='1'/></trkseg></trk></gpx>")));
        load(utf8(KML.replace("</Folder>", "<Placemark><address>1 High St</address></Placemark></Folder>")));
        load(zip(workbook(ROWS, ROWS)));

        assertThat(String.join("\n", notes))
                .contains(
                        "tracks are not used",
                        "without a point are not used",
                        "(demand)",
                        "--sheet chooses another, such as S2");
    }

    @Test
    void aWorkbookGivesClockTimesAndTheResultsOfFormulas() throws IOException {
        String rows = row(1, "x", "y", "due") + row(2, "0", "0")
                + "<row r='3'><c r='A3'><f>1+2</f><v>3</v></c><c r='B3'><v>4.0000000000000009</v></c><c r='C3' s='1'><v>0.35416666666666669</v></c></row>";
        Map<String, String> parts = workbook(ROWS, rows);
        parts.put(
                "xl/styles.xml",
                "<styleSheet><cellXfs count='2'><xf numFmtId='0'/><xf numFmtId='20'/></cellXfs></styleSheet>");
        parts.compute(
                "[Content_Types].xml",
                (name, types) -> types.replace("</Types>", override("styles", "styles") + "</Types>"));

        assertThat(load(zip(parts), "--sheet", "s2")
                        .sheet()
                        .orElseThrow()
                        .rows()
                        .get(1))
                .containsExactly("3", "4", "08:30");
    }

    static Stream<Arguments> faults() throws IOException {
        byte[] book = zip(workbook(ROWS));
        return Stream.of(
                arguments(utf8(GEOJSON.substring(0, 120)), "line 3: The JSON is malformed"),
                arguments(utf8(GEOJSON.replace("-45", "-95")), "line 3: The latitude (-95)"),
                arguments(utf8("[[0, 1], 7]"), "only objects or only lists"),
                arguments(utf8("{\"tour\": [1, 2, 3]}"), "no list of places"),
                arguments(utf8("[".repeat(100_000)), "The JSON is malformed"),
                arguments(utf8(GPX.replace("lat='0'", "")), "is missing"),
                arguments(utf8(KML.substring(0, 150)), "The XML is malformed"),
                arguments(utf8("<gpx>" + "<a>".repeat(100_000)), "nested deeper"),
                arguments(utf8("<?xml version='1.0'?><svg/>"), "only GPX and KML"),
                arguments(utf8("<kml/>"), "no points"),
                arguments(Arrays.copyOf(book, book.length / 2), "damaged"),
                arguments(zip(workbook("<row r='1'><c")), "damaged"),
                arguments(zip(workbook(ROWS.replace("-45", "north"))), "line 5: The latitude"),
                arguments(zip(workbook(row(1, "9".repeat(100_000)))), "1000 digits"),
                arguments(zip(workbook(ROWS.replace("C5", "ZZZ5"))), "damaged"),
                arguments(zip(Map.of("notes.txt", "none")), "no .xlsx workbook"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("faults")
    void namesTheFault(byte[] file, String cause) {
        assertThatThrownBy(() -> load(file))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void resolvesNoEntity(@TempDir Path folder) throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "Elsewhere");
        String type = "<!DOCTYPE a [<!ENTITY e SYSTEM '" + other.toUri() + "'>]>";
        Map<String, String> parts = workbook(ROWS.replace("Quito", "&e;"));
        parts.compute("xl/worksheets/sheet1.xml", (name, sheet) -> type + sheet);
        byte[] book = zip(parts);

        assertThatThrownBy(() -> load(utf8(type + GPX.replace("Quito", "&e;")))).hasMessageContaining("document type");
        assertThatThrownBy(() -> load(book)).hasMessageContaining("damaged");
    }

    @Test
    void anArchiveObeysTheLimitWhenUnpacked() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(packed)) {
            zip.putNextEntry(new ZipEntry("xl/workbook.xml"));
            byte[] mebibyte = new byte[1 << 20];
            for (int i = 0; i <= InputFile.SHEET_MEBIBYTES; i++) {
                zip.write(mebibyte);
            }
        }

        assertThatThrownBy(() -> load(packed.toByteArray())).hasMessageContaining("limit of 256 MiB when unpacked");
    }

    private Instance load(byte[] file, String... options) {
        return Instances.load(
                new ByteArrayInputStream(file),
                "my",
                CommandLine.populateCommand(new InputOptions(), options),
                notes::add);
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    private static String row(int number, String... cells) {
        StringBuilder row = new StringBuilder("<row r='" + number + "'>");
        for (int column = 0; column < cells.length; column++) {
            row.append("<c r='" + (char) ('A' + column) + number)
                    .append(
                            cells[column].matches("[-\\d.]+")
                                    ? "'><v>%s</v></c>".formatted(cells[column])
                                    : "' t='inlineStr'><is><t>%s</t></is></c>".formatted(cells[column]));
        }
        return row + "</row>";
    }

    /** Returns the parts of a workbook whose sheets, S1, S2 and so on, have these rows. */
    private static Map<String, String> workbook(String... sheets) {
        String relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        Map<String, String> parts = new TreeMap<>();
        StringBuilder listed = new StringBuilder();
        StringBuilder linked = new StringBuilder();
        for (int i = 1; i <= sheets.length; i++) {
            parts.put(
                    "xl/worksheets/sheet" + i + ".xml",
                    "<worksheet><sheetData>" + sheets[i - 1] + "</sheetData></worksheet>");
            listed.append("<sheet name='S%d' sheetId='%<d' r:id='r%<d'/>".formatted(i));
            linked.append("<Relationship Id='r%d' Target='worksheets/sheet%<d.xml' Type='%s/worksheet'/>"
                    .formatted(i, relations));
        }
        parts.put("[Content_Types].xml", "<Types>" + override("workbook", "sheet.main") + "</Types>");
        parts.put(
                "xl/workbook.xml", "<workbook xmlns:r='" + relations + "'><sheets>" + listed + "</sheets></workbook>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + linked + "</Relationships>");
        return parts;
    }

    private static String override(String part, String type) {
        return "<Override PartName='/xl/" + part
                + ".xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml." + type + "+xml'/>";
    }

    private static byte[] zip(Map<String, String> parts) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(packed)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(utf8(part.getValue()));
            }
        }
        return packed.toByteArray();
    }
}
