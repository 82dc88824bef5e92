package io.hypertour.jenetics;

import static io.hypertour.jenetics.Fixtures.DISTANCES;
import static io.hypertour.jenetics.Fixtures.bruteForce;
import static io.hypertour.jenetics.Fixtures.builder;
import static io.hypertour.jenetics.Fixtures.circle;
import static io.hypertour.jenetics.Fixtures.decode;
import static io.hypertour.jenetics.Fixtures.perimeter;
import static io.hypertour.jenetics.Fixtures.scattered;
import static io.hypertour.jenetics.Fixtures.shortestTour;
import static io.hypertour.jenetics.Fixtures.tour;
import static io.jenetics.engine.EvolutionResult.toBestPhenotype;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.hypertour.construction.Construction;
import io.hypertour.jenetics.Fixtures.City;
import io.hypertour.localsearch.LocalSearch;
import io.jenetics.EliteSelector;
import io.jenetics.EnumGene;
import io.jenetics.Genotype;
import io.jenetics.Optimize;
import io.jenetics.PermutationChromosome;
import io.jenetics.Phenotype;
import io.jenetics.SwapMutator;
import io.jenetics.engine.Engine;
import io.jenetics.engine.EvolutionResult;
import io.jenetics.engine.RetryConstraint;
import io.jenetics.util.ISeq;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MemeticSetupTest extends SeededTest {

    @Test
    void overridesTheDefaultsThatSpoilAPermutationSearch() {
        var engine = builder(scattered(80, 1), Fixtures::tour)
                .setup(MemeticSetup.minimizing(DISTANCES))
                .build();
        var results = engine.stream().limit(100).toList();
        assertThat(engine.optimize()).isEqualTo(Optimize.MINIMUM);
        assertThat(results.stream().map(EvolutionResult::bestFitness).toList())
                .isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(results).allMatch(result -> result.killCount() == 0 && result.invalidCount() == 0);
    }

    @Test
    void findsTheShortestTourOfAGrid() {
        ISeq<City> grid = IntStream.range(0, 196)
                .mapToObj(i -> new City(i, i % 14, i / 14))
                .collect(ISeq.toISeq());
        var engine = builder(grid, Fixtures::tour)
                .setup(MemeticSetup.minimizing(Distances.ofPoints(City::x, City::y)))
                .build();
        assertThat(engine.stream().limit(20).collect(toBestPhenotype()).fitness())
                .isCloseTo(196, within(1e-9));
    }

    @Test
    void seedsFromTheConstructionUnlessTheStartIsShorter() {
        ISeq<City> cities = circle(200);
        var setup = MemeticSetup.<City, Double>minimizing(DISTANCES).withLocalSearch(LocalSearch.none());
        var greedy =
                shortestTour(cities).setup(setup).build().stream().findFirst().orElseThrow();
        assertThat(greedy.bestFitness()).isCloseTo(perimeter(200), within(1e-6));

        var unseeded = shortestTour(cities)
                .setup(setup.withSeeding(Construction.random()))
                .build();
        assertThat(unseeded.stream().findFirst().orElseThrow().bestFitness()).isGreaterThan(2 * perimeter(200));
        assertThat(unseeded.stream(greedy).findFirst().orElseThrow().bestFitness())
                .isCloseTo(perimeter(200), within(1e-6));
    }

    @Test
    void searchesAPopulationThatAnotherEngineEvolved() {
        ISeq<City> cities = circle(150);
        var earlier = shortestTour(cities).alterers(new SwapMutator<>(0.1)).build().stream()
                .skip(5)
                .findFirst()
                .orElseThrow();
        var result = Host.SETUP.over(shortestTour(cities), DISTANCES).stream(earlier)
                .findFirst()
                .orElseThrow();
        assertThat(result.generation()).isEqualTo(6);
        assertThat(result.bestFitness()).isCloseTo(perimeter(150), within(1e-6));
    }

    @Test
    void obeysAConstraintThatIsSetAfterIt() {
        ISeq<City> cities = scattered(7, 3);
        Predicate<List<City>> allowed = route -> route.get(0) == cities.get(0) && route.get(3) == cities.get(1);
        var engine = shortestTour(cities)
                .setup(MemeticSetup.minimizing(DISTANCES))
                .constraint(RetryConstraint.of(individual -> allowed.test(decode(individual.genotype())), 10_000))
                .build();
        var results = engine.stream().limit(20).toList();
        assertThat(results.stream().map(EvolutionResult::bestFitness).toList())
                .isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(results.get(19).bestFitness())
                .isCloseTo(bruteForce(cities, route -> allowed.test(route) ? tour(route) : 1e9), within(1e-6));
    }

    @Test
    void withoutDistancesItTakesSeveralPermutations() {
        var genotype = Genotype.of(PermutationChromosome.of(circle(8)), PermutationChromosome.of(circle(9)));
        Function<Genotype<EnumGene<City>>, Double> both = tried -> tried.stream()
                .mapToDouble(chromosome -> tour(decode(Genotype.of(chromosome))))
                .sum();
        var engine = Engine.builder(both, genotype)
                .executor(Runnable::run)
                .setup(MemeticSetup.minimizing())
                .build();
        assertThat(engine.stream().limit(10).collect(toBestPhenotype()).fitness())
                .isCloseTo(perimeter(8) + perimeter(9), within(1e-6));
    }

    @Test
    void aStoppedGenerationStillHasValidTours() {
        ISeq<City> cities = scattered(300, 1);
        AtomicInteger evaluations = new AtomicInteger();
        var engine = builder(cities, (List<City> route) -> {
                    evaluations.incrementAndGet();
                    return tour(route);
                })
                .setup(MemeticSetup.<City, Double>minimizing(DISTANCES).withStop(() -> true))
                .build();
        assertThat(engine.stream().findFirst().orElseThrow().population()).allMatch(Phenotype::isValid);
        assertThat(evaluations).hasValue(engine.populationSize() + 1);
    }

    @Test
    void seedsStartAnyEngine() {
        var engine = shortestTour(circle(100))
                .survivorsSelector(new EliteSelector<>())
                .alterers(new SwapMutator<>(0.1))
                .build();
        var seeds = DISTANCES.seeds(engine.genotypeFactory(), Construction.nearestNeighbour(), 3);
        assertThat(seeds).hasSize(3);
        assertThat(engine.stream(seeds).findFirst().orElseThrow().bestFitness())
                .isCloseTo(perimeter(100), within(1e-6));
    }
}
