package io.hypertour.timefold.bridge;

import ai.timefold.solver.core.api.score.Score;
import ai.timefold.solver.core.impl.domain.variable.ListVariableStateSupply;
import ai.timefold.solver.core.impl.domain.variable.descriptor.ListVariableDescriptor;
import ai.timefold.solver.core.impl.score.director.AbstractScoreDirectorFactory;
import ai.timefold.solver.core.impl.score.director.InnerScoreDirector;
import io.hypertour.routing.plan.Change;
import io.hypertour.routing.plan.Change.Splice;
import io.hypertour.routing.plan.Fleet;
import io.hypertour.routing.plan.PlanScore;
import io.hypertour.routing.plan.WorkingPlan;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A solver's working solution as numbered routes. */
public final class WorkingSolution<S> implements WorkingPlan {
    private final InnerScoreDirector<S, ?> director;
    private final S solution;
    private final ListVariableDescriptor<S> variable;
    private final ListVariableStateSupply<S, Object, Object> positions;
    private final IdentityHashMap<Object, Integer> stopNumbers = new IdentityHashMap<>();
    private final IdentityHashMap<Object, Integer> routeNumbers = new IdentityHashMap<>();
    private final List<Object> vehicles;
    private final List<Object> stops = new ArrayList<>();
    private final Fleet fleet;
    private final int hardLevels;
    private final boolean declarativeShadows;
    private final boolean fullyAsserted;

    WorkingSolution(InnerScoreDirector<S, ?> director) {
        this(director, null);
    }

    /** Takes the numbers from the clone, if the director works on one. */
    private WorkingSolution(InnerScoreDirector<S, ?> director, @Nullable NumberedClone<S> clone) {
        this.director = director;
        solution = director.getWorkingSolution();
        ListVariableDescriptor<S> found = director.getSolutionDescriptor().getListVariableDescriptor();
        if (found == null) {
            throw ConfiguredModel.noListVariable(solution.getClass());
        }
        variable = found;
        positions = director.getListVariableStateSupply(variable);
        hardLevels = director.getScoreDefinition().getFeasibleLevelsSize();
        declarativeShadows = !director.getSolutionDescriptor()
                .getDeclarativeShadowVariableDescriptors()
                .isEmpty();
        // The factory does not tell its environment mode, but sets this in just the modes that check every move.
        fullyAsserted = director.getScoreDirectorFactory() instanceof AbstractScoreDirectorFactory<S, ?, ?> factory
                && factory.isAssertClonedSolution();
        if (clone == null) {
            vehicles = List.copyOf(variable.getEntityDescriptor().extractEntities(solution));
        } else {
            vehicles = clone.vehicles();
            clone.stops().forEach(this::addStop);
        }
        fleet = readFleet();
    }

    /** Gives a new score director a planning clone, and returns that with the same numbers of routes and stops. */
    WorkingSolution<S> cloneOnto(InnerScoreDirector<S, ?> other) {
        NumberedClone<S> clone = NumberedClone.of(director, vehicles, stops);
        other.setWorkingSolution(clone.solution());
        WorkingSolution<S> copy = new WorkingSolution<>(other, clone);
        NumberedClone.require(
                copy.stops.size() == stops.size(), "has other stops in its lists than in its value range");
        return copy;
    }

    InnerScoreDirector<S, ?> director() {
        return director;
    }

    private void addStop(@Nullable Object stop) {
        if (stop != null && stopNumbers.putIfAbsent(stop, stops.size()) == null) {
            stops.add(stop);
        }
    }

    private Fleet readFleet() {
        var range = variable.getValueRangeDescriptor();
        director.getValueRangeManager()
                .getFromSolution(range, solution)
                .createOriginalIterator()
                .forEachRemaining(this::addStop);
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
                var own = director.getValueRangeManager().getFromEntity(range, vehicle);
                own.createOriginalIterator().forEachRemaining(stop -> {
                    if (stop != null) {
                        allowed.set(number(stop));
                    }
                });
                ranges.add(allowed);
            }
        }
        return new Fleet(stops.size(), firstFree, ranges, variable.allowsUnassignedValues());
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
        return variable.getListSize(vehicle(route));
    }

    @Override
    public int stop(int route, int index) {
        return number(variable.getValue(vehicle(route)).get(index));
    }

    @Override
    public int routeOf(int stop) {
        Object vehicle = positions.getInverseSingleton(element(stop));
        return vehicle == null ? UNASSIGNED : Objects.requireNonNull(routeNumbers.get(vehicle));
    }

    @Override
    public int indexOf(int stop) {
        return Objects.requireNonNull(positions.getIndex(element(stop)));
    }

    public Object vehicle(int route) {
        return vehicles.get(route);
    }

    /** Returns the list element that a stop's number stands for. */
    public Object element(int stop) {
        return stops.get(stop);
    }

    @Override
    public PlanScore score() {
        return score(director, fullyAsserted);
    }

    /** Returns the score of a move that Timefold is about to check by itself. */
    PlanScore uncheckedScore() {
        return score(director, false);
    }

    private <T extends Score<T>> PlanScore score(InnerScoreDirector<S, T> scorer, boolean checked) {
        var score = scorer.calculateScore();
        if (checked) {
            scorer.assertWorkingScoreFromScratch(score, "Hypertour trial move");
        }
        return planScore(score.raw(), score.unassignedCount());
    }

    /** Returns the score that was last set on a fully initialised solution, without calculating it. */
    PlanScore lastScore() {
        return planScore(Objects.requireNonNull(director.getSolutionDescriptor().getScore(solution)), 0);
    }

    private PlanScore planScore(Score<?> score, int uninitialised) {
        return new PlanScore(score, score.toLevelDoubles(), hardLevels, uninitialised);
    }

    @Override
    public void apply(Change change) {
        Change rest = declarativeShadows && !change.unassigned().isEmpty() ? unassignOneByOne(change) : change;
        if (!rest.splices().isEmpty()) {
            director.executeMove(moveOf(rest));
        }
    }

    /**
     * Of several stops unassigned in one move, Timefold 2.2 updates the declarative shadow variables of only one.
     *
     * @return what is left of the change
     */
    private Change unassignOneByOne(Change change) {
        List<Splice> rest = new ArrayList<>();
        for (Splice splice : change.splices()) {
            int route = splice.route();
            int to = splice.to();
            for (int index = to - 1; index >= splice.from(); index--) {
                if (change.unassigned().contains(stop(route, index))) {
                    director.executeMove(moveOf(Change.unassigning(stop(route, index), route, index)));
                    to--;
                }
            }
            Splice left = Splice.between(route, splice.from(), stops(route, splice.from(), to), splice.stops());
            if (!left.isEmpty()) {
                rest.add(left);
            }
        }
        return new Change(rest, change.assigned(), List.of());
    }

    /** Returns a move that makes the change and updates the shadow variables. */
    SpliceMove<S> moveOf(Change change) {
        return new SpliceMove<>(variable, this, change);
    }
}
