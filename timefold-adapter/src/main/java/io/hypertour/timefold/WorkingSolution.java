package io.hypertour.timefold;

import ai.timefold.solver.core.api.domain.valuerange.ValueRange;
import ai.timefold.solver.core.api.solver.phase.PhaseCommandContext;
import ai.timefold.solver.core.impl.domain.variable.ListVariableStateSupply;
import ai.timefold.solver.core.impl.domain.variable.descriptor.ListVariableDescriptor;
import ai.timefold.solver.core.impl.domain.variable.supply.Demand;
import ai.timefold.solver.core.impl.domain.variable.supply.Supply;
import ai.timefold.solver.core.impl.domain.variable.supply.SupplyManager;
import ai.timefold.solver.core.impl.heuristic.move.AbstractSelectorBasedMove;
import ai.timefold.solver.core.impl.move.InnerMutableSolutionView;
import ai.timefold.solver.core.impl.score.director.InnerScoreDirector;
import ai.timefold.solver.core.impl.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.score.director.VariableDescriptorAwareScoreDirector;
import ai.timefold.solver.core.preview.api.move.Move;
import io.hypertour.timefold.Change.Splice;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A solver's working solution as numbered routes. It uses packages which Timefold's module does not export,
 * because the public moves change one element at a time, which is up to a hundred times slower than
 * replacing a range.
 */
final class WorkingSolution<S> implements Routes {
    private final InnerScoreDirector<S, ?> director;
    private final S solution;
    private final ListVariableDescriptor<S> variable;
    private final ListVariableStateSupply<S, Object, Object> positions;
    private final IdentityHashMap<Object, Integer> stopNumbers = new IdentityHashMap<>();
    private final IdentityHashMap<Object, Integer> routeNumbers = new IdentityHashMap<>();
    private final Fleet fleet;
    private final int hardLevels;
    private final boolean declarativeShadows;

    WorkingSolution(ScoreDirector<S> scoreDirector) {
        director = (InnerScoreDirector<S, ?>) scoreDirector;
        solution = director.getWorkingSolution();
        ListVariableDescriptor<S> found = director.getSolutionDescriptor().getListVariableDescriptor();
        if (found == null) {
            throw noListVariable(solution.getClass());
        }
        variable = found;
        positions = director.getListVariableStateSupply(variable);
        hardLevels = director.getScoreDefinition().getFeasibleLevelsSize();
        declarativeShadows = !director.getSolutionDescriptor()
                .getDeclarativeShadowVariableDescriptors()
                .isEmpty();
        fleet = readFleet();
    }

    static IllegalArgumentException noListVariable(Class<?> solutionClass) {
        return new IllegalArgumentException(("The solution class (%s) has no @PlanningListVariable, which is all that "
                        + "Hypertour changes. Maybe model each route as a list of stops on its vehicle.")
                .formatted(solutionClass.getName()));
    }

    /** Returns the run that earlier commands of this phase left unfinished, or else a new one. */
    static <S> Run runOf(PhaseCommandContext<S> context, Function<WorkingSolution<S>, Run> start) {
        List<InnerScoreDirector<S, ?>> found = new ArrayList<>(1);
        context.execute(
                view -> found.add((InnerScoreDirector<S, ?>) ((InnerMutableSolutionView<S>) view).getScoreDirector()));
        // Kept with the score director, the run is private to one solver and is collected with it.
        RunHolder holder = found.get(0).getSupplyManager().demand(new RunDemand());
        // Every phase, and every restart after a problem change, works on a new clone.
        if (holder.run == null || holder.solution != context.getWorkingSolution() || !holder.run.hasCommandsLeft()) {
            holder.solution = context.getWorkingSolution();
            holder.run = start.apply(new WorkingSolution<>(found.get(0)));
        }
        return holder.run;
    }

    private Fleet readFleet() {
        List<Object> vehicles = List.copyOf(variable.getEntityDescriptor().extractEntities(solution));
        List<Object> stops = new ArrayList<>();
        var range = variable.getValueRangeDescriptor();
        ValueRange<Object> all = director.getValueRangeManager().getFromSolution(range, solution);
        all.createOriginalIterator().forEachRemaining(stop -> {
            if (stop != null && stopNumbers.putIfAbsent(stop, stops.size()) == null) {
                stops.add(stop);
            }
        });
        int[] firstFree = new int[vehicles.size()];
        List<BitSet> ranges = new ArrayList<>();
        for (int route = 0; route < vehicles.size(); route++) {
            Object vehicle = vehicles.get(route);
            routeNumbers.put(vehicle, route);
            firstFree[route] = variable.getEntityDescriptor().isMovable(solution, vehicle)
                    ? variable.getFirstUnpinnedIndex(vehicle)
                    : Fleet.PINNED;
            if (!range.canExtractValueRangeFromSolution()) {
                BitSet allowed = new BitSet();
                ValueRange<Object> own = director.getValueRangeManager().getFromEntity(range, vehicle);
                own.createOriginalIterator().forEachRemaining(stop -> {
                    if (stop != null) {
                        allowed.set(number(stop));
                    }
                });
                ranges.add(allowed);
            }
        }
        return new Fleet(vehicles, stops, firstFree, ranges, variable.allowsUnassignedValues());
    }

    private int number(Object stop) {
        Integer number = stopNumbers.get(stop);
        if (number == null) {
            throw new IllegalArgumentException(("The stop (%s) is not the same instance as the one in the value range. "
                            + "Maybe fill the lists with the objects of the @ValueRangeProvider, not with copies.")
                    .formatted(stop));
        }
        return number;
    }

    @Override
    public Fleet fleet() {
        return fleet;
    }

    @Override
    public int size(int route) {
        return variable.getListSize(fleet.vehicle(route));
    }

    @Override
    public int stop(int route, int index) {
        return number(variable.getValue(fleet.vehicle(route)).get(index));
    }

    @Override
    public int routeOf(int stop) {
        Object vehicle = positions.getInverseSingleton(fleet.stop(stop));
        return vehicle == null ? UNASSIGNED : Objects.requireNonNull(routeNumbers.get(vehicle));
    }

    @Override
    public int indexOf(int stop) {
        return Objects.requireNonNull(positions.getIndex(fleet.stop(stop)));
    }

    /** Returns whether a route has exactly these stops. */
    boolean holds(int route, int[] stops) {
        List<Object> list = variable.getValue(fleet.vehicle(route));
        int same = 0;
        while (same < stops.length && same < list.size() && list.get(same) == fleet.stop(stops[same])) {
            same++;
        }
        return same == stops.length && same == list.size();
    }

    boolean hasDeclarativeShadows() {
        return declarativeShadows;
    }

    /** Calculates the score. */
    Rating rate() {
        var score = director.calculateScore();
        return new Rating(score.raw(), score.unassignedCount(), hardLevels);
    }

    /** Returns the score that was last set on a fully initialised solution, without calculating it. */
    Rating lastRating() {
        return new Rating(
                Objects.requireNonNull(director.getSolutionDescriptor().getScore(solution)), 0, hardLevels);
    }

    void apply(Change change) {
        director.executeMove(moveOf(change));
    }

    /** Returns a move that makes the change and updates the shadow variables. */
    Move<S> moveOf(Change change) {
        return new SpliceMove(change);
    }

    private final class SpliceMove extends AbstractSelectorBasedMove<S> {
        private final Change change;

        SpliceMove(Change change) {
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

    private static final class RunHolder implements Supply {
        private @Nullable Object solution;
        private @Nullable Run run;
    }

    private record RunDemand() implements Demand<RunHolder> {
        @Override
        public RunHolder createExternalizedSupply(SupplyManager supplyManager) {
            return new RunHolder();
        }
    }
}
