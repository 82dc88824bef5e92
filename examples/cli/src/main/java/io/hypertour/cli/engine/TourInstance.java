package io.hypertour.cli.engine;

import io.hypertour.problem.Metric;
import io.hypertour.problem.Tsp;
import io.hypertour.tsplib.TsplibInstance;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A travelling salesman instance.
 *
 * @param file the problem with its name, node numbers and display coordinates
 * @param sheet the user's rows and names, if the file is not TSPLIB
 * @param globe the latitudes and longitudes, if the cities are places on Earth
 * @param forbidden the distance that a forbidden leg has, longer than any tour without one; infinite if there is none
 */
public record TourInstance(TsplibInstance file, Optional<Sheet> sheet, Optional<GeoCoordinates> globe, double forbidden)
        implements Instance {

    /** Allows every leg. */
    public TourInstance(TsplibInstance file, Optional<Sheet> sheet, Optional<GeoCoordinates> globe) {
        this(file, sheet, globe, Double.POSITIVE_INFINITY);
    }

    /** Wraps what a TSPLIB file holds. */
    public TourInstance(TsplibInstance file) {
        this(file, Optional.empty(), GeoCoordinates.ofGeo(file.tsp()));
    }

    /** Wraps a problem that comes from no file, numbering its nodes from 1. */
    public static TourInstance of(String name, Tsp tsp) {
        return new TourInstance(TsplibInstance.of(name, tsp));
    }

    public Tsp tsp() {
        return file.tsp();
    }

    /** Returns this instance with another problem on the same cities, such as one with other ends. */
    public TourInstance withTsp(Tsp other) {
        return new TourInstance(file.withTsp(other), sheet, globe, forbidden);
    }

    /** Checks and measures an order of cities. The plan takes the array over. */
    public InstancePlan.SingleTour plan(int[] order) {
        Tsp tsp = tsp();
        tsp.check(order);
        double length = tsp.unscale(tsp.length(order));
        return new InstancePlan.SingleTour(order, length, !isForbidden(length));
    }

    @Override
    public String name() {
        return file.name();
    }

    @Override
    public int size() {
        return tsp().size();
    }

    @Override
    public int nodeNumber(int stop) {
        return file.nodeNumber(stop);
    }

    @Override
    public double distance(int from, int to) {
        return tsp().unscale(tsp().distance(from, to));
    }

    @Override
    public Optional<String> fault(InstancePlan plan) {
        int[] order = plan.sequences().getFirst();
        return IntStream.range(0, isClosed() ? order.length : order.length - 1)
                .filter(leg -> isForbidden(distance(order[leg], order[(leg + 1) % order.length])))
                .mapToObj(leg -> "The tour takes the forbidden leg from " + describe(order[leg]) + " to "
                        + describe(order[(leg + 1) % order.length]) + ". Each such leg adds " + Math.round(forbidden)
                        + " to its length.")
                .findFirst();
    }

    /** An allowed tour is at most half as long as a forbidden leg, which leaves room for rounding. */
    private boolean isForbidden(double length) {
        return length > 0.75 * forbidden;
    }

    @Override
    public boolean isClosed() {
        return tsp().ends().isClosed();
    }

    @Override
    public String unit() {
        return tsp().metric().equals(Optional.of(Metric.GREAT_CIRCLE)) ? " km" : "";
    }

    @Override
    public InstancePlan.SingleTour recompute(InstancePlan plan) {
        if (plan instanceof InstancePlan.SingleTour tour) {
            return plan(tour.order());
        }
        throw new IllegalArgumentException("The instance (" + name() + ") takes one tour, not vehicle routes.");
    }

    @Override
    public String fingerprint() {
        Tsp tsp = tsp();
        int size = tsp.size();
        Fingerprint digest = new Fingerprint().add(size);
        for (int city = 0; city < size; city++) {
            for (int axis = 0; axis < tsp.dimensions(); axis++) {
                digest.add(tsp.coordinate(city, axis));
            }
            // A matrix counts in full. Beside coordinates, a few distances a city tell the metrics apart.
            for (int step = 1; step < size; step = tsp.dimensions() == 0 ? step + 1 : 8 * step + 1) {
                digest.add(tsp.unscale(tsp.distance(city, (city + step) % size)));
            }
        }
        for (int[] edge : tsp.fixedEdges()) {
            digest.add(edge[0]).add(edge[1]);
        }
        return digest.add(tsp.ends().isClosed() ? 0 : 1)
                .add(tsp.ends().start().orElse(-1))
                .add(tsp.ends().end().orElse(-1))
                .toString();
    }
}
