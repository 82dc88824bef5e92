package io.hypertour.cli.route;

import io.hypertour.cli.engine.BadInputException;
import io.hypertour.cli.engine.Instance;
import io.hypertour.cli.engine.PlaceFinder;
import io.hypertour.cli.engine.TourInstance;
import io.hypertour.problem.PathEnds;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where a route starts and ends. */
public final class EndsOptions {

    @Option(names = "--start", paramLabel = "PLACE", description = "The first stop, by name or node number.")
    private @Nullable String start;

    @Option(
            names = "--end",
            paramLabel = "PLACE",
            description = "The last stop. Unless it is also the first, the route is open.")
    private @Nullable String end;

    @Option(names = "--open", description = "The route does not return to its first stop.")
    private boolean open;

    /**
     * Returns the instance with these ends.
     *
     * @param notes hears how a place that could mean two stops was understood
     */
    public Instance applyTo(Instance instance, Consumer<String> notes) {
        if (start == null && end == null && !open) {
            return instance;
        }
        if (!(instance instanceof TourInstance tour)) {
            throw new BadInputException("The instance (" + instance.name() + ") is a vehicle problem, whose routes"
                    + " start and end at its depot. Maybe leave out --start, --end and --open"
                    + (instance.sheet().isPresent() ? ", and give --depot." : "."));
        }
        PathEnds ends = ends(new PlaceFinder(tour, notes));
        try {
            return tour.withTsp(tour.tsp().withEnds(ends));
        } catch (IllegalArgumentException e) {
            throw new BadInputException(
                    "No route with these ends has all the fixed edges of " + tour.name()
                            + ". Maybe choose another --start or --end.",
                    e);
        }
    }

    private PathEnds ends(PlaceFinder places) {
        int first = start == null ? -1 : places.find("--start", start);
        int last = end == null ? -1 : places.find("--end", end);
        if (last >= 0 && last == first) {
            if (open) {
                throw new BadInputException(
                        "An open route cannot end where it starts (" + start + "). Maybe leave out --open or --end.");
            }
            return PathEnds.closed().startingAt(first);
        }
        PathEnds ends = open || last >= 0 ? PathEnds.open() : PathEnds.closed();
        ends = first < 0 ? ends : ends.startingAt(first);
        return last < 0 ? ends : ends.endingAt(last);
    }
}
