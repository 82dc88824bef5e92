package io.hypertour.operator;

import static org.assertj.core.api.Assertions.assertThat;

import io.hypertour.problem.PathEnds;
import io.hypertour.problem.Tsp;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every operator promises, at every length from 0 up. */
public class OperatorContractTest {

    private static final int LONGEST = 12;
    private static final int DRAWS = 40;

    private final Random random = new Random(1);
    private final Edit edit = new Edit();

    private record Rearranging() implements Operator {
        @Override
        public String name() {
            return "rearranging";
        }

        @Override
        public void draw(int size, RandomGenerator random, Edit edit) {
            int from = random.nextInt(size + 1);
            int[] sources = shuffled(random.nextInt(size - from + 1), new Random(random.nextLong()));
            edit.rearrange(
                    from, Arrays.stream(sources).map(source -> source + from).toArray());
        }
    }

    static Stream<Operator> operators() {
        return Stream.of(Heuristic.ten(), Heuristic.four(), List.<Operator>of(new Rearranging()))
                .flatMap(List::stream)
                .distinct();
    }

    @ParameterizedTest
    @MethodSource("operators")
    void arraysListsSourcesAndCopiesAgreeOnAPermutation(Operator operator) {
        for (int size = 0; size <= LONGEST; size++) {
            for (int draw = 0; draw < DRAWS; draw++) {
                int[] before = shuffled(size, random);
                operator.draw(size, random, edit);
                int[] after = applied(edit, before);
                List<Integer> list =
                        new ArrayList<>(Arrays.stream(before).boxed().toList());
                edit.applyTo(list);

                assertThat(Arrays.stream(after).sorted().toArray())
                        .isEqualTo(IntStream.range(0, size).toArray());
                assertThat(list).isEqualTo(Arrays.stream(after).boxed().toList());
                assertThat(IntStream.range(0, size)
                                .map(at -> before[edit.source(at)])
                                .toArray())
                        .isEqualTo(after);
                assertThat(Arrays.equals(before, 0, edit.from(), after, 0, edit.from()))
                        .isTrue();
                assertThat(Arrays.equals(before, edit.to(), size, after, edit.to(), size))
                        .isTrue();
            }
        }
    }

    @ParameterizedTest
    @MethodSource("operators")
    void deltaEqualsRecomputation(Operator operator) {
        for (int size = 1; size <= LONGEST; size++) {
            for (int kind = 0; kind < 4; kind++) {
                boolean closed = kind < 2;
                long[][] matrix = matrix(size, kind % 2 == 0);
                Tsp tsp = Tsp.ofMatrix(matrix).withEnds(closed ? PathEnds.closed() : PathEnds.open());
                for (int draw = 0; draw < DRAWS; draw++) {
                    int[] before = shuffled(size, random);
                    operator.draw(size, random, edit);
                    long expected = length(applied(edit, before), matrix, closed) - length(before, matrix, closed);
                    assertThat(edit.delta(before, tsp)).isEqualTo(expected);
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("operators")
    void everyCityWithANewNeighbourIsTouched(Operator operator) {
        for (int size = 0; size <= LONGEST; size++) {
            for (int draw = 0; draw < DRAWS; draw++) {
                int[] before = IntStream.range(0, size).toArray();
                operator.draw(size, random, edit);
                Set<Integer> touched = new HashSet<>();
                edit.forEachTouched(before, touched::add);
                int[] after = applied(edit, before);
                for (int at = 0; at < size; at++) {
                    int next = after[(at + 1) % size];
                    int apart = Math.abs(after[at] - next);
                    if (apart != 1 && apart != size - 1) {
                        assertThat(touched).contains(after[at], next);
                    }
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("operators")
    void aSeedRepeatsTheEditWhateverTheEditHeldBefore(Operator operator) {
        for (int size = 0; size <= LONGEST; size++) {
            Edit fresh = new Edit();
            Heuristic.RSSS.draw(100, random, edit);
            operator.draw(size, new Random(size), edit);
            operator.draw(size, new Random(size), fresh);
            int[] before = shuffled(size, random);
            assertThat(applied(edit, before)).isEqualTo(applied(fresh, before));
        }
    }

    public static int[] applied(Edit edit, int[] before) {
        int[] after = before.clone();
        edit.applyTo(after);
        return after;
    }

    public static int[] shuffled(int size, Random random) {
        List<Integer> list = new ArrayList<>(IntStream.range(0, size).boxed().toList());
        Collections.shuffle(list, random);
        return list.stream().mapToInt(Integer::intValue).toArray();
    }

    private long[][] matrix(int size, boolean symmetric) {
        long[][] matrix = new long[size][size];
        for (int a = 0; a < size; a++) {
            for (int b = 0; b < a; b++) {
                matrix[a][b] = random.nextInt(1000);
                matrix[b][a] = symmetric ? matrix[a][b] : random.nextInt(1000);
            }
        }
        return matrix;
    }

    private static long length(int[] order, long[][] matrix, boolean closed) {
        return IntStream.range(0, closed ? order.length : order.length - 1)
                .mapToLong(at -> matrix[order[at]][order[(at + 1) % order.length]])
                .sum();
    }
}
