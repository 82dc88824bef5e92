package io.hypertour.routing.surrogate;

import static io.hypertour.routing.plan.Terms.overload;
import static org.assertj.core.api.Assertions.assertThat;

import io.hypertour.routing.plan.ArrayPlan;
import io.hypertour.routing.plan.Change.Splice;
import io.hypertour.routing.plan.Terms;
import io.hypertour.routing.plan.Timetable;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Limits that are learnt from the score, against the rules from which the score is made. */
class LearntLimitsTest {
    private static final int STOPS = 120;
    private static final int CAPACITY = 45;
    private static final Timetable TIMES = new Timetable(STOPS, 3);

    private interface HardPenalty {
        long of(ArrayPlan map, int[][] routes);
    }

    enum Spelling {
        LATENESS((map, routes) -> TIMES.totalLateness(map, routes, false) + overload(routes, CAPACITY)),
        TIME_WARP((map, routes) -> TIMES.totalLateness(map, routes, true) + overload(routes, CAPACITY)),
        ROUNDED_TIMES((map, routes) -> Arrays.stream(routes)
                        .flatMapToLong(route -> Arrays.stream(TIMES.lateness(map, route, false)))
                        .map(late -> (late + 4) / 5)
                        .sum()
                + overload(routes, CAPACITY)),
        HEAVY_LOADS((map, routes) -> TIMES.totalLateness(map, routes, false) + 1_000 * overload(routes, CAPACITY)),
        LIGHT_LOADS((map, routes) -> 1_000 * TIMES.totalLateness(map, routes, false) + overload(routes, CAPACITY)),
        TWO_LOADS((map, routes) -> overload(routes, CAPACITY)
                + Arrays.stream(routes)
                        .mapToLong(route -> Math.max(
                                0,
                                Arrays.stream(route).map(stop -> stop * 5 % 23).sum() - 90))
                        .sum()),
        NO_END_OF_THE_DAY((map, routes) -> Arrays.stream(routes)
                        .flatMapToLong(route -> Arrays.stream(TIMES.lateness(map, route, false), 0, route.length))
                        .sum()
                + overload(routes, CAPACITY)),
        A_SHIFT_WITHOUT_WINDOWS((map, routes) -> Arrays.stream(routes)
                        .mapToLong(route -> Math.max(0, TIMES.busy(map, route) - 2_800))
                        .sum()
                + overload(routes, CAPACITY)),
        A_PENALTY_FOR_EACH_STOP_LEFT_OUT((map, routes) -> 50 * (STOPS - Terms.visits(routes))
                + TIMES.totalLateness(map, routes, false)
                + overload(routes, CAPACITY)),
        THE_SAME_WITH_LOADS_ALONE((map, routes) -> 50 * (STOPS - Terms.visits(routes)) + overload(routes, CAPACITY));

        @SuppressWarnings("ImmutableEnumChecker")
        private final HardPenalty penalty;

        Spelling(HardPenalty penalty) {
            this.penalty = penalty;
        }
    }

    private static Surveyed surveyed(HardPenalty hard) {
        return Surveyed.of(
                new ArrayPlan(ArrayPlan.fleet(20, STOPS, false), 5, (map, routes) ->
                        new long[] {hard.of(map, routes), map.length(routes)}),
                7);
    }

    private static LearntLimits learn(Surveyed surveyed) {
        return LearntLimits.survey(
                surveyed.plan(), surveyed.distances(), surveyed.region(), new SplittableRandom(2), () -> false);
    }

    /** The routes grow by near stops while they are truly feasible, so that the trials lie on both sides of the limits. */
    @ParameterizedTest
    @EnumSource
    void agreeWithTheScoreOnRoutesNearTheLimits(Spelling spelling) {
        Surveyed surveyed = surveyed(spelling.penalty);
        RouteLimits limits = learn(surveyed).limits;
        RandomGenerator random = new SplittableRandom(9);
        int[] outcomes = new int[2];
        int wrong = 0;
        for (int first = 0; first < STOPS; first++) {
            int[] route = {first};
            for (int stop : Arrays.copyOf(surveyed.region().neighbours[first], 30)) {
                int at = random.nextInt(route.length + 1);
                int[] longer = new Splice(0, at, at, new int[] {stop}).appliedTo(route);
                boolean feasible = isFeasible(spelling, surveyed.working(), surveyed.inThePlan(longer));
                outcomes[feasible ? 1 : 0]++;
                wrong += surveyed.route(limits, longer).isFeasible() == feasible ? 0 : 1;
                route = feasible ? longer : route;
            }
        }
        assertThat(Math.min(outcomes[0], outcomes[1])).isGreaterThan(500);
        assertThat(wrong).isLessThan(STOPS * 30 / 100);
    }

    private static boolean isFeasible(Spelling spelling, ArrayPlan map, int[] route) {
        long empty = spelling.penalty.of(map, new int[0][]);
        return spelling.penalty.of(map, new int[][] {route}) == empty - empty / STOPS * route.length;
    }

    @Test
    void areNotTakenFromAPenaltyThatCountsLateStops() {
        assertThat(learn(surveyed((map, routes) -> Arrays.stream(routes)
                        .flatMapToLong(route -> Arrays.stream(TIMES.lateness(map, route, false)))
                        .filter(late -> late > 0)
                        .count())))
                .isNull();
    }

    @Test
    void leaveThePlanAsItWas() {
        Surveyed surveyed = surveyed(Spelling.LATENESS.penalty);
        int[][] before = surveyed.plan().snapshot();
        learn(surveyed);
        assertThat(surveyed.plan().snapshot()).isDeepEqualTo(before);
    }
}
