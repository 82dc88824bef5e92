package io.hypertour.quickstarts.timefold.tsp;

import io.hypertour.problem.Metric;
import io.hypertour.problem.Tsp;
import io.hypertour.timefold.RouteDistance;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The one class that Hypertour adds to the project. */
public class CityDistance implements RouteDistance<Salesman, City> {
    @Override
    public double between(City from, City to) {
        return (double) from.distanceTo(to);
    }

    @Override
    public double fromDepot(Salesman salesman, City to) {
        return (double) salesman.home.distanceTo(to);
    }

    @Override
    public double toDepot(Salesman salesman, City from) {
        return (double) from.distanceTo(salesman.home);
    }

    /** Optional: on a long route, coordinates make the search faster and better. */
    @Override
    public Optional<Tsp> asTsp(Salesman salesman, List<City> stops) {
        List<City> cities =
                Stream.concat(Stream.of(salesman.home), stops.stream()).toList();
        double[] x = cities.stream().mapToDouble(City::x).toArray();
        double[] y = cities.stream().mapToDouble(City::y).toArray();
        return Optional.of(Tsp.ofPoints(Metric.ROUNDED_EUCLIDEAN, x, y));
    }
}
