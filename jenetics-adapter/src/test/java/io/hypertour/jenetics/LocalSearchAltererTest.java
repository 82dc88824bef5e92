package io.hypertour.jenetics;

import static io.hypertour.jenetics.Fixtures.DISTANCES;
import static io.hypertour.jenetics.Fixtures.circle;
import static io.hypertour.jenetics.Fixtures.decode;
import static io.hypertour.jenetics.Fixtures.encode;
import static io.hypertour.jenetics.Fixtures.perimeter;
import static io.hypertour.jenetics.Fixtures.population;
import static io.hypertour.jenetics.Fixtures.scattered;
import static io.hypertour.jenetics.Fixtures.shortestTour;
import static io.hypertour.jenetics.Fixtures.tour;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.hypertour.jenetics.Fixtures.City;
import io.hypertour.localsearch.FarToNear;
import io.hypertour.localsearch.LocalSearch;
import io.jenetics.EnumGene;
import io.jenetics.Genotype;
import io.jenetics.Mutator;
import io.jenetics.PartialAlterer;
import io.jenetics.PermutationChromosome;
import io.jenetics.Phenotype;
import io.jenetics.util.ISeq;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LocalSearchAltererTest extends SeededTest {

    static Stream<LocalSearch> searches() {
        return Stream.of(LocalSearch.linKernighan(), LocalSearch.orOpt(), LocalSearch.twoOpt(), FarToNear.standard());
    }

    private static LocalSearchAlterer<City, Double> linKernighan(Distances<City> distances) {
        return new LocalSearchAlterer<>(LocalSearch.linKernighan(), distances, 1);
    }

    @ParameterizedTest
    @MethodSource("searches")
    void shortensEveryRandomTour(LocalSearch search) {
        ISeq<City> cities = scattered(60, 2);
        var parents = population(cities, 5);
        var result = new LocalSearchAlterer<City, Double>(search, DISTANCES, 1).alter(parents, 2);
        assertThat(result.alterations()).isEqualTo(5);
        for (int i = 0; i < 5; i++) {
            List<City> route = decode(result.population().get(i).genotype());
            assertThat(route).containsExactlyInAnyOrderElementsOf(cities);
            assertThat(tour(route)).isLessThan(0.6 * tour(decode(parents.get(i).genotype())));
        }
    }

    @Test
    void leavesAnOptimalTourItsFitness() {
        ISeq<City> cities = ISeq.of(
                circle(30).stream().sorted(Comparator.comparingInt(City::id)).toList());
        var optimal = Phenotype.of(encode(cities, IntStream.range(0, 30).toArray()), 1, perimeter(30));
        var result = linKernighan(DISTANCES).alter(ISeq.of(optimal), 2);
        assertThat(result.population().get(0)).isSameAs(optimal);
        assertThat(result.alterations()).isZero();
    }

    @Test
    void survivesAlterersThatRepeatGenes() {
        var engine = shortestTour(circle(30))
                .alterers(new Mutator<>(0.3), linKernighan(DISTANCES))
                .build();
        var results = engine.stream().limit(3).toList();
        assertThat(results.get(0).invalidCount()).isPositive();
        assertThat(results.get(2).bestFitness()).isCloseTo(perimeter(30), within(1e-6));
    }

    @Test
    void servesOneChromosomeOfSeveralThroughPartialAlterer() {
        var genotype = Genotype.of(PermutationChromosome.of(scattered(5, 1)), PermutationChromosome.of(circle(25)));
        var parents = ISeq.of(Phenotype.<EnumGene<City>, Double>of(genotype, 1));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> linKernighan(DISTANCES).alter(parents, 1))
                .withMessageContainingAll("2 chromosomes", "PartialAlterer");

        var child = PartialAlterer.of(linKernighan(DISTANCES), 1)
                .alter(parents, 1)
                .population()
                .get(0)
                .genotype();
        assertThat(child.get(0)).isSameAs(genotype.get(0));
        assertThat(tour(decode(Genotype.of(child.get(1))))).isCloseTo(perimeter(25), within(1e-6));
    }

    @Test
    void allelesMayEqualEachOther() {
        ISeq<City> twice = circle(10).append(circle(10));
        var child = linKernighan(Distances.ofPoints(City::x, City::y))
                .alter(population(twice, 1), 1)
                .population()
                .get(0);
        assertThat(child.isValid()).isTrue();
        assertThat(tour(decode(child.genotype()))).isCloseTo(perimeter(10), within(1e-6));
    }

    @Test
    void followsAChangeOfAlleles() {
        var alterer = linKernighan(DISTANCES);
        for (int count : new int[] {10, 15, 10}) {
            var child =
                    alterer.alter(population(circle(count), 1), 1).population().get(0);
            assertThat(tour(decode(child.genotype()))).isCloseTo(perimeter(count), within(1e-6));
        }
    }
}
