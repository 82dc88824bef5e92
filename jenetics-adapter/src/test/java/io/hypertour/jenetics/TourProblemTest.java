package io.hypertour.jenetics;

import static io.hypertour.jenetics.Fixtures.decode;
import static io.hypertour.jenetics.Fixtures.scattered;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.hypertour.algorithm.Algorithms;
import io.hypertour.jenetics.Fixtures.City;
import io.hypertour.problem.PathEnds;
import io.hypertour.problem.Tsp;
import io.jenetics.DoubleChromosome;
import io.jenetics.DoubleGene;
import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.engine.Engine;
import io.jenetics.util.ISeq;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TourProblemTest extends SeededTest {

    private static final Tsp ONE_WAY =
            Tsp.ofMatrix(new long[][] {{0, 1, 9, 9}, {9, 0, 2, 9}, {9, 9, 0, 3}, {4, 9, 9, 0}});

    static Stream<TourProblem<?>> problems() {
        return Stream.of(TourProblem.of(ONE_WAY), TourProblem.ofRandomKeys(ONE_WAY));
    }

    @ParameterizedTest
    @MethodSource("problems")
    <G extends Gene<?, G>> void theCodecInvertsAndTheFitnessIsTheLength(TourProblem<G> problem) {
        Genotype<G> genotype = problem.codec().encode(new int[] {2, 3, 0, 1});
        assertThat(genotype.isValid()).isTrue();
        assertThat(problem.decode(genotype)).containsExactly(2, 3, 0, 1);
        assertThat(problem.fitness(genotype)).isEqualTo(10);
        assertThat(problem.fitness(new int[] {3, 2, 1, 0})).isEqualTo(36);
        assertThat(problem.constraint()).isEmpty();
        assertThatIllegalArgumentException().isThrownBy(() -> problem.codec().encode(new int[] {0, 1, 1, 2}));
    }

    @Test
    void keysDecodeInAscendingOrder() {
        var problem = TourProblem.ofRandomKeys(Tsp.ofPoints(new double[6], new double[6]));
        var keys = DoubleStream.of(1.5, 6.3, 4.6, 5.7, 8.9, 4.0)
                .mapToObj(key -> DoubleGene.of(key, -1000, 1000))
                .toList();
        assertThat(problem.decode(Genotype.of(DoubleChromosome.of(keys)))).containsExactly(0, 5, 2, 3, 1, 4);
    }

    @Test
    void fixedEdgesAndEndsHoldUnderAnyAlterer() {
        ISeq<City> cities = scattered(15, 1);
        Tsp tsp = Tsp.of(15, (a, b) -> cities.get(a).distanceTo(cities.get(b)))
                .withFixedEdges(new int[][] {{3, 9}})
                .withEnds(PathEnds.open().startingAt(5));
        var problem = TourProblem.of(tsp);
        var stock = Engine.builder(problem).minimizing().executor(Runnable::run).build();
        var memetic = stock.toBuilder()
                .setup(MemeticSetup.minimizing(Distances.of(tsp)))
                .build();
        var hosted = AlgorithmEngine.of(problem, Algorithms.mcfAbc());
        for (var engine : List.of(stock, memetic, hosted)) {
            for (var genotype :
                    engine.stream().skip(5).findFirst().orElseThrow().genotypes()) {
                List<Integer> route = decode(genotype);
                assertThat(route).startsWith(5).doesNotHaveDuplicates();
                assertThat(Math.abs(route.indexOf(3) - route.indexOf(9))).isEqualTo(1);
            }
        }
    }
}
