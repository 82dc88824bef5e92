package io.hypertour.cli.export;

import io.hypertour.cli.engine.Instance;
import io.hypertour.cli.output.Numbers;
import io.hypertour.cli.picture.Picture;
import io.hypertour.cli.picture.Plane;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;

/** A plan as a picture, with a caption that says what it shows. */
final class Svg {

    private static final int MOST_NAMES = 300;
    private static final int MOST_NUMBERS = 60;
    /** A longer name would widen the picture. */
    private static final int LONGEST_NAME = 30;

    private Svg() {}

    static void write(Writer out, Itinerary itinerary) throws IOException {
        Instance instance = itinerary.instance();
        boolean printsNames = instance.size() <= (itinerary.sheet().isPresent() ? MOST_NAMES : MOST_NUMBERS);
        new Picture(Plane.of(instance), itinerary.plan().sequences(), instance.isClosed(), caption(itinerary))
                .write(out, itinerary::label, printsNames);
    }

    private static List<String> caption(Itinerary itinerary) {
        Instance instance = itinerary.instance();
        List<int[]> routes = itinerary.plan().sequences();
        List<String> lines = new ArrayList<>();
        lines.add(instance.name() + ": " + Numbers.count(instance.size(), "node") + ", "
                + (itinerary.hasVehicles() ? Numbers.count(routes.size(), "route") + ", " : "")
                + "length " + Numbers.plain(itinerary.plan().length(), 7) + instance.unit()
                + (itinerary.plan().feasible() ? "" : ", infeasible"));
        if (!instance.names().isEmpty()) {
            int[] tour = routes.getFirst();
            String start = shortened(itinerary.label(tour[0]));
            String end = shortened(itinerary.label(tour[tour.length - 1]));
            lines.add(instance.isClosed() ? "Round trip from " + start : "From " + start + " to " + end);
        }
        if (!Plane.isGiven(instance)) {
            lines.add("Not a map: the stops are laid out from their distances");
        }
        return lines;
    }

    private static String shortened(String name) {
        return name.codePointCount(0, name.length()) <= LONGEST_NAME
                ? name
                : name.substring(0, name.offsetByCodePoints(0, LONGEST_NAME - 1)) + "…";
    }
}
