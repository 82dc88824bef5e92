package io.hypertour.cli.export;

import de.siegmar.fastcsv.writer.CsvWriter;
import io.hypertour.cli.engine.Globe;
import io.hypertour.cli.engine.Instance;
import io.hypertour.cli.engine.Sheet;
import io.hypertour.cli.engine.TourInstance;
import io.hypertour.cli.output.Cells;
import io.hypertour.problem.Tsp;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One row for each visit: its place in the order, the user's own cells, and the distances. */
final class CsvTable {

    private static final Pattern NUMBER = Pattern.compile("\\s*[+-]?[\\d.,]+([eE][+-]?\\d+)?\\s*");
    private static final char BYTE_ORDER_MARK = 0xFEFF;

    /** What is known of each stop: the user's cells, or else its coordinates. */
    private record Columns(List<String> titles, IntFunction<List<String>> cells) {}

    private final Itinerary itinerary;
    private final boolean decimalComma;
    private final char separator;
    private final Cells guard;
    private final Columns columns;

    CsvTable(Itinerary itinerary, boolean tabs) {
        this.itinerary = itinerary;
        decimalComma = itinerary.sheet().map(Sheet::decimalComma).orElse(false);
        boolean semicolons = decimalComma
                || itinerary.sheet().map(sheet -> sheet.separator() == ';').orElse(false);
        separator = tabs ? '\t' : semicolons ? ';' : ',';
        guard = new Cells(separator);
        columns = itinerary.sheet().map(this::usersColumns).orElseGet(() -> coordinates(itinerary));
    }

    void write(Writer out) throws IOException {
        // Without the mark, Excel reads UTF-8 as a Windows code page.
        if (itinerary.sheet().filter(sheet -> !isAscii(sheet)).isPresent()) {
            out.write(BYTE_ORDER_MARK);
        }
        try {
            CsvWriter csv = CsvWriter.builder().fieldSeparator(separator).build(out);
            csv.writeRecord(header());
            List<int[]> routes = itinerary.routes();
            for (int route = 0; route < routes.size(); route++) {
                writeRoute(csv, route + 1, routes.get(route));
            }
            csv.flush();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private List<String> header() {
        List<String> header = new ArrayList<>(itinerary.hasVehicles() ? List.of("route") : List.of());
        Stream.of("visit", "node").map(this::unused).forEach(header::add);
        columns.titles().stream().map(guard::asText).forEach(header::add);
        Stream.of("distance_to_next", "distance_so_far").map(this::unused).forEach(header::add);
        return header;
    }

    /** The user's titles stay as they are, so ours give way. */
    private String unused(String title) {
        return columns.titles().stream().anyMatch(title::equalsIgnoreCase) ? unused(title + "_") : title;
    }

    private void writeRoute(CsvWriter csv, int number, int[] route) {
        double[] legs = itinerary.legs(route);
        double soFar = 0;
        for (int visit = 0; visit < route.length; visit++) {
            List<String> row = new ArrayList<>();
            if (itinerary.hasVehicles()) {
                row.add(Integer.toString(number));
            }
            row.add(Integer.toString(visit + 1));
            row.add(Integer.toString(itinerary.instance().nodeNumber(route[visit])));
            row.addAll(columns.cells().apply(route[visit]));
            row.add(distance(legs[visit]));
            row.add(distance(soFar));
            csv.writeRecord(row);
            soFar += legs[visit];
        }
    }

    private String distance(double value) {
        return Itinerary.number(value).replace('.', decimalComma ? ',' : '.');
    }

    private Columns usersColumns(Sheet sheet) {
        List<String> titles = sheet.header().isEmpty()
                ? IntStream.range(0, sheet.rows().get(0).size())
                        .mapToObj(column -> title(sheet, column))
                        .toList()
                : sheet.header();
        return new Columns(
                titles,
                stop -> sheet.rows().get(stop).stream()
                        .map(cell -> NUMBER.matcher(cell).matches() ? cell : guard.asText(cell))
                        .toList());
    }

    /** Names a column of a file that has no header after what was read from it, so that the table can be read again. */
    private String title(Sheet sheet, int column) {
        List<String> cells =
                sheet.rows().stream().map(row -> row.get(column).strip()).toList();
        if (cells.equals(sheet.names())) {
            return "name";
        }
        Tsp tsp = ((TourInstance) itinerary.instance()).tsp();
        List<String> axes = itinerary.globe().isPresent() ? List.of("latitude", "longitude") : List.of("x", "y", "z");
        return IntStream.range(0, Math.min(axes.size(), tsp.dimensions()))
                .filter(axis -> IntStream.range(0, cells.size())
                        .allMatch(city -> holds(cells.get(city), tsp.coordinate(city, axis))))
                .mapToObj(axes::get)
                .findFirst()
                .orElse("column_" + (column + 1));
    }

    private static boolean holds(String cell, double value) {
        try {
            return Double.parseDouble(cell.replace(',', '.')) == value;
        } catch (NumberFormatException text) {
            return false;
        }
    }

    private static Columns coordinates(Itinerary itinerary) {
        Instance instance = itinerary.instance();
        if (itinerary.globe().isPresent()) {
            Globe globe = itinerary.globe().get();
            return new Columns(
                    List.of("latitude", "longitude"), stop -> numbers(globe.latitude()[stop], globe.longitude()[stop]));
        }
        if (!Plane.exists(instance)) {
            return new Columns(List.of(), stop -> List.of());
        }
        Plane plane = Plane.of(instance);
        if (instance instanceof TourInstance tour && tour.tsp().dimensions() == 3) {
            return new Columns(
                    List.of("x", "y", "z"),
                    stop -> numbers(plane.x()[stop], plane.y()[stop], tour.tsp().coordinate(stop, 2)));
        }
        return new Columns(List.of("x", "y"), stop -> numbers(plane.x()[stop], plane.y()[stop]));
    }

    private static List<String> numbers(double... values) {
        return IntStream.range(0, values.length)
                .mapToObj(i -> Itinerary.number(values[i]))
                .toList();
    }

    private static boolean isAscii(Sheet sheet) {
        return Stream.concat(Stream.of(sheet.header()), sheet.rows().stream())
                .flatMap(List::stream)
                .allMatch(cell -> cell.chars().allMatch(c -> c < 128));
    }
}
