package io.hypertour.routing.search;

import static io.hypertour.routing.plan.Terms.overload;
import static io.hypertour.routing.plan.Terms.visits;
import static io.hypertour.routing.search.Searches.solve;
import static org.assertj.core.api.Assertions.assertThat;

import io.hypertour.routing.learn.Backhauls;
import io.hypertour.routing.plan.ArrayPlan;
import io.hypertour.routing.plan.Plan;
import io.hypertour.routing.plan.PlanDistances;
import io.hypertour.routing.plan.Timetable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The whole search on scores of which it has a model, and on scores of which its model is wrong. */
class SurrogateSearchTest {
    /** Odd stops are collected after the even ones are delivered, and a route must deliver something. */
    private static long brokenBackhauls(int[][] routes, int capacity) {
        long penalty = 0;
        for (int[] route : routes) {
            for (int i = 0; i < route.length; i++) {
                penalty += (i == 0 ? route[i] % 2 == 1 : route[i] % 2 < route[i - 1] % 2) ? 100 : 0;
            }
            penalty += overload(
                    new int[][] {
                        Arrays.stream(route).filter(stop -> stop % 2 == 0).toArray(),
                        Arrays.stream(route).filter(stop -> stop % 2 == 1).toArray()
                    },
                    capacity);
        }
        return penalty;
    }

    private static ArrayPlan backhauls(int vehicles, int stops, int capacity, long seed) {
        return new ArrayPlan(ArrayPlan.fleet(vehicles, stops, false), seed, (map, routes) ->
                new long[] {brokenBackhauls(routes, capacity), map.length(routes)});
    }

    @Test
    void backhaulsAreRecognisedWithBothLoads() {
        ArrayPlan working = backhauls(10, 60, 30, 1);
        Plan plan = new Plan(working);
        Backhauls found = Backhauls.survey(
                plan, new PlanDistances(plan.fleet(), working, () -> false), new SplittableRandom(1), () -> false);
        assertThat(found.mayStartLate()).isFalse();
        for (int stop = 0; stop < 60; stop++) {
            assertThat(found.late().get(stop)).isEqualTo(stop % 2 == 1);
            assertThat((stop % 2 == 0 ? found.firstPart() : found.secondPart()).weight(stop))
                    .isEqualTo(ArrayPlan.demand(stop));
        }
        assertThat(Math.round(found.secondPart().limit(3))).isEqualTo(30);
    }

    @Test
    void timeWindowsAreNotTakenForBackhauls() {
        Timetable times = new Timetable(60, 1);
        ArrayPlan working = new ArrayPlan(ArrayPlan.fleet(10, 60, false), 1, (map, routes) ->
                new long[] {times.totalLateness(map, routes, false), map.length(routes)});
        Plan plan = new Plan(working);
        assertThat(Backhauls.survey(
                        plan,
                        new PlanDistances(plan.fleet(), working, () -> false),
                        new SplittableRandom(1),
                        () -> false))
                .isNull();
    }

    /** The search that asks the score makes several hundred calculations in each iteration. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void learntLimitsSaveMostScoreCalculations(boolean windows) {
        Timetable times = new Timetable(60, 1);
        ArrayPlan working = windows
                ? new ArrayPlan(ArrayPlan.fleet(14, 60, false), 1, (map, routes) ->
                        new long[] {times.totalLateness(map, routes, false) + overload(routes, 40), map.length(routes)})
                : backhauls(10, 60, 30, 1);
        long[] halfWay = {0};
        Searches.solve(
                working,
                working,
                SearchMode.AUTO,
                Searches.limits(600, () -> false),
                iteration -> halfWay[0] = iteration == 300 ? working.calculations() : halfWay[0]);
        assertThat(working.penalties()[0]).isZero();
        assertThat(working.calculations() - halfWay[0]).isLessThan(300 * 20);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void underTimeWindowsItFindsTheOptimum(long seed) {
        Timetable times = new Timetable(6, seed);
        ArrayPlan working = new ArrayPlan(ArrayPlan.fleet(4, 6, false), seed, (map, routes) ->
                new long[] {times.totalLateness(map, routes, false) + overload(routes, 16), map.length(routes)});
        long[] optimum = working.bruteForce();
        solve(working, SearchMode.AUTO, 250);
        assertThat(working.penalties()).containsExactly(optimum);
    }

    /** No trial of the survey meets the two stops in a row, and they are each other's nearest. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void aRarePenaltyThatTheModelLacksIsAvoided(int level) {
        ArrayPlan plain = new ArrayPlan(ArrayPlan.fleet(20, 150, false), 1, (map, routes) ->
                new long[] {overload(routes, 60), map.length(routes)});
        int nearest = IntStream.range(1, 150)
                .boxed()
                .min(Comparator.comparingLong(stop -> plain.leg(0, stop)))
                .orElseThrow();
        ArrayPlan working = new ArrayPlan(plain.fleet(), 1, (map, routes) -> {
            long[] penalties = {overload(routes, 60), map.length(routes)};
            for (int[] route : routes) {
                for (int i = 1; i < route.length; i++) {
                    penalties[level] +=
                            Math.min(route[i - 1], route[i]) == 0 && route[i - 1] + route[i] == nearest ? 5_000 : 0;
                }
            }
            return penalties;
        });
        solve(plain, SearchMode.AUTO, 200);
        solve(working, SearchMode.AUTO, 200);
        assertThat(working.penalties()[0]).isZero();
        assertThat(working.penalties()[1])
                .isEqualTo(working.length(working.routes()))
                .isLessThan(plain.penalties()[1] * 104 / 100);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aPlanThatIsTooLargeForOneRegionIsImprovedInSeveral(int threads) {
        ArrayPlan working = new ArrayPlan(ArrayPlan.fleet(150, 2_600, false), 1, (map, routes) ->
                new long[] {overload(routes, 110), map.length(routes)});
        List<Long> lengths = new ArrayList<>();
        Searches.solve(
                working,
                working,
                SearchMode.AUTO,
                Searches.limits(400, () -> false),
                threads,
                iteration -> lengths.add(working.penalties()[1]));
        assertThat(visits(working.routes())).isEqualTo(2_600);
        assertThat(working.penalties()[0]).isZero();
        assertThat(working.penalties()[1]).isLessThan(lengths.get(0));
    }

    @Test
    void theSavingsConstructionIsNearTheEndResultAndTakesFewScores() {
        ArrayPlan built = new ArrayPlan(ArrayPlan.fleet(30, 200, false), 2, (map, routes) ->
                new long[] {overload(routes, 60), map.length(routes)});
        solve(built, SearchMode.CONSTRUCTION, 0);
        long[] first = built.penalties();
        assertThat(built.calculations()).isLessThan(1_500);
        solve(built, SearchMode.AUTO, 300);
        assertThat(first[0]).isZero();
        assertThat(first[1]).isLessThan(built.penalties()[1] * 110 / 100);
    }
}
