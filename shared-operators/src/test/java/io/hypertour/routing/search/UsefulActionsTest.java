package io.hypertour.routing.search;

import static io.hypertour.routing.plan.Terms.overload;
import static io.hypertour.routing.plan.Terms.used;
import static io.hypertour.routing.plan.Terms.visits;
import static org.assertj.core.api.Assertions.assertThat;

import io.hypertour.algorithm.Algorithms;
import io.hypertour.routing.plan.ArrayPlan;
import io.hypertour.routing.plan.Fleet;
import io.hypertour.selection.Selection;
import io.hypertour.selection.Usage;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntBinaryOperator;
import java.util.function.ToLongBiFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** For each action that leads on no model of the benchmarks, a model on which the default rule favours it. */
class UsefulActionsTest {

    /** Random numbers that have nothing to do with the distances. */
    private static final int[][] TABLE = IntStream.range(0, 61)
            .mapToObj(row -> new SplittableRandom(row).ints(61, 0, 1_000).toArray())
            .toArray(int[][]::new);

    /** Returns the actions by how often they were chosen in four runs, the commonest first. */
    private static List<String> ranking(Fleet fleet, ArrayPlan.Penalties penalties) {
        Usage usage = LongStream.rangeClosed(1, 4)
                .mapToObj(seed -> usage(new ArrayPlan(fleet, seed, penalties), seed))
                .reduce(Usage::plus)
                .orElseThrow();
        return usage.names().stream()
                .sorted(Comparator.comparingLong(
                        name -> -usage.selections(usage.names().indexOf(name))))
                .toList();
    }

    private static Usage usage(ArrayPlan working, long seed) {
        var options = new RoutingSearch.Options(
                SearchMode.HYPER_HEURISTIC,
                Algorithms.auto(),
                Selection.proportionalChoiceFunction(),
                seed,
                1,
                () -> working.copy(working),
                0);
        RoutingSearch search = RoutingSearch.start(working, working, options, Searches.limits(300, () -> false));
        while (!search.isDone()) {
            search.step();
        }
        search.close();
        return search.usage().orElseThrow();
    }

    private static long beyond(int[][] routes, int stops) {
        return Arrays.stream(routes)
                .mapToLong(route -> Math.max(0, route.length - stops))
                .sum();
    }

    private static long sumOverRoutes(int[][] routes, ToLongBiFunction<Integer, int[]> cost) {
        long sum = 0;
        for (int vehicle = 0; vehicle < routes.length; vehicle++) {
            sum += cost.applyAsLong(vehicle, routes[vehicle]);
        }
        return sum;
    }

    private static long sumOverPairs(int[] route, IntBinaryOperator cost) {
        long sum = 0;
        for (int later = 0; later < route.length; later++) {
            for (int earlier = 0; earlier < later; earlier++) {
                sum += cost.applyAsInt(route[earlier], route[later]);
            }
        }
        return sum;
    }

    @Test
    void swapsLeadWhereEachStopHasACostForEachPosition() {
        assertThat(ranking(ArrayPlan.fleet(5, 40, false), (map, routes) -> new long[] {
                    beyond(routes, 8),
                    sumOverRoutes(
                            routes,
                            (vehicle, route) -> IntStream.range(0, route.length)
                                    .map(index -> TABLE[route[index]][8 * vehicle + index % 8])
                                    .sum())
                }))
                .startsWith("RS");
    }

    @Test
    void insertionsAreAmongTheFirstTwoWhereItMattersWhichOfTwoStopsComesFirst() {
        assertThat(ranking(ArrayPlan.fleet(1, 40, false), (map, routes) ->
                                new long[] {0, sumOverPairs(routes[0], (earlier, later) -> TABLE[earlier][later])})
                        .subList(0, 2))
                .contains("RI");
    }

    @Test
    void reversalsAreAmongTheFirstTwoWhereTheScoreIsTheLengthOnAnotherMap() {
        ArrayPlan other = new ArrayPlan(ArrayPlan.fleet(1, 60, false), 99, (map, routes) -> new long[0]);

        assertThat(ranking(other.fleet(), (map, routes) -> new long[] {0, other.length(routes)})
                        .subList(0, 2))
                .contains("RRS");
    }

    @Test
    void assigningIsAmongTheFirstTwoWhereTheScoreRewardsAFewStopsThatSuitEachOther() {
        IntBinaryOperator reward = (one, another) -> TABLE[Math.min(one, another)][Math.max(one, another)];

        assertThat(ranking(ArrayPlan.fleet(3, 60, true), (map, routes) -> new long[] {
                            beyond(routes, 5), -sumOverRoutes(routes, (vehicle, route) -> sumOverPairs(route, reward))
                        })
                        .subList(0, 2))
                .contains("ASSIGN");
    }

    @Test
    void theSurrogatesChangeOfVehicleLeadsWhereEachVehicleHasItsOwnRate() {
        assertThat(ranking(ArrayPlan.fleet(8, 60, false), (map, routes) -> new long[] {
                    overload(routes, 45), sumOverRoutes(routes, (vehicle, route) -> (2 + vehicle) * map.length(route))
                }))
                .startsWith("SURROGATE_VEHICLE");
    }

    @Test
    void aChangeOfVehicleComesSecondWhereThoseRatesRiseWithTheLength() {
        assertThat(ranking(ArrayPlan.fleet(8, 40, false), (map, routes) -> new long[] {
                            beyond(routes, 5),
                            sumOverRoutes(routes, (vehicle, route) -> {
                                long length = map.length(route);
                                return (2 + vehicle) * (length + length * length / 3_000);
                            })
                        })
                        .subList(0, 2))
                .contains("VEHICLE");
    }

    @Test
    void openingARouteRanksWithTheReinsertionsWhereTheNumberOfRoutesIsInDoubt() {
        List<String> byScore = ranking(ArrayPlan.fleet(20, 40, false), (map, routes) -> new long[] {
            0,
            map.length(routes)
                    + 1_500 * used(routes)
                    + sumOverRoutes(routes, (vehicle, route) -> 60L * route.length * route.length)
        });
        List<String> bySurrogate = ranking(ArrayPlan.fleet(10, 60, true), (map, routes) ->
                new long[] {overload(routes, 45), map.length(routes) + 500 * used(routes) - 260 * visits(routes)});

        assertThat(byScore.subList(0, 4)).contains("OPEN");
        assertThat(bySurrogate.subList(0, 4)).contains("SURROGATE_OPEN");
    }
}
