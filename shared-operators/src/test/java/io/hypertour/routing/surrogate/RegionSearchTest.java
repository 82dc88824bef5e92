package io.hypertour.routing.surrogate;

import static io.hypertour.routing.plan.Terms.brokenPairs;
import static io.hypertour.routing.plan.Terms.overload;
import static io.hypertour.routing.plan.Terms.used;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.hypertour.routing.plan.ArrayPlan;
import io.hypertour.routing.plan.Change.Splice;
import io.hypertour.routing.plan.Plan;
import io.hypertour.routing.plan.PlanScore;
import io.hypertour.routing.plan.Terms;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The incremental sums and tests of the search on arrays, each beside a full recomputation. */
class RegionSearchTest {
    private static final int STOPS = 60;

    private static Surveyed capacitated(boolean optional) {
        return Surveyed.of(
                new ArrayPlan(ArrayPlan.fleet(16, STOPS, optional), 4, (map, routes) -> new long[] {
                    overload(routes, 40),
                    map.length(routes) + 200 * used(routes) - (optional ? 150 * Terms.visits(routes) : 0)
                }),
                5);
    }

    private static RouteLimits randomLimits(RoutingRegion region, RandomGenerator random) {
        RouteLimits limits = new RouteLimits(region);
        limits.timed = true;
        limits.longestDurations[0] = 2_600;
        limits.due[region.end(0)] = 5_000;
        for (int stop = 0; stop < STOPS; stop++) {
            limits.ready[stop] = random.nextInt(2_500);
            limits.due[stop] = limits.ready[stop] + random.nextInt(1_000, 2_000);
            limits.service[stop] = random.nextInt(50);
        }
        return limits;
    }

    /** Tries every start. */
    private static boolean keepsTheLimits(RoutingRegion region, RouteLimits limits, int[] stops) {
        for (int start = 0; start < 5_000; start++) {
            float time = start;
            boolean late = false;
            int previous = region.start(0);
            for (int stop : stops) {
                time += region.from[previous][stop];
                late |= time > limits.due[stop];
                time = Math.max(time, limits.ready[stop]) + limits.service[stop];
                previous = stop;
            }
            time += region.from[previous][region.end(0)];
            if (late || time > 5_000) {
                return false;
            } else if (time - start <= limits.longestDurations[0]) {
                return true;
            }
        }
        return false;
    }

    private static int[] with(int[] stops, int at, int stop) {
        return new Splice(0, at, at, new int[] {stop}).appliedTo(stops);
    }

    @Test
    void anInsertionIsTestedAsTheWholeScheduleWouldBe() {
        Surveyed surveyed = capacitated(false);
        RoutingRegion region = surveyed.region();
        RandomGenerator random = new SplittableRandom(1);
        RouteLimits limits = randomLimits(region, random);
        int fitting = 0;
        for (int first = 0; first < STOPS; first++) {
            RegionRoute route = surveyed.route(limits);
            for (int stop : Arrays.copyOf(region.neighbours[first], 20)) {
                int at = random.nextInt(route.size + 1);
                int[] longer = with(route.stops(), at, stop);
                boolean fits = keepsTheLimits(region, limits, longer);
                assertThat(route.staysPunctual(
                                stop, at, region.into[stop][route.nodes[at]], region.from[stop][route.nodes[at + 1]]))
                        .isEqualTo(fits);
                assertThat(surveyed.route(limits, longer).punctual).isEqualTo(fits);
                route = fits ? surveyed.route(limits, longer) : route;
                fitting += fits ? 1 : 0;
            }
        }
        assertThat(fitting).isBetween(200, 1_000);
    }

    /** A gap is overlooked now and then, so the best of a few searches counts. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theCheapestPlaceThatFitsIsFound(boolean pair) {
        Surveyed surveyed = capacitated(false);
        RandomGenerator random = new SplittableRandom(2);
        RouteLimits limits = randomLimits(surveyed.region(), random);
        limits.longestDurations[0] = RoutingRegion.NEVER;
        PlaceSearch places = new PlaceSearch(surveyed.region(), limits, random);
        int found = 0;
        for (int trial = 0; trial < 3_000; trial++) {
            int[] drawn = random.ints(0, STOPS).distinct().limit(5).toArray();
            RegionRoute route = surveyed.route(limits, Arrays.copyOfRange(drawn, 2, 5));
            double cheapest = Double.POSITIVE_INFINITY;
            for (int at = 0; at <= 3 && route.punctual; at++) {
                for (int later = at + 1; later <= (pair ? 4 : at + 1); later++) {
                    int[] longer = with(route.stops(), at, drawn[0]);
                    RegionRoute tried = surveyed.route(limits, pair ? with(longer, later, drawn[1]) : longer);
                    cheapest = tried.punctual ? Math.min(cheapest, tried.cost() - route.cost()) : cheapest;
                }
            }
            places.begin(drawn[0], pair ? drawn[1] : RoutingRegion.NONE, Double.POSITIVE_INFINITY);
            IntStream.range(0, 3).forEach(again -> places.scan(route));
            assertThat(places.cost).isCloseTo(cheapest, within(1e-3));
            found += Double.isFinite(cheapest) ? 1 : 0;
        }
        assertThat(found).isGreaterThan(100);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theCostsOfAttemptsAddUpToWhatTheScoreSays(boolean optional) {
        anneal(capacitated(optional));
    }

    @Test
    void pairsStayTogetherAndInOrder() {
        Surveyed surveyed = Surveyed.of(
                new ArrayPlan(ArrayPlan.fleet(STOPS / 2, STOPS, false), 4, (map, routes) ->
                        new long[] {100 * brokenPairs(routes, STOPS / 2) + overload(routes, 60), map.length(routes)}),
                STOPS);
        for (int pair = 0; pair < STOPS / 2; pair++) {
            surveyed.plan().set(pair, new int[] {pair, pair + STOPS / 2});
        }
        anneal(surveyed);
    }

    private static void anneal(Surveyed surveyed) {
        RouteLimits limits = new RouteLimits(surveyed.region());
        Arrays.setAll(limits.loads, stop -> ArrayPlan.demand(surveyed.region().stops[stop]));
        limits.capacities[0] = 40;
        Plan plan = surveyed.plan();
        RegionPlan routes = new RegionPlan(plan, surveyed.region(), limits);
        routes.read(true);
        RegionSearch search = new RegionSearch(routes, new SplittableRandom(3));
        PlanScore before = plan.score();
        RegionSearch.Action[] actions = RegionSearch.Action.values();
        int accepted = 0;
        for (int attempt = 0; attempt < 5_000; attempt++) {
            double cost = search.attempt(actions[attempt % actions.length], 150);
            if (!Double.isNaN(cost)) {
                routes.write();
                PlanScore after = plan.score();
                assertThat(after.isFeasible() && after.isAsCompleteAs(before)).isTrue();
                assertThat(after.loss(before, 1)).isCloseTo(cost, within(1e-3));
                before = after;
                accepted++;
            }
        }
        assertThat(accepted).isGreaterThan(200);
    }
}
