package io.hypertour.timefold;

import io.hypertour.routing.move.MoveKind;
import io.hypertour.routing.plan.PlanDistances;
import io.hypertour.routing.search.MoveChooser;
import io.hypertour.selection.Selection;
import io.hypertour.timefold.bridge.WorkingSolution;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The options of a move selector. */
final class MoveSettings {
    @Nullable
    DistanceSupplier distances;

    List<MoveKind> kinds = List.of();
    Selection selection = Selection.choiceFunction();

    /** Returns what draws the moves of one phase. */
    MoveChooser chooser(WorkingSolution<?> working) {
        for (MoveKind kind : kinds) {
            if (distances == null && kind.needsDistances()) {
                throw new IllegalArgumentException(
                        "The move (%s) needs distances. Maybe set the property distanceClass, or leave it out."
                                .formatted(kind.name()));
            }
        }
        PlanDistances legs = distances == null
                ? null
                : new PlanDistances(working.fleet(), new UserDistances(working, distances), () -> false);
        List<MoveKind> used = kinds.isEmpty() ? MoveChooser.defaultKinds(working.fleet(), legs != null) : kinds;
        boolean learns = !selection.equals(Selection.random());
        return new MoveChooser(
                working,
                legs,
                used,
                selection,
                learns && (used.size() > 1 || used.get(0).reinserts()));
    }
}
