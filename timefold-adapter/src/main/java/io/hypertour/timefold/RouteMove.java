package io.hypertour.timefold;

import ai.timefold.solver.core.preview.api.move.Move;
import ai.timefold.solver.core.preview.api.move.MutableSolutionView;
import io.hypertour.timefold.Change.Splice;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.SequencedCollection;
import org.jspecify.annotations.Nullable;

/** A change as a move of Timefold's local search. Moves that make the same change are equal, for tabu search. */
final class RouteMove<S> implements Move<S> {
    private final WorkingSolution<S> working;
    private final MoveKind kind;
    private final Change change;
    private final @Nullable Feedback feedback;
    private boolean evaluated;

    /** Hears what becomes of a move. */
    interface Feedback {
        /** Gets the score that the move leads to. */
        void evaluated(Rating after);

        /** Says that the move has become a step. */
        void taken();
    }

    RouteMove(WorkingSolution<S> working, MoveKind kind, Change change, @Nullable Feedback feedback) {
        this.working = working;
        this.kind = kind;
        this.change = change;
        this.feedback = feedback;
    }

    @Override
    public void execute(MutableSolutionView<S> view) {
        working.moveOf(change).execute(view);
        if (feedback != null && evaluated) {
            feedback.taken();
        } else if (feedback != null) {
            // Afterwards is too late: the asserting modes overwrite the score when they check the undo. The solver's
            // own calculation follows this one and finds nothing left to update.
            feedback.evaluated(working.rate());
            evaluated = true;
        }
    }

    @Override
    public SequencedCollection<Object> getPlanningEntities() {
        List<Object> vehicles = new ArrayList<>();
        change.splices().forEach(splice -> vehicles.add(working.fleet().vehicle(splice.route())));
        return vehicles;
    }

    /** Returns the stops at the ends of what was moved; those in between mostly keep their neighbours. */
    @Override
    public SequencedCollection<@Nullable Object> getPlanningValues() {
        SequencedCollection<@Nullable Object> values = new LinkedHashSet<>();
        for (Splice splice : change.splices()) {
            int[] stops = splice.stops();
            if (stops.length > 0) {
                values.add(working.fleet().stop(stops[0]));
                values.add(working.fleet().stop(stops[stops.length - 1]));
            }
        }
        change.unassigned().forEach(stop -> values.add(working.fleet().stop(stop)));
        return values;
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
