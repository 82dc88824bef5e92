package io.hypertour.cli.route;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a VRPLIB solution, whose stops count from 0 at the depot. Lines that are no route, such as the cost, are ignored. */
final class VrplibSolutionReader {

    static final Pattern ROUTE = Pattern.compile("(?im)^\\h*+Route\\h*+#?\\h*+(\\d+)\\h*+:(.*)");

    /** All that is written for a plan that serves no stop. */
    static final Pattern COST_ALONE = Pattern.compile("(?i)Cost[\\h:]++[\\d.]++\\s*+");

    private VrplibSolutionReader() {}

    static void read(List<String> lines, VisitCollector visits) {
        for (int line = 1; line <= lines.size(); line++) {
            Matcher route = ROUTE.matcher(lines.get(line - 1));
            if (route.matches()) {
                List<String> stops = Stream.of(route.group(2).split("\\s+", -1))
                        .filter(stop -> !stop.isEmpty())
                        .toList();
                if (visits.hasVehicles() || visits.routes() > 0) {
                    visits.beginRoute(true, line);
                    visits.nameVehicle(visits.routes() - 1, route.group(1), line);
                    for (String stop : stops) {
                        visits.addIndex(stop, line);
                    }
                } else {
                    visits.addTour(stops, line);
                }
            }
        }
    }
}
