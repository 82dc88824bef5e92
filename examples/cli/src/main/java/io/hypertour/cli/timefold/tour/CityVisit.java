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
    private static final int HOME = 0;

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

    /** Makes this visit answer for a fixed edge that starts or ends here. */
    void require(int[] edge) {
        fixedEdges = Arrays.copyOf(fixedEdges, fixedEdges.length + 1);
        fixedEdges[fixedEdges.length - 1] = edge;
    }

    /** Returns the distance to get here, and for the last visit also the distance home. */
    long distance() {
        return tsp().distance(cityOf(previous), city) + (next == null ? tsp().distance(city, HOME) : 0);
    }

    long missedFixedEdges() {
        long missed = 0;
        for (int[] edge : fixedEdges) {
            missed += travels(edge[0], edge[1]) || (tsp().isSymmetric() && travels(edge[1], edge[0])) ? 0 : 1;
        }
        return missed;
    }

    private boolean travels(int from, int to) {
        return (from == cityOf(previous) && to == city) || (from == city && to == cityOf(next));
    }

    private static int cityOf(@Nullable CityVisit visit) {
        return visit == null ? HOME : visit.city;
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
