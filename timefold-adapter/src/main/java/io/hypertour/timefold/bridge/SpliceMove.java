package io.hypertour.timefold.bridge;

import ai.timefold.solver.core.impl.domain.variable.descriptor.ListVariableDescriptor;
import ai.timefold.solver.core.impl.score.director.VariableDescriptorAwareScoreDirector;
import io.hypertour.routing.plan.Change;
import io.hypertour.routing.plan.Change.Splice;
import java.util.ArrayList;
import java.util.List;

/**
 * Makes a change in the user's lists and tells Timefold of it. It extends a class that Timefold's module does not
 * export, because the public moves change one element at a time, which is up to a hundred times slower.
 */
final class SpliceMove<S> extends AbstractSpliceMove<S> {
    private final ListVariableDescriptor<S> variable;
    private final WorkingSolution<S> working;
    private final Change change;

    SpliceMove(ListVariableDescriptor<S> variable, WorkingSolution<S> working, Change change) {
        this.variable = variable;
        this.working = working;
        this.change = change;
    }

    @Override
    protected void execute(VariableDescriptorAwareScoreDirector<S> target) {
        for (int stop : change.assigned()) {
            target.beforeListVariableElementAssigned(variable, working.element(stop));
        }
        for (int stop : change.unassigned()) {
            target.beforeListVariableElementUnassigned(variable, working.element(stop));
        }
        for (Splice splice : change.splices()) {
            target.beforeListVariableChanged(variable, working.vehicle(splice.route()), splice.from(), splice.to());
        }
        for (Splice splice : change.splices()) {
            replace(variable.getValue(working.vehicle(splice.route())), splice);
        }
        for (Splice splice : change.splices()) {
            target.afterListVariableChanged(
                    variable, working.vehicle(splice.route()), splice.from(), splice.from() + splice.stops().length);
        }
        for (int stop : change.unassigned()) {
            target.afterListVariableElementUnassigned(variable, working.element(stop));
        }
        for (int stop : change.assigned()) {
            target.afterListVariableElementAssigned(variable, working.element(stop));
        }
    }

    private void replace(List<Object> list, Splice splice) {
        int[] stops = splice.stops();
        int overwritten = Math.min(stops.length, splice.to() - splice.from());
        for (int i = 0; i < overwritten; i++) {
            list.set(splice.from() + i, working.element(stops[i]));
        }
        if (overwritten < stops.length) {
            List<Object> added = new ArrayList<>(stops.length - overwritten);
            for (int i = overwritten; i < stops.length; i++) {
                added.add(working.element(stops[i]));
            }
            list.addAll(splice.to(), added);
        } else if (splice.from() + overwritten < splice.to()) {
            list.subList(splice.from() + overwritten, splice.to()).clear();
        }
    }
}
