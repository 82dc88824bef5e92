package io.hypertour.cli.export;

import io.hypertour.cli.engine.Instance;
import io.hypertour.cli.output.Numbers;
import io.hypertour.cli.picture.Picture;
import io.hypertour.cli.picture.Plane;
import io.hypertour.cli.vehicle.Timetable;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;

/** A plan as a picture, with a caption that says what it shows. */
final class Svg {

    private static final int MOST_NAMES = 300;
    private static final int MOST_NUMBERS = 60;
    /** More routes get short labels, and no line of their own. */
    private static final int MOST_LISTED_ROUTES = 20;

    private Svg() {}

    static void write(Writer out, Itinerary itinerary) throws IOException {
        Instance instance = itinerary.instance();
        boolean printsNames = instance.size() <= (itinerary.sheet().isPresent() ? MOST_NAMES : MOST_NUMBERS);
        List<Timetable> routes = itinerary.timetables();
        boolean few = routes.size() <= MOST_LISTED_ROUTES;
        Picture.Legend legend = new Picture.Legend(
                routes.stream()
                        .map(route -> (few ? "Route " : "R") + route.vehicle())
                        .toList(),
                routes.stream()
                        .filter(route -> few)
                        .map(route -> details(route, instance))
                        .toList(),
                itinerary::label,
                printsNames);
        new Picture(Plane.of(instance), itinerary.plan().sequences(), instance.isClosed(), caption(itinerary), legend)
                .write(out);
    }

    private static String details(Timetable route, Instance instance) {
        return "Route " + route.vehicle() + ": " + Numbers.count(route.stops().size(), "stop")
                + (route.load().isEmpty() ? "" : ", load " + route.load() + " of " + route.capacity())
                + ", length " + Numbers.plain(route.length(), 6) + instance.unit()
                + (route.leaves().isEmpty() ? "" : ", from " + route.leaves() + " to " + route.returns());
    }

    private static List<String> caption(Itinerary itinerary) {
        Instance instance = itinerary.instance();
        List<int[]> routes = itinerary.plan().sequences();
        List<String> lines = new ArrayList<>();
        lines.add(instance.name() + ": " + Numbers.count(instance.size(), "node") + ", "
                + (itinerary.hasVehicles() ? Numbers.count(routes.size(), "route") + ", " : "")
                + "length " + Numbers.plain(itinerary.plan().length(), 7) + instance.unit()
                + (itinerary.plan().feasible() ? "" : ", infeasible"));
        if (!instance.names().isEmpty() && !itinerary.hasVehicles()) {
            int[] tour = routes.getFirst();
            String start = Picture.shortened(itinerary.label(tour[0]));
            String end = Picture.shortened(itinerary.label(tour[tour.length - 1]));
            lines.add(instance.isClosed() ? "Round trip from " + start : "From " + start + " to " + end);
        }
        if (!Plane.isGiven(instance)) {
            lines.add("Not a map: the stops are laid out from their distances");
        }
        return lines;
    }
}
