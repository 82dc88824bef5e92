package io.hypertour.quickstarts.timefold.routing;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.variable.CascadingUpdateShadowVariable;
import ai.timefold.solver.core.api.domain.variable.InverseRelationShadowVariable;
import ai.timefold.solver.core.api.domain.variable.PreviousElementShadowVariable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A delivery that must start within a time window. */
@PlanningEntity
public class Visit {
    private static final int SERVICE_MINUTES = 10;

    public Location location = new Location(0, 0);
    public int demand;
    public int opens;
    public int closes;

    @InverseRelationShadowVariable(sourceVariableName = "visits")
    public @Nullable Vehicle vehicle;

    @PreviousElementShadowVariable(sourceVariableName = "visits")
    public @Nullable Visit previous;

    @CascadingUpdateShadowVariable(targetMethodName = "updateArrival")
    public @Nullable Integer arrival;

    public void updateArrival() {
        if (vehicle == null) {
            arrival = null;
        } else if (previous == null) {
            arrival = vehicle.depot.minutesTo(location);
        } else {
            arrival = previous.departure() + previous.location.minutesTo(location);
        }
    }

    private int departure() {
        return Math.max(opens, Objects.requireNonNull(arrival)) + SERVICE_MINUTES;
    }

    public int minutesLate() {
        return arrival == null ? 0 : Math.max(0, arrival - closes);
    }
}
