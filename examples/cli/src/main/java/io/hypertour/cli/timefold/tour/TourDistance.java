package io.hypertour.cli.timefold.tour;

import io.hypertour.problem.Tsp;
import io.hypertour.timefold.RouteDistance;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The distances of the file, handed over with their coordinates, fixed edges and ends. */
public class TourDistance implements RouteDistance<Salesman, CityVisit> {
    @Override
    public double between(CityVisit from, CityVisit to) {
        return distance(from, from.city(), to.city());
    }

    @Override
    public double fromDepot(Salesman salesman, CityVisit to) {
        return distance(to, to.home(), to.city());
    }

    @Override
    public double toDepot(Salesman salesman, CityVisit from) {
        return distance(from, from.city(), from.home());
    }

    @Override
    public Optional<Tsp> asTsp(Salesman salesman, List<CityVisit> stops) {
        Tsp tsp = stops.get(0).tsp();
        int first = tsp.ends().isClosed() ? 1 : 0;
        boolean whole = stops.size() == tsp.size() - first
                && IntStream.range(0, stops.size()).allMatch(i -> stops.get(i).city() == first + i);
        return whole ? Optional.of(tsp) : Optional.empty();
    }

    private static double distance(CityVisit visit, int from, int to) {
        return visit.tsp().unscale(visit.leg(from, to));
    }
}
