package io.hypertour.cli;

import io.hypertour.cli.engine.InstancePlan;
import io.hypertour.cli.output.Numbers;
import io.hypertour.cli.output.Terminal;
import io.hypertour.cli.vehicle.Timetable;
import io.hypertour.cli.vehicle.VehicleInstance;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Vehicle routes as tables for a terminal: each route's visits, and then a row for each vehicle. */
final class RouteTables {

    private RouteTables() {}

    static String of(VehicleInstance instance, InstancePlan.VehicleRoutes plan, boolean withVisits) {
        StringBuilder text = new StringBuilder();
        List<List<String>> vehicles = new ArrayList<>();
        vehicles.add(List.of("Route", "Stops", "Load", "Capacity", "Length", "Leaves", "Returns"));
        for (Timetable route : instance.timetables(plan)) {
            vehicles.add(List.of(
                    Integer.toString(route.vehicle()),
                    Integer.toString(route.stops().size()),
                    route.load(),
                    route.capacity(),
                    Numbers.plain(route.length(), 6) + instance.unit(),
                    route.leaves(),
                    route.returns()));
            if (withVisits) {
                List<List<String>> visits = new ArrayList<>();
                visits.add(List.of("Route " + route.vehicle(), "On board", "Arrives", "Starts", "Leaves"));
                for (Timetable.Visit visit : route.visits()) {
                    String name = "  " + Terminal.printable(instance.describe(visit.stop()));
                    visits.add(List.of(name, visit.load(), visit.arrival(), visit.start(), visit.departure()));
                }
                append(text, visits);
            }
        }
        append(text, vehicles);
        return text.toString();
    }

    /** Aligns the first column to the left and the others to the right, and leaves out those with only a title. */
    private static void append(StringBuilder text, List<List<String>> rows) {
        int[] widths = IntStream.range(0, rows.getFirst().size())
                .map(column ->
                        rows.stream().skip(1).allMatch(row -> row.get(column).isEmpty())
                                ? 0
                                : rows.stream()
                                        .mapToInt(row -> row.get(column).length())
                                        .max()
                                        .orElseThrow())
                .toArray();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < widths.length; column++) {
                if (widths[column] > 0) {
                    String padding = " ".repeat(widths[column] - row.get(column).length());
                    line.append(column == 0 ? row.get(column) + padding : "  " + padding + row.get(column));
                }
            }
            text.append(line.toString().stripTrailing()).append(System.lineSeparator());
        }
        text.append(System.lineSeparator());
    }
}
