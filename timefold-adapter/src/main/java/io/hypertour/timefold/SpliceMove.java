package io.hypertour.timefold;

import ai.timefold.solver.core.impl.domain.variable.descriptor.ListVariableDescriptor;
import ai.timefold.solver.core.impl.heuristic.move.AbstractSelectorBasedMove;
import ai.timefold.solver.core.impl.score.director.VariableDescriptorAwareScoreDirector;
import io.hypertour.timefold.Change.Splice;
import java.util.ArrayList;
import java.util.List;

/**
 * Makes a change in the user's lists and tells Timefold of it. It extends a class that Timefold's module does not
 * export, because the public moves change one element at a time, which is up to a hundred times slower.
 */
final class SpliceMove<S> extends AbstractSelectorBasedMove<S> {
    private final ListVariableDescriptor<S> variable;
    private final Fleet fleet;
    private final Change change;

    SpliceMove(ListVariableDescriptor<S> variable, Fleet fleet, Change change) {
        this.variable = variable;
        this.fleet = fleet;
        this.change = change;
    }

    @Override
    protected void execute(VariableDescriptorAwareScoreDirector<S> target) {
        for (int stop : change.assigned()) {
            target.beforeListVariableElementAssigned(variable, fleet.stop(stop));
        }
        for (int stop : change.unassigned()) {
            target.beforeListVariableElementUnassigned(variable, fleet.stop(stop));
        }
        for (Splice splice : change.splices()) {
            target.beforeListVariableChanged(variable, fleet.vehicle(splice.route()), splice.from(), splice.to());
        }
        for (Splice splice : change.splices()) {
            replace(variable.getValue(fleet.vehicle(splice.route())), splice);
        }
        for (Splice splice : change.splices()) {
            target.afterListVariableChanged(
                    variable, fleet.vehicle(splice.route()), splice.from(), splice.from() + splice.stops().length);
        }
        for (int stop : change.unassigned()) {
            target.afterListVariableElementUnassigned(variable, fleet.stop(stop));
        }
        for (int stop : change.assigned()) {
            target.afterListVariableElementAssigned(variable, fleet.stop(stop));
        }
    }

    private void replace(List<Object> list, Splice splice) {
        int[] stops = splice.stops();
        int overwritten = Math.min(stops.length, splice.to() - splice.from());
        for (int i = 0; i < overwritten; i++) {
            list.set(splice.from() + i, fleet.stop(stops[i]));
        }
        if (overwritten < stops.length) {
            List<Object> added = new ArrayList<>(stops.length - overwritten);
            for (int i = overwritten; i < stops.length; i++) {
                added.add(fleet.stop(stops[i]));
            }
            list.addAll(splice.to(), added);
        } else if (splice.from() + overwritten < splice.to()) {
            list.subList(splice.from() + overwritten, splice.to()).clear();
        }
    }
}
