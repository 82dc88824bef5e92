package io.hypertour.routing.plan;

import static org.assertj.core.api.Assertions.assertThat;

import io.hypertour.routing.plan.Change.Splice;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Routes in plain arrays, on a random map. It checks each change and calculates each score from scratch. */
public final class ArrayPlan implements WorkingPlan, LegDistances {

    /** Gives the penalty on each level for any routes. The hard levels come first. */
    public interface Penalties {
        long[] of(ArrayPlan map, int[][] routes);
    }

    private record Exact(int missing, long[] penalties) implements Comparable<Exact> {
        @Override
        public int compareTo(Exact other) {
            return missing != other.missing ? other.missing - missing : Arrays.compare(other.penalties, penalties);
        }
    }

    private final Fleet fleet;
    private final Penalties penalties;
    private final int[][] routes;
    private final long[][] legs;
    private int hardLevels = 1;
    private long calculations;

    public ArrayPlan(Fleet fleet, long seed, Penalties penalties) {
        this.fleet = fleet;
        this.penalties = penalties;
        routes = new int[fleet.routeCount()][0];
        RandomGenerator random = new SplittableRandom(seed);
        int places = fleet.stopCount() + 1;
        double[] x = random.doubles(places, 0, 1_000).toArray();
        double[] y = random.doubles(places, 0, 1_000).toArray();
        legs = new long[places][places];
        for (int from = 0; from < places; from++) {
            for (int to = 0; to < places; to++) {
                legs[from][to] = Math.round(Math.hypot(x[from] - x[to], y[from] - y[to]));
            }
        }
    }

    private ArrayPlan(ArrayPlan original) {
        fleet = original.fleet;
        penalties = original.penalties;
        routes = original.routes();
        legs = original.legs;
        hardLevels = original.hardLevels;
    }

    /** Copies the plan as it is now. The penalties and the distances are shared, so they must be thread-safe. */
    public WorkingCopy copy(LegDistances distances) {
        ArrayPlan copy = new ArrayPlan(this);
        return new WorkingCopy() {
            @Override
            public WorkingPlan plan() {
                return copy;
            }

            @Override
            public LegDistances distances() {
                return distances;
            }

            @Override
            public void reportCalculations() {
                calculations += copy.calculations;
                copy.calculations = 0;
            }

            @Override
            public void close() {
                reportCalculations();
            }
        };
    }

    /** Returns a fleet without pins and ranges. */
    public static Fleet fleet(int vehicles, int stops, boolean optionalStops) {
        return new Fleet(stops, new int[vehicles], List.of(), optionalStops);
    }

    public static int demand(int stop) {
        return 1 + stop * 7 % 10;
    }

    public static long load(int[] route) {
        return Arrays.stream(route).map(ArrayPlan::demand).sum();
    }

    /** Returns the length of a leg, where -1 is the depot. */
    public long leg(int from, int to) {
        return legs[from + 1][to + 1];
    }

    public long length(int[] route) {
        long length = 0;
        for (int index = 0; index <= route.length; index++) {
            length += leg(index == 0 ? -1 : route[index - 1], index == route.length ? -1 : route[index]);
        }
        return length;
    }

    public long length(int[][] all) {
        return Arrays.stream(all).mapToLong(this::length).sum();
    }

    /** Sets a route before the search starts. */
    public ArrayPlan with(int route, int... stops) {
        routes[route] = stops;
        return this;
    }

    /** Sets how many levels are hard, if not one. */
    public ArrayPlan withHardLevels(int count) {
        hardLevels = count;
        return this;
    }

    public int[][] routes() {
        return routes.clone();
    }

    public long[] penalties() {
        return penalties.of(this, routes);
    }

    public long calculations() {
        return calculations;
    }

    /** Returns the lowest penalties of all plans that keep the pinned stops and the ranges. */
    public long[] bruteForce() {
        int[][] pinned = new int[routes.length][];
        Arrays.setAll(pinned, r -> Arrays.copyOf(routes[r], Math.min(routes[r].length, fleet.firstFree(r))));
        return lowest(pinned, 0);
    }

    private long[] lowest(int[][] partial, int stop) {
        if (stop == fleet.stopCount()) {
            return penalties.of(this, partial);
        } else if (routeOf(stop) != UNASSIGNED && !isMovable(stop)) {
            return lowest(partial, stop + 1);
        }
        long[] lowest = fleet.hasOptionalStops() ? lowest(partial, stop + 1) : null;
        for (int route : fleet.openRoutes()) {
            int[] before = partial[route];
            for (int index = fleet.firstFree(route); index <= before.length && fleet.allows(route, stop); index++) {
                partial[route] = spliced(before, index, index, new int[] {stop});
                long[] found = lowest(partial, stop + 1);
                lowest = lowest == null || Arrays.compare(found, lowest) < 0 ? found : lowest;
            }
            partial[route] = before;
        }
        return lowest;
    }

    private static int[] spliced(int[] before, int from, int to, int[] stops) {
        return Stream.of(Arrays.copyOf(before, from), stops, Arrays.copyOfRange(before, to, before.length))
                .flatMapToInt(Arrays::stream)
                .toArray();
    }

    @Override
    public void apply(Change change) {
        BitSet expected = assigned();
        change.assigned().forEach(expected::flip);
        change.unassigned().forEach(expected::flip);
        for (Splice splice : change.splices()) {
            routes[splice.route()] = spliced(routes[splice.route()], splice.from(), splice.to(), splice.stops());
        }
        int visits = Arrays.stream(routes).mapToInt(route -> route.length).sum();
        assertThat(change.isAllowed(fleet) && assigned().equals(expected) && visits == expected.cardinality())
                .as("%s is allowed and says what it assigns", change)
                .isTrue();
    }

    private BitSet assigned() {
        BitSet assigned = new BitSet();
        for (int[] route : routes) {
            for (int stop : route) {
                assigned.set(stop);
            }
        }
        return assigned;
    }

    @Override
    public PlanScore score() {
        calculations++;
        int missing =
                fleet.hasOptionalStops() ? 0 : fleet.stopCount() - assigned().cardinality();
        long[] found = penalties();
        double[] levels = Arrays.stream(found).mapToDouble(penalty -> -penalty).toArray();
        return new PlanScore(new Exact(missing, found), levels, hardLevels, missing);
    }

    @Override
    public Fleet fleet() {
        return fleet;
    }

    @Override
    public int size(int route) {
        return routes[route].length;
    }

    @Override
    public int stop(int route, int index) {
        return routes[route][index];
    }

    @Override
    public int routeOf(int stop) {
        return IntStream.range(0, routes.length)
                .filter(route -> Arrays.stream(routes[route]).anyMatch(member -> member == stop))
                .findFirst()
                .orElse(UNASSIGNED);
    }

    @Override
    public int indexOf(int stop) {
        return Arrays.stream(routes[routeOf(stop)]).boxed().toList().indexOf(stop);
    }

    @Override
    public double between(int from, int to) {
        return leg(from, to);
    }

    @Override
    public double fromDepot(int route, int to) {
        return leg(-1, to);
    }

    @Override
    public double toDepot(int route, int from) {
        return leg(from, -1);
    }
}
