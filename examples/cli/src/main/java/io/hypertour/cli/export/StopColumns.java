package io.hypertour.cli.export;

import io.hypertour.cli.engine.GeoCoordinates;
import io.hypertour.cli.engine.Instance;
import io.hypertour.cli.engine.Sheet;
import io.hypertour.cli.engine.TourInstance;
import io.hypertour.cli.output.FormulaGuard;
import io.hypertour.cli.picture.Plane;
import io.hypertour.cli.vehicle.VehicleInstance;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What a table says of each stop: the user's own cells, kept from being formulas, or else its coordinates. */
record StopColumns(List<String> titles, IntFunction<List<String>> cells) {

    private static final Pattern NUMBER = Pattern.compile("\\s*[+-]?[\\d.,]+([eE][+-]?\\d+)?\\s*");
    private static final List<String> OF_A_ROUTE = List.of("visit", "distance_to_next", "distance_so_far");

    static StopColumns of(Itinerary itinerary, FormulaGuard guard) {
        return itinerary
                .sheet()
                .map(sheet -> ofSheet(itinerary.instance(), sheet, guard))
                .orElseGet(() -> coordinates(itinerary));
    }

    private static StopColumns ofSheet(Instance instance, Sheet sheet, FormulaGuard guard) {
        List<Integer> all =
                IntStream.range(0, sheet.rows().getFirst().size()).boxed().toList();
        List<Integer> names = all.stream()
                .filter(column -> holdsNames(sheet, column))
                .limit(1)
                .toList();
        List<String> titles = sheet.header().isEmpty()
                ? all.stream()
                        .map(column -> names.contains(column) ? "name" : title(instance, sheet, column))
                        .toList()
                : sheet.header();
        // In a table that solve wrote, these columns tell of the earlier route.
        List<String> stale = titles.containsAll(OF_A_ROUTE) ? OF_A_ROUTE : List.of();
        List<Integer> kept = all.stream()
                .filter(column -> !stale.contains(titles.get(column)))
                .toList();
        return new StopColumns(
                kept.stream().map(titles::get).toList(),
                stop -> kept.stream()
                        .map(column -> {
                            String cell = sheet.rows().get(stop).get(column);
                            return !names.contains(column)
                                            && NUMBER.matcher(cell).matches()
                                    ? cell
                                    : guard.asText(cell);
                        })
                        .toList());
    }

    /** Names a column of a file that has no header after what was read from it, so that the table can be read again. */
    private static String title(Instance instance, Sheet sheet, int column) {
        List<String> cells =
                sheet.rows().stream().map(row -> row.get(column).strip()).toList();
        boolean onEarth = instance.globe().isPresent();
        List<String> axes = onEarth ? List.of("latitude", "longitude") : List.of("x", "y", "z");
        int dimensions = instance instanceof TourInstance tour ? tour.tsp().dimensions() : 2;
        return IntStream.range(0, Math.min(axes.size(), dimensions))
                .filter(axis -> IntStream.range(0, cells.size())
                        .allMatch(city -> holds(cells.get(city), coordinate(instance, city, axis))))
                .mapToObj(axes::get)
                .findFirst()
                .orElse("column_" + (column + 1));
    }

    private static double coordinate(Instance instance, int stop, int axis) {
        if (instance instanceof VehicleInstance fleet) {
            return (axis == 0) == fleet.globe().isEmpty() ? fleet.x(stop) : fleet.y(stop);
        }
        return ((TourInstance) instance).tsp().coordinate(stop, axis);
    }

    private static boolean holdsNames(Sheet sheet, int column) {
        List<String> names = sheet.names();
        return !names.isEmpty()
                && IntStream.range(0, names.size())
                        .allMatch(
                                row -> sheet.rows().get(row).get(column).strip().equals(names.get(row)));
    }

    private static boolean holds(String cell, double value) {
        try {
            return Double.parseDouble(cell.replace(',', '.')) == value;
        } catch (NumberFormatException text) {
            return false;
        }
    }

    private static StopColumns coordinates(Itinerary itinerary) {
        Instance instance = itinerary.instance();
        if (itinerary.globe().isPresent()) {
            GeoCoordinates globe = itinerary.globe().get();
            return new StopColumns(
                    List.of("latitude", "longitude"), stop -> numbers(globe.latitude()[stop], globe.longitude()[stop]));
        }
        if (!Plane.isGiven(instance)) {
            return new StopColumns(List.of(), stop -> List.of());
        }
        Plane plane = Plane.of(instance);
        if (instance instanceof TourInstance tour && tour.tsp().dimensions() == 3) {
            return new StopColumns(
                    List.of("x", "y", "z"),
                    stop -> numbers(plane.x()[stop], plane.y()[stop], tour.tsp().coordinate(stop, 2)));
        }
        return new StopColumns(List.of("x", "y"), stop -> numbers(plane.x()[stop], plane.y()[stop]));
    }

    private static List<String> numbers(double... values) {
        return IntStream.range(0, values.length)
                .mapToObj(i -> Itinerary.number(values[i]))
                .toList();
    }
}
