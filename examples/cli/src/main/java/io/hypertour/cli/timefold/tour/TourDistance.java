package io.hypertour.cli.timefold.tour;

import io.hypertour.problem.Tsp;
import io.hypertour.timefold.RouteDistance;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The distances of the file, handed over with their coordinates and fixed edges. */
public class TourDistance implements RouteDistance<Salesman, CityVisit> {
    @Override
    public double between(CityVisit from, CityVisit to) {
        return distance(from.tsp(), from.city(), to.city());
    }

    @Override
    public double fromDepot(Salesman salesman, CityVisit to) {
        return distance(to.tsp(), 0, to.city());
    }

    @Override
    public double toDepot(Salesman salesman, CityVisit from) {
        return distance(from.tsp(), from.city(), 0);
    }

    @Override
    public Optional<Tsp> asTsp(Salesman salesman, List<CityVisit> stops) {
        boolean whole = !stops.isEmpty()
                && stops.size() == stops.get(0).tsp().size() - 1
                && IntStream.range(0, stops.size()).allMatch(i -> stops.get(i).city() == i + 1);
        return whole ? Optional.of(stops.get(0).tsp()) : Optional.empty();
    }

    private static double distance(Tsp tsp, int from, int to) {
        return tsp.unscale(tsp.distance(from, to));
    }
}
