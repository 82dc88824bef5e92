package io.hypertour.cli.export;

import de.siegmar.fastcsv.writer.CsvWriter;
import io.hypertour.cli.engine.Sheet;
import io.hypertour.cli.output.FormulaGuard;
import io.hypertour.cli.vehicle.Timetable;
import io.hypertour.cli.vehicle.VehicleInstance;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * One row for each visit: its place in the order, the user's own cells, the distances, and a vehicle's load and times.
 */
final class CsvTable {

    private static final char BYTE_ORDER_MARK = 0xFEFF;

    private final Itinerary itinerary;
    private final boolean decimalComma;
    private final char separator;
    private final FormulaGuard guard;
    private final StopColumns columns;
    private final List<Timetable> timetables;
    private final boolean timed;

    CsvTable(Itinerary itinerary, boolean tabs) {
        this.itinerary = itinerary;
        decimalComma = itinerary.sheet().map(Sheet::decimalComma).orElse(false);
        boolean semicolons = decimalComma
                || itinerary.sheet().map(sheet -> sheet.separator() == ';').orElse(false);
        separator = tabs ? '\t' : semicolons ? ';' : ',';
        guard = new FormulaGuard(separator);
        columns = StopColumns.of(itinerary, guard);
        timetables = itinerary.timetables();
        timed = itinerary.instance() instanceof VehicleInstance fleet && fleet.hasTimes();
    }

    void write(Writer out) throws IOException {
        // Without the mark, Excel reads UTF-8 as a Windows code page.
        if (itinerary.sheet().filter(sheet -> !isAscii(sheet)).isPresent()) {
            out.write(BYTE_ORDER_MARK);
        }
        try {
            CsvWriter csv = CsvWriter.builder().fieldSeparator(separator).build(out);
            csv.writeRecord(header());
            List<int[]> routes = itinerary.plan().sequences();
            for (int route = 0; route < routes.size(); route++) {
                writeRoute(csv, route, routes.get(route));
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
        if (itinerary.hasVehicles()) {
            Stream.of("on_board", "route_load", "route_length")
                    .map(this::unused)
                    .forEach(header::add);
        }
        if (timed) {
            Stream.of("arrival", "service_start", "departure", "route_return")
                    .map(this::unused)
                    .forEach(header::add);
        }
        return header;
    }

    /** The user's titles stay as they are, so ours give way. */
    private String unused(String title) {
        return columns.titles().stream().anyMatch(title::equalsIgnoreCase) ? unused(title + "_") : title;
    }

    private void writeRoute(CsvWriter csv, int index, int[] route) {
        double[] legs = itinerary.legs(route);
        double soFar = 0;
        for (int visit = 0; visit < route.length; visit++) {
            List<String> row = new ArrayList<>();
            if (itinerary.hasVehicles()) {
                row.add(Integer.toString(itinerary.routeNumber(index)));
            }
            row.add(Integer.toString(visit + 1));
            row.add(Integer.toString(itinerary.instance().nodeNumber(route[visit])));
            row.addAll(columns.cells().apply(route[visit]));
            row.add(distance(legs[visit]));
            row.add(distance(soFar));
            if (itinerary.hasVehicles()) {
                figures(timetables.get(index), visit).map(this::withMark).forEach(row::add);
            }
            csv.writeRecord(row);
            soFar += legs[visit];
        }
    }

    private Stream<String> figures(Timetable route, int visit) {
        Timetable.Visit at = route.visits().get(visit);
        return Stream.concat(
                Stream.of(at.load(), route.load(), Itinerary.number(route.length())),
                timed ? Stream.of(at.arrival(), at.start(), at.departure(), route.returns()) : Stream.empty());
    }

    private String distance(double value) {
        return withMark(Itinerary.number(value));
    }

    private String withMark(String number) {
        return decimalComma ? number.replace('.', ',') : number;
    }

    private static boolean isAscii(Sheet sheet) {
        return Stream.concat(Stream.of(sheet.header()), sheet.rows().stream())
                .flatMap(List::stream)
                .allMatch(cell -> cell.chars().allMatch(c -> c < 128));
    }
}
