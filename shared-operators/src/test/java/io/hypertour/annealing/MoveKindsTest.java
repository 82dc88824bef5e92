package io.hypertour.annealing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.hypertour.problem.PathEnds;
import io.hypertour.problem.Permutations;
import io.hypertour.problem.Tsp;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MoveKindsTest {

    private final SplittableRandom random = new SplittableRandom(1);

    /** Checks many moves of each kind, each on a random order, and that each kind has some. */
    private void forEachMove(List<OrderMoveKind> kinds, Supplier<int[]> orders, int items, MoveCheck check) {
        for (OrderMoveKind kind : kinds) {
            int moves = 0;
            for (int draw = 0; draw < 2_000; draw++) {
                int[] order = orders.get();
                int[] positions = new int[items];
                IntStream.range(0, items).forEach(position -> positions[order[position]] = position);
                Move move = new Move(order.length);
                if (kind.draw(order, positions, move, random)) {
                    moves++;
                    assertThat(move.complete(order)).as(kind.name()).isNotEqualTo(order);
                    check.accept(order, move);
                }
            }
            assertThat(moves).as(kind.name()).isGreaterThan(100);
        }
    }

    private interface MoveCheck {
        void accept(int[] order, Move move);
    }

    @Test
    void movesKeepTheEndsAndKnowTheirChangeOfLength() {
        Tsp oneWay = Tsp.ofMatrix(Stream.generate(() -> random.longs(14, 0, 100).toArray())
                .limit(14)
                .toArray(long[][]::new));
        for (PathEnds ends : List.of(
                PathEnds.closed(),
                PathEnds.open(),
                PathEnds.open().startingAt(3).endingAt(5))) {
            Tsp tsp = oneWay.withEnds(ends);
            forEachMove(
                    MoveKinds.of(OrderLayout.of(14), tsp, () -> false),
                    () -> tsp.conform(Permutations.random(14, random)),
                    14,
                    (order, move) -> {
                        tsp.check(move.result);
                        assertThat(move.lengthChange(tsp, order))
                                .isEqualTo((double) (tsp.length(move.result) - tsp.length(order)));
                    });
        }
    }

    @Test
    void movesStayWithinTheirPartOfALayout() {
        OrderLayout layout = new OrderLayout(List.of(1, 9, 3), List.of(1, 4));
        forEachMove(MoveKinds.of(layout, null, () -> false), () -> layout.random(random), 13, (order, move) -> {
            assertThat(Arrays.stream(move.result, 1, 10).sorted()).containsExactly(1, 2, 3, 4, 5, 6, 7, 8, 9);
            assertThat(Arrays.stream(move.result, 10, 13).sorted()).containsExactly(10, 11, 12);
            assertThat(move.result[0] + move.result[13]).isZero();
            assertThat(move.result[14]).isBetween(0, 3);
        });
    }

    @ParameterizedTest
    @EnumSource(PairWeights.Pairs.class)
    void aDeltaModelLearnsACostOfItsOwnFormExactly(PairWeights.Pairs pairs) {
        int size = 6;
        double[][] weights = Stream.generate(() -> random.doubles(size).toArray())
                .limit(size)
                .toArray(double[][]::new);
        ToDoubleFunction<int[]> cost = order -> IntStream.range(0, size)
                .mapToDouble(i -> switch (pairs) {
                    case EDGES -> i == 0 ? 0 : weights[order[i - 1]][order[i]] + weights[order[i]][order[i - 1]];
                    case ARCS -> i == 0 ? 0 : weights[order[i - 1]][order[i]];
                    // So few items have a zone for each position.
                    case POSITIONS, ZONES -> weights[order[i]][i];
                    case PRECEDENCES ->
                        IntStream.range(0, i)
                                .mapToDouble(j -> weights[order[j]][order[i]])
                                .sum();
                })
                .sum();
        DeltaModel model = new DeltaModel(size, pairs);
        List<OrderMoveKind> kinds =
                MoveKinds.of(OrderLayout.of(size), null, () -> false).subList(0, 4);
        Supplier<int[]> orders = () -> Permutations.random(size, random);
        forEachMove(
                kinds,
                orders,
                size,
                (order, move) ->
                        model.learn(order, move, cost.applyAsDouble(move.result) - cost.applyAsDouble(order), 100));
        forEachMove(
                kinds,
                orders,
                size,
                (order, move) -> assertThat(model.predict(order, move))
                        .isCloseTo(cost.applyAsDouble(move.result) - cost.applyAsDouble(order), within(1e-3)));
    }
}
