package io.hypertour.localsearch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.hypertour.algorithm.Problems;
import io.hypertour.problem.Permutations;
import io.hypertour.problem.Tsp;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LocalSearchTest {
    private static final BooleanSupplier NEVER = () -> false;
    private final SplittableRandom random = new SplittableRandom(1);

    static List<LocalSearch> searches() {
        return List.of(
                LocalSearch.none(),
                LocalSearch.twoOpt(),
                LocalSearch.orOpt(),
                LocalSearch.linKernighan(),
                LocalSearch.chainedLinKernighan(150));
    }

    @ParameterizedTest
    @MethodSource("searches")
    void givesAnAllowedTourWithItsTrueLengthAndNeverALongerOne(LocalSearch search) {
        for (int size : new int[] {1, 2, 3, 4, 5, 6, 14, 45}) {
            for (Tsp tsp : Problems.everyKind(size)) {
                Improver improver = search.on(tsp, NEVER).fork();
                int[] order = Permutations.random(size, random);
                for (int round = 0; round < 3; round++) {
                    long before = tsp.allows(order) ? tsp.length(order) : Long.MAX_VALUE;
                    int first = order[0];
                    long length = improver.improve(order, random, NEVER);
                    tsp.check(order);
                    assertThat(length).isEqualTo(tsp.length(order)).isLessThanOrEqualTo(before);
                    if (tsp.ends().isClosed()) {
                        assertThat(order[0]).isEqualTo(tsp.ends().start().orElse(first));
                    }
                }
            }
        }
    }

    @Test
    void twoOptAndOrOptEndWhereNoneOfTheirMovesHelps() {
        for (int seed = 0; seed < 40; seed++) {
            Tsp tsp = Problems.uniform(12, seed);
            int[] reversed = settle(LocalSearch.twoOpt(), tsp);
            assertThat(bestReversal(tsp, reversed)).isGreaterThanOrEqualTo(tsp.length(reversed));
            int[] moved = settle(LocalSearch.orOpt(), tsp);
            assertThat(Math.min(bestReversal(tsp, moved), bestSegmentMove(tsp, moved)))
                    .isGreaterThanOrEqualTo(tsp.length(moved));
        }
    }

    @Test
    void deeperSearchesEndShorter() {
        Tsp tsp = Problems.uniform(1_000, 3);
        int[] start = Permutations.random(1_000, random);
        assertThat(searches().stream().map(search -> -search.on(tsp, NEVER).improve(start.clone(), random, NEVER)))
                .isSorted()
                .doesNotHaveDuplicates();
    }

    @Test
    void repairLooksOnlyWhereItIsWoken() {
        Tsp tsp = Problems.uniform(300, 4);
        int[] order = settle(LocalSearch.linKernighan(), tsp);
        long settled = tsp.length(order);
        int city = order[100];
        order[100] = order[200];
        order[200] = city;
        int[] spoilt = order.clone();
        Improver improver = LocalSearch.linKernighan().on(tsp, NEVER);
        improver.repair(order, random, NEVER);
        assertThat(order).containsExactly(spoilt);
        Arrays.stream(new int[] {99, 100, 101, 199, 200, 201}).forEach(at -> improver.wake(spoilt[at]));
        assertThat(improver.repair(order, random, NEVER)).isLessThan(settled + settled / 100);
    }

    @Test
    void aStopLeavesAValidTourAndALaterCallGoesOn() {
        Tsp tsp = Problems.uniform(2_000, 5);
        Improver improver = LocalSearch.chainedLinKernighan(500).on(tsp, NEVER);
        int[] order = Permutations.random(2_000, random);
        long length = Long.MAX_VALUE;
        for (int allowed : new int[] {1, 20, 10_000}) {
            int[] polls = {0};
            long next = improver.improve(order, random, () -> polls[0]++ >= allowed);
            assertThat(next).isEqualTo(tsp.length(order)).isLessThan(length);
            length = next;
        }
    }

    @Test
    void refusesAnOrderThatIsNoPermutation() {
        Improver improver = LocalSearch.linKernighan().on(Problems.uniform(4, 1), NEVER);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> improver.improve(new int[] {0, 2, 2, 3}, random, NEVER))
                .withMessageContaining("(2) twice");
    }

    private int[] settle(LocalSearch search, Tsp tsp) {
        Improver improver = search.on(tsp, NEVER);
        int[] order = Permutations.random(tsp.size(), random);
        long before;
        do {
            before = tsp.length(order);
        } while (improver.improve(order, random, NEVER) < before);
        return order;
    }

    private static long bestReversal(Tsp tsp, int[] order) {
        long best = Long.MAX_VALUE;
        for (int from = 0; from < order.length; from++) {
            for (int to = from + 2; to <= order.length; to++) {
                List<Integer> cities = list(order);
                Collections.reverse(cities.subList(from, to));
                best = Math.min(best, length(tsp, cities));
            }
        }
        return best;
    }

    private static long bestSegmentMove(Tsp tsp, int[] order) {
        long best = Long.MAX_VALUE;
        for (int move = 0; move < 6 * order.length; move++) {
            List<Integer> cities = list(order);
            Collections.rotate(cities, move / 6);
            int moved = 1 + move % 3;
            if (move % 6 >= 3) {
                Collections.reverse(cities.subList(0, moved));
            }
            for (int shift = moved; shift < order.length; shift++) {
                Collections.rotate(cities.subList(moved, order.length), 1);
                best = Math.min(best, length(tsp, cities));
            }
        }
        return best;
    }

    private static List<Integer> list(int[] order) {
        return new ArrayList<>(Arrays.stream(order).boxed().toList());
    }

    private static long length(Tsp tsp, List<Integer> cities) {
        return tsp.length(cities.stream().mapToInt(Integer::intValue).toArray());
    }
}
