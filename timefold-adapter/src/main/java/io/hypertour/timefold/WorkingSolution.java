package io.hypertour.timefold;

import ai.timefold.solver.core.api.domain.valuerange.ValueRange;
import ai.timefold.solver.core.impl.domain.variable.ListVariableStateSupply;
import ai.timefold.solver.core.impl.domain.variable.descriptor.ListVariableDescriptor;
import ai.timefold.solver.core.impl.score.director.InnerScoreDirector;
import ai.timefold.solver.core.impl.score.director.ScoreDirector;
import ai.timefold.solver.core.preview.api.move.Move;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;

/** A solver's working solution as numbered routes. */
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
            throw ConfiguredModel.noListVariable(solution.getClass());
        }
        variable = found;
        positions = director.getListVariableStateSupply(variable);
        hardLevels = director.getScoreDefinition().getFeasibleLevelsSize();
        declarativeShadows = !director.getSolutionDescriptor()
                .getDeclarativeShadowVariableDescriptors()
                .isEmpty();
        fleet = readFleet();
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
        return new SpliceMove<>(variable, fleet, change);
    }
}
