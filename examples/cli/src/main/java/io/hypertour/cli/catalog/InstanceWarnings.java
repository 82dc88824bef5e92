package io.hypertour.cli.catalog;

import io.hypertour.cli.engine.Instance;
import io.hypertour.cli.engine.TourInstance;
import io.hypertour.cli.input.InputSource;
import io.hypertour.cli.vehicle.ProblemFeature;
import io.hypertour.cli.vehicle.VehicleInstance;
import io.hypertour.problem.Metric;
import io.hypertour.problem.Tsp;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Finds what suggests that a file, though well formed, does not mean what it is read as. */
final class InstanceWarnings {

    /** Entries that tell about a file, and set no rule. */
    private static final Pattern DESCRIPTIVE = Pattern.compile(
            "(AUTHOR|SOURCE|DATE|CREAT|GENERAT|VERSION|LICEN|COPYRIGHT|URL|HTTP|DESCRIPTION|TITLE|NOTE|OPTIM|BEST).*");

    private static final int MOST_ENTRIES = 10;
    /** So many stops show how close the points are. */
    private static final int SAMPLE = 32;

    private interface Coordinates {
        double of(int stop, int axis);
    }

    private InstanceWarnings() {}

    /**
     * Returns the warnings. A published instance has none, since its file is known to mean what it says.
     *
     * @param ownDistances whether the distance function is the file's, and not the user's choice
     */
    static List<String> of(Instance instance, boolean ownDistances) {
        List<String> warnings = new ArrayList<>();
        if (instance instanceof TourInstance tour) {
            Tsp tsp = tour.tsp();
            if (tsp.dimensions() == 0) {
                freeLeg(tour).ifPresent(warnings::add);
            } else if (tsp.metric().orElseThrow() == Metric.GEO) {
                decimalDegrees(tour).ifPresent(warnings::add);
            } else if (ownDistances && tsp.isIntegral()) {
                roundedAway(tour, tsp.dimensions(), tsp::coordinate).ifPresent(warnings::add);
            }
        } else if (instance instanceof VehicleInstance fleet) {
            if (fleet.has(ProblemFeature.MATRIX)) {
                freeLeg(fleet).ifPresent(warnings::add);
            } else if (ownDistances) {
                roundedAway(fleet, 2, (stop, axis) -> axis == 0 ? fleet.x(stop) : fleet.y(stop))
                        .ifPresent(warnings::add);
            }
        }
        if (!warnings.isEmpty() && Optima.of(instance).isPresent()) {
            warnings.clear();
        }
        if (instance instanceof TourInstance tour) {
            unusedEntries(tour).ifPresent(warnings::add);
        }
        return warnings;
    }

    private static Optional<String> unusedEntries(TourInstance tour) {
        List<String> entries = tour.file().unusedEntries().stream()
                .filter(DESCRIPTIVE.asMatchPredicate().negate())
                .limit(MOST_ENTRIES)
                .map(InputSource::quote)
                .toList();
        return Optional.of(entries)
                .filter(unused -> !unused.isEmpty())
                .map(unused -> (unused.size() == 1 ? "This entry is" : "These entries are") + " not used: "
                        + String.join(", ", unused) + ". The answer is one tour, and keeps no limit. Rules for vehicles"
                        + " are read from a VRPLIB file, which has a TYPE such as CVRP.");
    }

    /** Two stops at one address are as far from every other. One zero in each row is looked at. */
    private static Optional<String> freeLeg(Instance instance) {
        return IntStream.range(0, instance.size())
                .boxed()
                .flatMap(from -> IntStream.range(0, instance.size())
                        .filter(to -> to != from && instance.distance(from, to) == 0)
                        .limit(1)
                        .filter(to -> IntStream.range(0, instance.size())
                                .anyMatch(other -> instance.distance(from, other) != instance.distance(to, other)))
                        .mapToObj(to -> "The distance from " + instance.describe(from) + " to " + instance.describe(to)
                                + " is 0, and is taken as a free leg. If 0 means no road, write "
                                + (instance.sheet().isPresent() ? "inf or a dash" : "a very large distance")
                                + " instead."))
                .findFirst();
    }

    private static Optional<String> decimalDegrees(TourInstance tour) {
        double[] minutes = IntStream.range(0, 2 * tour.size())
                .mapToDouble(i -> 100 * Math.abs(tour.tsp().coordinate(i / 2, i % 2) % 1))
                .toArray();
        boolean beyond = DoubleStream.of(minutes).anyMatch(value -> value > 60 - 1e-6);
        long fine = DoubleStream.of(minutes)
                .filter(value -> Math.abs(value - Math.rint(value)) > 1e-6)
                .count();
        return beyond || 2 * fine > minutes.length
                ? Optional.of("GEO reads 48.30 as 48 degrees and 30 minutes, but "
                        + (beyond ? "minutes of 60 or more" : "so many decimals")
                        + " suggest decimal degrees. For those, write EDGE_WEIGHT_TYPE : GEOM.")
                : Optional.empty();
    }

    /** Tells if many stops have a neighbour at another point whose distance is 0 all the same. */
    private static Optional<String> roundedAway(Instance instance, int axes, Coordinates coordinate) {
        int size = instance.size();
        int sampled = Math.min(size, SAMPLE);
        long close = IntStream.range(0, sampled)
                .map(i -> (int) ((long) i * size / sampled))
                .filter(stop -> IntStream.range(0, axes).anyMatch(axis -> coordinate.of(stop, axis) % 1 != 0))
                .filter(stop -> IntStream.range(0, size)
                        .anyMatch(other -> instance.distance(stop, other) == 0
                                && IntStream.range(0, axes)
                                        .anyMatch(axis -> coordinate.of(stop, axis) != coordinate.of(other, axis))))
                .count();
        return 3 * close > sampled
                ? Optional.of("Many points are so close that the edge between them rounds to 0. Maybe give --distance"
                        + " unrounded.")
                : Optional.empty();
    }
}
