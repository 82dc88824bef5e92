package io.hypertour.jenetics;

import static io.hypertour.jenetics.Fixtures.DISTANCES;
import static io.hypertour.jenetics.Fixtures.builder;
import static io.hypertour.jenetics.Fixtures.decode;
import static io.hypertour.jenetics.Fixtures.encode;
import static io.hypertour.jenetics.Fixtures.population;
import static io.hypertour.jenetics.Fixtures.scattered;
import static io.hypertour.jenetics.Fixtures.shortestTour;
import static io.hypertour.jenetics.Fixtures.tour;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hypertour.algorithm.Algorithms;
import io.hypertour.jenetics.Fixtures.City;
import io.hypertour.localsearch.LocalSearch;
import io.hypertour.problem.Tsp;
import io.jenetics.DoubleChromosome;
import io.jenetics.DoubleGene;
import io.jenetics.EnumGene;
import io.jenetics.Genotype;
import io.jenetics.PermutationChromosome;
import io.jenetics.engine.Engine;
import io.jenetics.engine.RetryConstraint;
import io.jenetics.util.ISeq;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RefusalTest extends SeededTest {

    private final ISeq<City> cities = scattered(8, 1);

    private static Engine.Builder<EnumGene<City>, Double> engineOf(Genotype<EnumGene<City>> genotype) {
        return Engine.builder((Genotype<EnumGene<City>> tried) -> tour(decode(tried)), genotype)
                .executor(Runnable::run);
    }

    @ParameterizedTest
    @EnumSource(Host.class)
    void severalChromosomes(Host host) {
        var engine = engineOf(Genotype.of(PermutationChromosome.of(cities), 3));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> host.over(engine, DISTANCES))
                .withMessageContainingAll("3 chromosomes", "Maybe");
    }

    @ParameterizedTest
    @EnumSource(Host.class)
    void aSubset(Host host) {
        for (Distances<City> distances : Arrays.asList(DISTANCES, null)) {
            var engine = engineOf(Genotype.of(PermutationChromosome.of(cities, 5)));
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> host.over(engine, distances))
                    .withMessageContainingAll("5 genes for 8", "Maybe");
        }
    }

    @ParameterizedTest
    @EnumSource(Host.class)
    void aNegativeDistance(Host host) {
        Distances<City> signed = Distances.of((City from, City to) -> to.x() - from.x());
        assertThatIllegalArgumentException()
                .isThrownBy(() -> host.over(shortestTour(cities), signed))
                .withMessageContainingAll("City[id=", "negative", "Maybe");
    }

    @ParameterizedTest
    @EnumSource(Host.class)
    void aNaNFitness(Host host) {
        var engine = host.over(builder(cities, (List<City> route) -> Double.NaN), DISTANCES);
        assertThatThrownBy(() -> engine.stream().findFirst()).hasMessageContainingAll("NaN", "Maybe");
    }

    @Test
    void aStartWithRepeatedGenesOrOtherAlleles() {
        var engine = AlgorithmEngine.of(shortestTour(cities).build(), Algorithms.chainedLk(), DISTANCES);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> engine.stream(List.of(encode(cities, 0, 1, 2, 3, 4, 5, 6, 2)))
                        .findFirst())
                .withMessageContainingAll("City[id=2", "repeated at position 7", "Maybe");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> engine.stream(population(scattered(8, 2), 1)).findFirst())
                .withMessageContainingAll("other valid alleles", "Maybe");
    }

    @Test
    void aFixedStopThatIsNoAllele() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Host.SETUP.over(shortestTour(cities), DISTANCES.startingAt(new City(99, 0, 0))))
                .withMessageContainingAll("City[id=99", "fromDepot");
    }

    @Test
    void aTspOfAnotherSize() {
        Distances<City> other = Distances.of(Tsp.ofPoints(new double[3], new double[3]));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Host.SETUP.over(shortestTour(cities), other))
                .withMessageContainingAll("3 cities", "8 stops");
    }

    @Test
    void anAlgorithmThatNeedsDistancesWithoutThem() {
        var engine = AlgorithmEngine.of(shortestTour(cities).build(), Algorithms.chainedLk());
        assertThatIllegalArgumentException()
                .isThrownBy(() -> engine.stream().findFirst())
                .withMessageContaining("distances");
    }

    @Test
    void aFitnessThatIsNoNumberForAnAlgorithm() {
        var engine = Host.MCF_ABC.over(builder(cities, (List<City> route) -> route.toString()), null);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> engine.stream().findFirst())
                .withMessageContainingAll("java.lang.String", "MemeticSetup");
    }

    @Test
    void aDirectionThatContradictsTheSetup() {
        var engine = shortestTour(cities)
                .setup(MemeticSetup.minimizing(DISTANCES))
                .maximizing()
                .build();
        assertThatThrownBy(() -> engine.stream().findFirst()).hasMessageContainingAll("MAXIMUM", "MINIMUM", "Maybe");
    }

    @Test
    void aLocalSearchWithoutDistances() {
        assertThatThrownBy(() -> MemeticSetup.<City, Double>minimizing().withLocalSearch(LocalSearch.twoOpt()))
                .hasMessageContaining("needs distances");
    }

    @Test
    void aConstraintThatReplacesTheFixedStopsOfTheSetup() {
        var setup = MemeticSetup.<City, Double>minimizing(DISTANCES.startingAt(cities.get(2)));
        var rule = RetryConstraint.<EnumGene<City>, Double>of(Genotype.of(PermutationChromosome.of(cities)));
        var late = shortestTour(cities).setup(setup).constraint(rule).build();
        assertThatThrownBy(() -> late.stream().findFirst()).hasMessageContainingAll("fixed stops", "before setup");

        var early = shortestTour(cities).constraint(rule).setup(setup).build();
        assertThat(early.stream().findFirst().orElseThrow().genotypes())
                .allMatch(genotype -> genotype.gene().allele().equals(cities.get(2)));
    }

    @Test
    void aRouteThatEndsAtItsStart() {
        City depot = new City(99, 0, 0);
        for (Distances<City> distances : List.of(
                DISTANCES.startingAt(cities.get(1)).endingAt(cities.get(1)),
                DISTANCES.fromDepot(depot).endingAt(depot))) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> Host.SETUP.over(shortestTour(cities), distances))
                    .withMessageContainingAll("City[id=", "leave out endingAt");
        }
    }

    private static AlgorithmEngine<DoubleGene, Double> onKeys(Function<Genotype<DoubleGene>, Double> fitness) {
        var engine = Engine.builder(fitness, DoubleChromosome.of(0, 1, 20))
                .executor(Runnable::run)
                .build();
        return AlgorithmEngine.ofRandomKeys(engine, Algorithms.aeo());
    }

    @Test
    void aFitnessThatReadsTheValuesOfRandomKeysButNotANoisyOne() {
        var selected = onKeys(keys -> (double) keys.chromosome().stream()
                .filter(key -> key.doubleValue() > 0.5)
                .count());
        assertThatIllegalArgumentException()
                .isThrownBy(() -> selected.stream().findFirst())
                .withMessageContainingAll("10.0 and 8.0", "same ascending order", "Maybe");

        Random noise = new Random(1);
        assertThat(onKeys(keys -> noise.nextDouble()).stream().limit(2)).hasSize(2);
    }
}
