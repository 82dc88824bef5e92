package io.hypertour.routing.search;

import static io.hypertour.routing.plan.Terms.overload;
import static io.hypertour.routing.plan.Terms.visits;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hypertour.routing.plan.ArrayPlan;
import io.hypertour.routing.plan.ArrayPlan.Penalties;
import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ThreadsTest {
    private static final int STOPS = 80;
    private static final Penalties CAPACITATED = (map, routes) -> new long[] {overload(routes, 50), map.length(routes)};

    private final Thread caller = Thread.currentThread();
    private final Set<Thread> others = ConcurrentHashMap.newKeySet();

    private ArrayPlan solve(Penalties penalties, boolean optional, int threads, SearchLimits limits) {
        return solve(penalties, optional, threads, limits, 1);
    }

    private ArrayPlan solve(Penalties penalties, boolean optional, int threads, SearchLimits limits, long mapSeed) {
        ArrayPlan working = new ArrayPlan(ArrayPlan.fleet(12, STOPS, optional), mapSeed, (map, routes) -> {
            if (Thread.currentThread() != caller) {
                others.add(Thread.currentThread());
            }
            return penalties.of(map, routes);
        });
        Searches.solve(working, working, SearchMode.AUTO, limits, threads, iteration -> {});
        return working;
    }

    private ArrayPlan solve(Penalties penalties, boolean optional, int threads) {
        return solve(penalties, optional, threads, Searches.limits(160, () -> false));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 50})
    void aRunRepeatsAndIsAboutAsGoodAsOnOneThread(int threads) {
        ArrayPlan first = solve(CAPACITATED, false, threads);
        assertThat(solve(CAPACITATED, false, threads).routes()).isDeepEqualTo(first.routes());
        assertThat(first.penalties()[0]).isZero();
        assertThat(first.penalties()[1]).isLessThan(solve(CAPACITATED, false, 1).penalties()[1] * 104 / 100);
        assertThat(others).isNotEmpty().noneMatch(Thread::isAlive);
    }

    /** The working plan would notice a stop that two threads have both assigned. */
    @Test
    void anOptionalStopIsLeftToOneThread() {
        Penalties prizes =
                (map, routes) -> new long[] {overload(routes, 30), map.length(routes) - 190 * visits(routes)};
        ArrayPlan working = solve(prizes, true, 2);
        assertThat(visits(working.routes())).isBetween(20L, STOPS - 1L);
        assertThat(working.penalties()[1]).isLessThan(solve(prizes, true, 1).penalties()[1] * 90 / 100);
    }

    @Test
    void partsThatDependOnEachOtherAreJudgedTogether() {
        Penalties balanced = (map, routes) -> {
            long[] lengths =
                    Arrays.stream(routes).mapToLong(map::length).sorted().toArray();
            return new long[] {overload(routes, 50), map.length(routes) + 5 * (lengths[11] - lengths[0])};
        };
        // Single runs on this model differ by up to a tenth.
        long[] byThreads = new long[3];
        for (int mapSeed = 1; mapSeed <= 3; mapSeed++) {
            for (int threads = 1; threads <= 2; threads++) {
                long[] penalties = solve(balanced, false, threads, Searches.limits(160, () -> false), mapSeed)
                        .penalties();
                assertThat(penalties[0]).isZero();
                byThreads[threads] += penalties[1];
            }
        }
        assertThat(byThreads[2]).isLessThan(byThreads[1] * 110 / 100);
    }

    @Test
    void aWorkersExceptionEndsTheSearch() {
        RuntimeException failure = new IllegalStateException("The constraint fails.");
        Penalties failing = (map, routes) -> {
            if (Thread.currentThread() != caller) {
                throw failure;
            }
            return CAPACITATED.of(map, routes);
        };
        assertThatThrownBy(() -> solve(failing, false, 2, Searches.limits(1_000_000, () -> false)))
                .isSameAs(failure);
        assertThat(others).isNotEmpty().noneMatch(Thread::isAlive);
    }

    @Test
    void aTerminationIsAskedOnTheCallersThreadAndLeavesNoOtherRunning() {
        ArrayPlan working = solve(CAPACITATED, false, 2, Searches.limits(1_000_000, () -> {
            assertThat(Thread.currentThread()).isSameAs(caller);
            return !others.isEmpty();
        }));
        assertThat(visits(working.routes())).isEqualTo(STOPS);
        assertThat(others).isNotEmpty().noneMatch(Thread::isAlive);
    }
}
