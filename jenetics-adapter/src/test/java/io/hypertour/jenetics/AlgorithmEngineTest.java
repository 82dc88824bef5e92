package io.hypertour.jenetics;

import static io.hypertour.jenetics.Fixtures.DISTANCES;
import static io.hypertour.jenetics.Fixtures.builder;
import static io.hypertour.jenetics.Fixtures.circle;
import static io.hypertour.jenetics.Fixtures.decode;
import static io.hypertour.jenetics.Fixtures.perimeter;
import static io.hypertour.jenetics.Fixtures.population;
import static io.hypertour.jenetics.Fixtures.scattered;
import static io.hypertour.jenetics.Fixtures.seeded;
import static io.hypertour.jenetics.Fixtures.shortestTour;
import static io.hypertour.jenetics.Fixtures.tour;
import static io.jenetics.engine.EvolutionResult.toBestEvolutionResult;
import static io.jenetics.engine.EvolutionResult.toBestGenotype;
import static io.jenetics.engine.EvolutionResult.toBestPhenotype;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.hypertour.algorithm.Algorithm;
import io.hypertour.algorithm.Algorithms;
import io.hypertour.algorithm.Budget;
import io.hypertour.algorithm.Solution;
import io.hypertour.algorithm.Task;
import io.hypertour.jenetics.Fixtures.City;
import io.hypertour.problem.Tsp;
import io.hypertour.selection.Usage;
import io.jenetics.DoubleChromosome;
import io.jenetics.DoubleGene;
import io.jenetics.EliteSelector;
import io.jenetics.EnumGene;
import io.jenetics.Genotype;
import io.jenetics.SwapMutator;
import io.jenetics.engine.Engine;
import io.jenetics.engine.EvolutionResult;
import io.jenetics.engine.EvolutionStatistics;
import io.jenetics.engine.Limits;
import io.jenetics.ext.engine.ConcatEngine;
import io.jenetics.ext.engine.CyclicEngine;
import io.jenetics.stat.DoubleMomentStatistics;
import io.jenetics.util.ISeq;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class AlgorithmEngineTest extends SeededTest {

    private final ISeq<City> cities = scattered(40, 3);
    private final Engine<EnumGene<City>, Double> own = shortestTour(cities)
            .survivorsSelector(new EliteSelector<>())
            .alterers(new SwapMutator<>(0.1))
            .build();
    private final Tsp tsp = Tsp.ofPoints(
            cities.stream().mapToDouble(City::x).toArray(),
            cities.stream().mapToDouble(City::y).toArray());

    static List<String> algorithms() {
        return Algorithms.names();
    }

    private AlgorithmEngine<EnumGene<City>, Double> hosting(Algorithm algorithm) {
        return AlgorithmEngine.of(own, algorithm, DISTANCES);
    }

    @ParameterizedTest
    @MethodSource("algorithms")
    void showsValidEvaluatedPopulationsThatNeverLoseTheBest(String name) {
        var results = hosting(Algorithms.named(name)).stream().limit(6).toList();
        assertThat(results).extracting(EvolutionResult::generation).containsExactly(1L, 2L, 3L, 4L, 5L, 6L);
        assertThat(results.stream().map(EvolutionResult::bestFitness).toList())
                .isSortedAccordingTo(Comparator.reverseOrder());
        for (var result : results) {
            assertThat(result.population().get(0).fitness()).isEqualTo(result.bestFitness());
            assertThat(result.population()).allSatisfy(individual -> {
                assertThat(individual.isValid()).isTrue();
                assertThat(individual.fitness()).isEqualTo(tour(decode(individual.genotype())));
            });
        }
    }

    @ParameterizedTest
    @MethodSource("algorithms")
    void aReadyProblemGivesExactlyWhatTheCoreGives(String name) {
        Budget budget = Budget.ofIterations(5);
        var problem = TourProblem.of(tsp);
        var results = seeded(
                9,
                () -> AlgorithmEngine.of(problem, Algorithms.named(name)).withBudget(budget).stream()
                        .toList());
        Solution core = Algorithms.named(name)
                .solve(Task.of(tsp).withSeed(new Random(9).nextLong()).withBudget(budget));
        assertThat(results).hasSize(5);
        assertThat(results.get(4).bestFitness()).isEqualTo(core.cost());
        assertThat(results.get(4).population())
                .allMatch(individual -> individual.fitness().equals(problem.fitness(individual.genotype())));
    }

    @ParameterizedTest
    @MethodSource("algorithms")
    void neverFallsBehindAGivenPopulation(String name) {
        var good = hosting(Algorithms.mcfAbc()).stream().limit(3).collect(toBestPhenotype());
        var start = population(cities, 120).append(List.of(good.nullifyFitness()));
        var result =
                hosting(Algorithms.named(name)).stream(start, 40).findFirst().orElseThrow();
        assertThat(result.generation()).isEqualTo(40);
        assertThat(result.bestFitness()).isLessThanOrEqualTo(good.fitness());
    }

    @Test
    void theSearchItselfStartsFromGivenGenotypes() {
        var good = hosting(Algorithms.mcfAbc()).stream().limit(3).collect(toBestPhenotype());
        var unguided = AlgorithmEngine.of(own, Algorithms.mcfAbc());
        var result = unguided.stream(Collections.nCopies(10, good.genotype()))
                .findFirst()
                .orElseThrow();
        assertThat(result.worstFitness()).isLessThanOrEqualTo(good.fitness() + 1e-6);
    }

    @Test
    void doesNotTrustAFitnessFromAnotherFunction() {
        var start = population(cities, 3).map(individual -> individual.withFitness(0.0));
        var best = hosting(Algorithms.chainedLk()).stream(start).limit(1).collect(toBestPhenotype());
        assertThat(best.fitness()).isEqualTo(tour(decode(best.genotype())));
    }

    @Test
    void anUnchangedMemberKeepsItsPhenotype() {
        var results =
                AlgorithmEngine.of(own, Algorithms.mcfAbc()).stream().limit(150).toList();
        var quiet = IntStream.range(1, 150)
                .filter(i -> results.get(i).alterCount() == 0)
                .findFirst()
                .orElseThrow();
        assertThat(results.get(quiet).population())
                .usingElementComparator((a, b) -> a == b ? 0 : 1)
                .containsExactlyElementsOf(results.get(quiet - 1).population());
    }

    @Test
    void showingThePopulationCostsNoEvaluation() {
        AtomicInteger hosted = new AtomicInteger();
        AtomicInteger core = new AtomicInteger();
        Budget budget = Budget.ofIterations(30);
        var counting = builder(cities, (List<City> route) -> {
                    hosted.incrementAndGet();
                    return tour(route);
                })
                .minimizing()
                .build();
        seeded(
                4,
                () -> AlgorithmEngine.of(counting, Algorithms.mcfAbc()).withBudget(budget).stream()
                        .toList());
        Task task = Task.of(40, order -> {
            core.incrementAndGet();
            return tour(IntStream.of(order).mapToObj(cities::get).toList());
        });
        Algorithms.mcfAbc().solve(task.withSeed(new Random(4).nextLong()).withBudget(budget));
        assertThat(hosted).hasValue(core.get());
    }

    @Test
    void worksWithLimitsStatisticsAndCollectors() {
        EvolutionStatistics<Double, DoubleMomentStatistics> statistics = EvolutionStatistics.ofNumber();
        var engine = hosting(Algorithms.mcfAbc());
        var result = engine.stream()
                .limit(Limits.bySteadyFitness(5))
                .peek(statistics)
                .collect(toBestEvolutionResult());
        assertThat(statistics.evolveDuration().count())
                .isEqualTo(result.totalGenerations())
                .isGreaterThanOrEqualTo(5);
        assertThat(statistics.fitness().min()).isEqualTo(result.bestFitness());
        assertThat(statistics.phenotypeAge().min()).isNotNegative();

        var continued = engine.stream(result).limit(Limits.byFixedGeneration(2)).collect(toBestGenotype());
        assertThat(tour(decode(continued))).isLessThanOrEqualTo(result.bestFitness());
    }

    @Test
    void aStopSignalEndsTheStreamWithItsLastResult() {
        AtomicBoolean stop = new AtomicBoolean();
        var engine = hosting(Algorithms.mcfAbc()).withStop(stop::get);
        assertThat(engine.stream()
                        .peek(result -> stop.set(result.generation() == 3))
                        .toList())
                .hasSize(3);
        assertThat(engine.stream().toList())
                .singleElement()
                .matches(result -> result.bestPhenotype().isValid());
    }

    @Test
    void reportsUsage() {
        List<Usage> reports = new ArrayList<>();
        hosting(Algorithms.mcfAbc()).withUsageListener(reports::add).stream()
                .limit(3)
                .toList();
        assertThat(reports).hasSize(3);
        assertThat(IntStream.range(0, 10).mapToLong(reports.get(2)::selections).sum())
                .isEqualTo(30);
    }

    @Test
    void concatEngineCarriesThePopulationBothWays() {
        var results = ConcatEngine.of(
                        own.limit(3), hosting(Algorithms.mcfAbc()).withBudget(Budget.ofIterations(3)), own.limit(3))
                .stream()
                .toList();
        assertThat(results).hasSize(9);
        assertThat(results.stream().map(EvolutionResult::bestFitness).toList())
                .isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(results.get(8).bestFitness()).isLessThan(results.get(2).bestFitness() / 2);
        assertThat(results.get(8).population().length()).isEqualTo(own.populationSize());
    }

    @Test
    void cyclicEngineKeepsTheBestOverManyRounds() {
        var cycle = CyclicEngine.of(AlgorithmEngine.of(own, Algorithms.mcfFfa()).limit(2), own.limit(2));
        var best = cycle.stream().limit(40).map(EvolutionResult::bestFitness).toList();
        assertThat(best).hasSize(40).isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(best.get(39)).isLessThan(best.get(3));
    }

    @Test
    void aeoRunsOnAUsersRandomKeys() {
        ISeq<City> ring = circle(10);
        Function<Genotype<DoubleGene>, Double> length = keys -> tour(IntStream.range(0, 10)
                .boxed()
                .sorted(Comparator.comparing(city -> keys.chromosome().get(city).allele()))
                .map(ring::get)
                .toList());
        var keyed = Engine.builder(length, DoubleChromosome.of(5, 6, 10))
                .minimizing()
                .executor(Runnable::run)
                .survivorsSelector(new EliteSelector<>())
                .build();
        Tsp distances = Tsp.of(10, (a, b) -> ring.get(a).distanceTo(ring.get(b)));
        var aeo =
                AlgorithmEngine.ofRandomKeys(keyed, Algorithms.aeo(), distances).withBudget(Budget.ofIterations(30));
        var results =
                ConcatEngine.of(keyed.limit(2), aeo, keyed.limit(2)).stream().toList();
        assertThat(results)
                .allSatisfy(result -> assertThat(result.population())
                        .allMatch(individual -> individual.isValid()
                                && individual.fitness().equals(length.apply(individual.genotype()))));
        assertThat(results.get(33).bestFitness()).isCloseTo(perimeter(10), within(1e-6));

        var unguided = AlgorithmEngine.ofRandomKeys(keyed, Algorithms.mcfAbc()).stream()
                .limit(300)
                .collect(toBestPhenotype());
        assertThat(unguided.fitness()).isCloseTo(perimeter(10), within(1e-6));
    }
}
