package io.hypertour.timefold.bridge;

import ai.timefold.solver.core.impl.domain.solution.descriptor.SolutionDescriptor;
import ai.timefold.solver.core.impl.domain.variable.descriptor.ListVariableDescriptor;
import ai.timefold.solver.core.impl.score.director.InnerScoreDirector;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A planning clone, with its vehicles and stops in the order of the originals' numbers.
 *
 * <p>A cloner does not tell which object is the clone of which. Planning ids are optional, and a set loses its order.
 * But every cloner must keep the list variable, so while the solution is cloned each vehicle's list holds a label that
 * encodes its number, and the first label also lists all stops. No score director hears of the labels.
 */
record NumberedClone<S>(S solution, List<Object> vehicles, List<Object> stops) {

    /** Clones the director's working solution, which has these vehicles and stops, and at least one of each. */
    static <S> NumberedClone<S> of(InnerScoreDirector<S, ?> director, List<Object> vehicles, List<Object> stops) {
        SolutionDescriptor<S> descriptor = director.getSolutionDescriptor();
        ListVariableDescriptor<S> variable = Objects.requireNonNull(descriptor.getListVariableDescriptor());
        List<List<Object>> routes = new ArrayList<>();
        NumberedClone<S> clone;
        try {
            for (Object vehicle : vehicles) {
                routes.add(replace(variable.getValue(vehicle), label(routes.size(), vehicles.size(), stops)));
            }
            S solution = director.cloneWorkingSolution();
            requireNothingShared(descriptor, director.getWorkingSolution(), solution);
            clone = readLabels(variable, solution, vehicles.size(), stops.size());
        } finally {
            for (int route = 0; route < routes.size(); route++) {
                replace(variable.getValue(vehicles.get(route)), routes.get(route));
            }
        }
        IdentityHashMap<Object, Integer> numbers = numbers(stops);
        for (int route = 0; route < routes.size(); route++) {
            replace(
                    variable.getValue(clone.vehicles.get(route)),
                    routes.get(route).stream()
                            .map(stop -> clone.stops.get(Objects.requireNonNull(numbers.get(stop))))
                            .toList());
        }
        return clone;
    }

    /** Route 0 gets the longest label, which begins with all stops. Any other repeats one stop. */
    private static List<Object> label(int route, int routeCount, List<Object> stops) {
        if (route > 0) {
            return Collections.nCopies(1 + route / stops.size(), stops.get(route % stops.size()));
        }
        List<Object> label = new ArrayList<>(stops);
        label.addAll(Collections.nCopies(routeCount, stops.get(0)));
        return label;
    }

    private static <S> NumberedClone<S> readLabels(
            ListVariableDescriptor<S> variable, S solution, int routeCount, int stopCount) {
        List<Object> vehicles = new ArrayList<>(variable.getEntityDescriptor().extractEntities(solution));
        require(vehicles.size() == routeCount, "has another number of vehicles");
        List<Object> longest =
                variable.getValue(Collections.max(vehicles, Comparator.comparingInt(variable::getListSize)));
        require(longest.size() >= stopCount, "does not keep the lists as they are");
        List<Object> stops = List.copyOf(longest.subList(0, stopCount));
        IdentityHashMap<Object, Integer> numbers = numbers(stops);
        vehicles.sort(Comparator.comparingInt(vehicle -> {
            List<Object> label = variable.getValue(vehicle);
            return label.size() == longest.size() || label.isEmpty()
                    ? 0
                    : (label.size() - 1) * stopCount + numbers.getOrDefault(label.get(0), 0);
        }));
        require(
                numbers.size() == stopCount
                        && IntStream.range(0, routeCount)
                                .allMatch(route ->
                                        variable.getValue(vehicles.get(route)).equals(label(route, routeCount, stops))),
                "does not keep the lists as they are");
        return new NumberedClone<>(solution, List.copyOf(vehicles), stops);
    }

    private static <S> void requireNothingShared(SolutionDescriptor<S> descriptor, S original, S clone) {
        require(
                Collections.disjoint(changingParts(descriptor, original), changingParts(descriptor, clone)),
                "shares planning entities or their lists with the original");
    }

    private static <S> Set<Object> changingParts(SolutionDescriptor<S> descriptor, S solution) {
        ListVariableDescriptor<S> variable = Objects.requireNonNull(descriptor.getListVariableDescriptor());
        Set<Object> parts = Collections.newSetFromMap(new IdentityHashMap<>());
        descriptor.visitAllEntities(solution, parts::add);
        variable.getEntityDescriptor()
                .extractEntities(solution)
                .forEach(vehicle -> parts.add(variable.getValue(vehicle)));
        return parts;
    }

    private static IdentityHashMap<Object, Integer> numbers(List<Object> stops) {
        IdentityHashMap<Object, Integer> numbers = new IdentityHashMap<>();
        stops.forEach(stop -> numbers.putIfAbsent(stop, numbers.size()));
        return numbers;
    }

    /** Returns what the list held before. */
    private static List<Object> replace(List<Object> list, List<Object> content) {
        List<Object> before = new ArrayList<>(list);
        list.clear();
        list.addAll(content);
        return before;
    }

    static void require(boolean condition, String fault) {
        if (!condition) {
            throw new IllegalStateException("Its planning clone " + fault + ".");
        }
    }
}
