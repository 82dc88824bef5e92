package io.hypertour.cli.vehicle;

import io.hypertour.tsplib.internal.Decimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongFunction;

/** Measures one vehicle's route and checks it against every rule. It shares no code with the planning model. */
final class RouteCheck {
    private final VehicleInstance instance;
    private final VehicleSpec vehicle;

    /** The depot, the stops, and the depot again. */
    private final Place[] path;

    /** The distance that leads to each place of the path. */
    private final long[] legs;

    RouteCheck(VehicleInstance instance, VehicleSpec vehicle, int[] route) {
        this.instance = instance;
        this.vehicle = vehicle;
        path = new Place[route.length + 2];
        legs = new long[path.length];
        path[0] = vehicle.depot();
        for (int i = 1; i < path.length; i++) {
            path[i] = i <= route.length ? instance.place(route[i - 1]) : vehicle.depot();
            legs[i] = path[i - 1].distanceTo(path[i]);
        }
    }

    long length() {
        return Arrays.stream(legs).sum();
    }

    long cost() {
        return vehicle.fixedCost()
                + (vehicle.unitCost() == 1 ? length() : Math.round(vehicle.unitCost() * (double) length()));
    }

    long prizes() {
        return Arrays.stream(path).mapToLong(Place::prize).sum();
    }

    /** Returns the first rule that the route breaks, as the predicate of a sentence. */
    Optional<String> fault() {
        return lateStop()
                .or(this::misplacedStop)
                .or(this::brokenPair)
                .or(() -> excess(
                        "carries more than the capacity", mostLoad(), vehicle.capacity(), instance.units()::load))
                .or(() -> excess("is longer than its limit", length(), vehicle.maxDistance(), this::distance))
                .or(() -> vehicle.maxDuration() == VehicleSpec.UNLIMITED
                        ? Optional.empty()
                        : excess("lasts longer than its limit", duration(), vehicle.maxDuration(), this::time));
    }

    /** Returns the loads and times of a vehicle that leaves as early as it can without waiting longer than it must. */
    Timetable timetable(int number) {
        long[] loads = loads();
        long[] arrivals = arrivals(departure());
        DisplayUnits units = instance.units();
        LongFunction<String> shown = instance.hasTimes() ? this::time : time -> "";
        List<Timetable.Visit> visits = new ArrayList<>();
        for (int i = 0; i < path.length; i++) {
            boolean first = i == 0;
            boolean last = i == path.length - 1;
            visits.add(new Timetable.Visit(
                    path[i].index(),
                    units.load(loads[i]),
                    first ? "" : shown.apply(arrivals[i]),
                    first || last ? "" : shown.apply(Math.max(arrivals[i], path[i].ready())),
                    last ? "" : shown.apply(path[i].departureAfter(arrivals[i]))));
        }
        return new Timetable(
                number, instance.units(length()), units.load(mostLoad()), units.load(vehicle.capacity()), visits);
    }

    private static Optional<String> excess(String fault, long value, long limit, LongFunction<String> text) {
        return value > limit
                ? Optional.of(fault + ": " + text.apply(value) + " against " + text.apply(limit))
                : Optional.empty();
    }

    private String distance(long ticks) {
        return Decimal.format(instance.units(ticks));
    }

    private String time(long ticks) {
        return instance.units().time(instance.units(ticks));
    }

    private String name(Place place) {
        return instance.describe(place.index());
    }

    private Optional<String> lateStop() {
        long[] arrivals = arrivals(vehicle.depot().ready());
        for (int i = 1; i < path.length; i++) {
            if (arrivals[i] > path[i].due()) {
                return excess(
                        "reaches " + name(path[i]) + " after its time window", arrivals[i], path[i].due(), this::time);
            }
        }
        return Optional.empty();
    }

    private Optional<String> misplacedStop() {
        for (int i = 1; i < path.length - 1; i++) {
            if (!vehicle.mayServe(path[i])) {
                return Optional.of("serves node " + path[i].number() + ", which its vehicle may not");
            } else if (i == 1 && path[i].isBackhaul()) {
                return Optional.of("collects at node " + path[i].number() + " before it has delivered");
            } else if (path[i - 1].isBackhaul() && !path[i].isBackhaul()) {
                return Optional.of("delivers to node " + path[i].number() + " after it has collected");
            }
        }
        return Optional.empty();
    }

    /** A pickup without its delivery shows in the route that has that delivery. */
    private Optional<String> brokenPair() {
        Set<Integer> aboard = new HashSet<>();
        for (Place stop : path) {
            if (stop.delivery() > 0) {
                aboard.add(stop.index());
            } else if (stop.pickup() > 0 && !aboard.contains(stop.pickup())) {
                return Optional.of("delivers to node " + stop.number() + " without having picked up at node "
                        + instance.place(stop.pickup()).number());
            }
        }
        return Optional.empty();
    }

    /** Returns what is on board on leaving each place. */
    private long[] loads() {
        long[] loads = new long[path.length];
        loads[0] = Arrays.stream(path).mapToLong(Place::demand).sum();
        for (int i = 1; i < path.length; i++) {
            loads[i] = loads[i - 1] + path[i].collected() - path[i].demand();
        }
        return loads;
    }

    private long mostLoad() {
        return Arrays.stream(loads()).max().orElseThrow();
    }

    /** Returns how long a punctual route lasts if it does not wait longer than it must. */
    private long duration() {
        long departure = departure();
        return arrivals(departure)[path.length - 1] - departure;
    }

    /** Returns the earliest departure that saves all the waiting that can be saved with no stop late for it. */
    private long departure() {
        long opening = vehicle.depot().ready();
        long latest = vehicle.depot().due();
        for (int i = path.length - 2; i >= 0; i--) {
            latest = Math.min(path[i].due(), latest - legs[i + 1] - path[i].service());
        }
        long busy = length() + Arrays.stream(path).mapToLong(Place::service).sum();
        return Math.max(opening, Math.min(latest, arrivals(opening)[path.length - 1] - busy));
    }

    private long[] arrivals(long departure) {
        long[] arrivals = new long[path.length];
        arrivals[0] = departure;
        for (int i = 1; i < path.length; i++) {
            arrivals[i] = path[i - 1].departureAfter(arrivals[i - 1]) + legs[i];
        }
        return arrivals;
    }
}
