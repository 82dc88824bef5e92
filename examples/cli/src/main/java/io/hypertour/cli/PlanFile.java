package io.hypertour.cli;

import io.hypertour.cli.engine.BadInputException;
import io.hypertour.cli.engine.Instance;
import io.hypertour.cli.engine.Plan;
import io.hypertour.cli.engine.TourInstance;
import io.hypertour.cli.output.OutputFile;
import io.hypertour.tsplib.Tsplib;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;

/** The file that {@code --out} names: a TSPLIB tour, or a VRPLIB solution. */
final class PlanFile {

    private PlanFile() {}

    /** Also refuses a name that promises a format which the file would not have. */
    static OutputFile checked(Path path, List<Path> inputs) {
        if (path.toString().matches("(?is).*\\.(csv|tsv|svg|png|json|geojson|gpx|gz)")) {
            throw new BadInputException(path + ": The output is a TSPLIB tour or a VRPLIB solution, not the format"
                    + " that this name promises. Maybe end it in .tour or .sol, or redirect --json.");
        }
        return OutputFile.checked(path, inputs);
    }

    static void write(Writer out, Instance instance, Plan plan) throws IOException {
        if (plan instanceof Plan.Tour tour) {
            Tsplib.writeTour(out, ((TourInstance) instance).file(), tour.order());
        } else if (plan instanceof Plan.Routes routes) {
            // As in the published solutions, stops count from 0, which is the depot.
            for (int route = 0; route < routes.routes().length; route++) {
                out.write("Route #" + (route + 1) + ":");
                for (int stop : routes.routes()[route]) {
                    out.write(" " + stop);
                }
                out.write('\n');
            }
            out.write("Cost " + TextSummary.length(routes.length()) + "\n");
        }
    }
}
