package io.hypertour.cli.timefold.tour;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.score.HardSoftScore;
import io.hypertour.problem.PathEnds;
import io.hypertour.problem.Tsp;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The planning solution. A round trip has its home in city 0 and visits the others. An open path has no home: it visits
 * every city, and its fixed ends are hard constraints.
 */
@PlanningSolution
public class RoundTrip {
    @PlanningEntityCollectionProperty
    private List<Salesman> salesmen = new ArrayList<>();

    @PlanningEntityCollectionProperty
    @ValueRangeProvider
    private List<CityVisit> visits = new ArrayList<>();

    @PlanningScore
    private @Nullable HardSoftScore score;

    /** The city that a round trip is told from, or {@link CityVisit#NOWHERE} for an open path. */
    private int origin;

    /** For Timefold's cloner. */
    public RoundTrip() {}

    /** Creates a trip that visits no city yet. */
    public RoundTrip(Tsp tsp) {
        salesmen.add(new Salesman());
        boolean closed = tsp.ends().isClosed();
        origin = closed ? tsp.ends().start().orElse(CityVisit.HOME) : CityVisit.NOWHERE;
        // Where a round trip starts changes only how it is told.
        Tsp problem = closed ? tsp.withEnds(PathEnds.closed()) : tsp;
        for (int city = firstVisited(); city < tsp.size(); city++) {
            visits.add(new CityVisit(problem, city));
        }
        for (int[] edge : tsp.fixedEdges()) {
            visitTo(Math.max(edge[0], edge[1])).require(edge);
        }
        if (!closed) {
            tsp.ends().start().ifPresent(city -> visitTo(city).require(new int[] {CityVisit.NOWHERE, city}));
            tsp.ends().end().ifPresent(city -> visitTo(city).require(new int[] {city, CityVisit.NOWHERE}));
        }
    }

    /** Visits the cities in this order. */
    public void follow(int[] order) {
        int[] fromHome = isOpen() ? order : rotated(order, CityVisit.HOME);
        for (int i = firstVisited(); i < order.length; i++) {
            salesmen.get(0).getVisits().add(visitTo(fromHome[i]));
        }
    }

    /** Returns the cities visited so far, the home of a round trip among them. */
    public int[] order() {
        IntStream visited = salesmen.get(0).getVisits().stream().mapToInt(CityVisit::city);
        return isOpen()
                ? visited.toArray()
                : rotated(
                        IntStream.concat(IntStream.of(CityVisit.HOME), visited).toArray(), origin);
    }

    private boolean isOpen() {
        return origin == CityVisit.NOWHERE;
    }

    private int firstVisited() {
        return isOpen() ? 0 : 1;
    }

    private CityVisit visitTo(int city) {
        return visits.get(city - firstVisited());
    }

    private static int[] rotated(int[] order, int first) {
        int shift = IntStream.range(0, order.length)
                .filter(i -> order[i] == first)
                .findFirst()
                .orElse(0);
        return IntStream.range(0, order.length)
                .map(i -> order[(shift + i) % order.length])
                .toArray();
    }

    public List<Salesman> getSalesmen() {
        return salesmen;
    }

    public void setSalesmen(List<Salesman> salesmen) {
        this.salesmen = salesmen;
    }

    public List<CityVisit> getVisits() {
        return visits;
    }

    public void setVisits(List<CityVisit> visits) {
        this.visits = visits;
    }

    public @Nullable HardSoftScore getScore() {
        return score;
    }

    public void setScore(@Nullable HardSoftScore score) {
        this.score = score;
    }
}
