package io.hypertour.cli.timefold.tour;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.variable.InverseRelationShadowVariable;
import ai.timefold.solver.core.api.domain.variable.NextElementShadowVariable;
import ai.timefold.solver.core.api.domain.variable.PreviousElementShadowVariable;
import io.hypertour.problem.Tsp;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The visit to one city. */
@PlanningEntity
public class CityVisit {
    static final int HOME = 0;

    /** What lies before and after an open path. */
    static final int NOWHERE = -1;

    private @Nullable Tsp tsp;
    private int city;
    private int[][] fixedEdges = {};

    @InverseRelationShadowVariable(sourceVariableName = "visits")
    private @Nullable Salesman salesman;

    @PreviousElementShadowVariable(sourceVariableName = "visits")
    private @Nullable CityVisit previous;

    @NextElementShadowVariable(sourceVariableName = "visits")
    private @Nullable CityVisit next;

    /** For Timefold's cloner. */
    public CityVisit() {}

    CityVisit(Tsp tsp, int city) {
        this.tsp = tsp;
        this.city = city;
    }

    Tsp tsp() {
        return Objects.requireNonNull(tsp);
    }

    int city() {
        return city;
    }

    /** Makes this visit answer for a fixed edge that starts or ends here. A fixed end is an edge to nowhere. */
    void require(int[] edge) {
        fixedEdges = Arrays.copyOf(fixedEdges, fixedEdges.length + 1);
        fixedEdges[fixedEdges.length - 1] = edge;
    }

    /** Returns the distance to get here, and for the last visit also the distance home. */
    long distance() {
        return leg(cityOf(previous), city) + (next == null ? leg(city, home()) : 0);
    }

    /** Returns where the salesman sets out from and returns to. */
    int home() {
        return tsp().ends().isClosed() ? HOME : NOWHERE;
    }

    long leg(int from, int to) {
        return from == NOWHERE || to == NOWHERE ? 0 : tsp().distance(from, to);
    }

    long missedFixedEdges() {
        long missed = 0;
        for (int[] edge : fixedEdges) {
            boolean eitherWay = tsp().isSymmetric() && edge[0] != NOWHERE && edge[1] != NOWHERE;
            missed += travels(edge[0], edge[1]) || (eitherWay && travels(edge[1], edge[0])) ? 0 : 1;
        }
        return missed;
    }

    private boolean travels(int from, int to) {
        return (from == cityOf(previous) && to == city) || (from == city && to == cityOf(next));
    }

    private int cityOf(@Nullable CityVisit visit) {
        return visit == null ? home() : visit.city;
    }

    public @Nullable Salesman getSalesman() {
        return salesman;
    }

    public void setSalesman(@Nullable Salesman salesman) {
        this.salesman = salesman;
    }

    public @Nullable CityVisit getPrevious() {
        return previous;
    }

    public void setPrevious(@Nullable CityVisit previous) {
        this.previous = previous;
    }

    public @Nullable CityVisit getNext() {
        return next;
    }

    public void setNext(@Nullable CityVisit next) {
        this.next = next;
    }
}
