package io.hypertour.timefold.bridge;

import io.hypertour.routing.move.MoveKind;
import io.hypertour.routing.plan.Change;
import io.hypertour.routing.plan.Change.Splice;
import io.hypertour.routing.search.MoveChooser;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A change as a move of Timefold's local search. Moves that make the same change are equal, for tabu search. */
final class RouteMove<S> extends AbstractRouteMove<S> {
    private final WorkingSolution<S> working;
    private final MoveKind kind;
    private final Change change;
    private final MoveChooser.@Nullable Feedback feedback;
    private boolean evaluated;

    RouteMove(WorkingSolution<S> working, MoveChooser.Proposal proposal) {
        this.working = working;
        kind = proposal.kind();
        change = proposal.change();
        feedback = proposal.feedback();
    }

    @Override
    SpliceMove<S> splices() {
        return working.moveOf(change);
    }

    @Override
    void executed() {
        if (feedback != null && evaluated) {
            feedback.taken();
        } else if (feedback != null) {
            // Afterwards is too late: the asserting modes overwrite the score when they check the undo. The solver's
            // own calculation follows this one and finds nothing left to update.
            feedback.evaluated(working.uncheckedScore());
            evaluated = true;
        }
    }

    @Override
    public List<Object> getPlanningEntities() {
        List<Object> vehicles = new ArrayList<>();
        change.splices().forEach(splice -> vehicles.add(working.vehicle(splice.route())));
        return vehicles;
    }

    /** Returns the stops at the ends of what was moved; those in between mostly keep their neighbours. */
    @Override
    public List<@Nullable Object> getPlanningValues() {
        Set<Object> values = new LinkedHashSet<>();
        for (Splice splice : change.splices()) {
            int[] stops = splice.stops();
            if (stops.length > 0) {
                values.add(working.element(stops[0]));
                values.add(working.element(stops[stops.length - 1]));
            }
        }
        change.unassigned().forEach(stop -> values.add(working.element(stop)));
        return new ArrayList<>(values);
    }

    @Override
    public String describe() {
        return "Hypertour(" + kind.name() + ")";
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RouteMove<?> that && change.equals(that.change);
    }

    @Override
    public int hashCode() {
        return change.hashCode();
    }

    @Override
    public String toString() {
        return describe() + change.splices();
    }
}
