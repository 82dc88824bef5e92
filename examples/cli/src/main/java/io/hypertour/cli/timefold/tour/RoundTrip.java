package io.hypertour.cli.timefold.tour;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.score.HardSoftScore;
import io.hypertour.problem.Tsp;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The planning solution. */
@PlanningSolution
public class RoundTrip {
    @PlanningEntityCollectionProperty
    private List<Salesman> salesmen = new ArrayList<>();

    @PlanningEntityCollectionProperty
    @ValueRangeProvider
    private List<CityVisit> visits = new ArrayList<>();

    @PlanningScore
    private @Nullable HardSoftScore score;

    /** For Timefold's cloner. */
    public RoundTrip() {}

    /** Creates a trip that visits no city yet. */
    public RoundTrip(Tsp tsp) {
        salesmen.add(new Salesman());
        for (int city = 1; city < tsp.size(); city++) {
            visits.add(new CityVisit(tsp, city));
        }
        for (int[] edge : tsp.fixedEdges()) {
            visits.get(Math.max(edge[0], edge[1]) - 1).require(edge);
        }
    }

    /** Visits the cities along a closed tour. */
    public void follow(int[] order) {
        int home = 0;
        while (order[home] != 0) {
            home++;
        }
        for (int i = 1; i < order.length; i++) {
            salesmen.get(0).getVisits().add(visits.get(order[(home + i) % order.length] - 1));
        }
    }

    /** Returns city 0 and then the cities visited so far. */
    public int[] order() {
        return IntStream.concat(
                        IntStream.of(0), salesmen.get(0).getVisits().stream().mapToInt(CityVisit::city))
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
