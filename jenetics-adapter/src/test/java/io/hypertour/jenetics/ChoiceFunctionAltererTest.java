package io.hypertour.jenetics;

import static io.hypertour.jenetics.Fixtures.builder;
import static io.hypertour.jenetics.Fixtures.circle;
import static io.hypertour.jenetics.Fixtures.decode;
import static io.hypertour.jenetics.Fixtures.encode;
import static io.hypertour.jenetics.Fixtures.perimeter;
import static io.hypertour.jenetics.Fixtures.population;
import static io.hypertour.jenetics.Fixtures.tour;
import static io.jenetics.engine.EvolutionResult.toBestPhenotype;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.hypertour.jenetics.Fixtures.City;
import io.hypertour.operator.Heuristic;
import io.hypertour.operator.Operator;
import io.hypertour.selection.Selection;
import io.hypertour.selection.Usage;
import io.jenetics.Alterer;
import io.jenetics.AltererResult;
import io.jenetics.EnumGene;
import io.jenetics.Genotype;
import io.jenetics.Mutator;
import io.jenetics.Optimize;
import io.jenetics.PartiallyMatchedCrossover;
import io.jenetics.Phenotype;
import io.jenetics.SwapMutator;
import io.jenetics.engine.RetryConstraint;
import io.jenetics.util.ISeq;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ChoiceFunctionAltererTest extends SeededTest {

    private final ISeq<City> cities = circle(20);

    private static double length(Genotype<EnumGene<City>> genotype) {
        return tour(decode(genotype));
    }

    private static long selections(Usage usage) {
        return IntStream.range(0, usage.names().size())
                .mapToLong(usage::selections)
                .sum();
    }

    @Test
    void aloneItFindsTheOptimumAndTheEngineEvaluatesNoChildAgain() {
        AtomicInteger byEngine = new AtomicInteger();
        var choice = ChoiceFunctionAlterer.of(ChoiceFunctionAltererTest::length, Optimize.MINIMUM);
        var engine = builder(cities, (List<City> route) -> {
                    byEngine.incrementAndGet();
                    return tour(route);
                })
                .minimizing()
                .maximalPhenotypeAge(1000)
                .alterers(choice)
                .build();
        assertThat(engine.stream().limit(400).collect(toBestPhenotype()).fitness())
                .isCloseTo(perimeter(20), within(1e-6));
        assertThat(byEngine).hasValue(engine.populationSize());
        assertThat(choice.usage().names())
                .containsExactlyElementsOf(
                        Heuristic.ten().stream().map(Operator::name).toList());
        assertThat(selections(choice.usage())).isEqualTo(400L * engine.offspringSize());
    }

    @ParameterizedTest
    @EnumSource(Optimize.class)
    void learnsFromTheFitnessInItsDirection(Optimize optimize) {
        ISeq<Integer> numbers = IntStream.range(0, 60).boxed().collect(ISeq.toISeq());
        Function<Genotype<EnumGene<Integer>>, Integer> sortedness = genotype -> IntStream.range(0, 60)
                .map(i -> i * genotype.chromosome().get(i).allele())
                .sum();
        var choice = ChoiceFunctionAlterer.of(sortedness, optimize)
                .among(List.of(orderingOnePair(numbers, 1), orderingOnePair(numbers, -1)));
        choice.alter(population(numbers, 400).map(individual -> Phenotype.of(individual.genotype(), 1)), 1);
        int helpful = optimize == Optimize.MAXIMUM ? 0 : 1;
        assertThat(choice.usage().share(helpful)).isGreaterThan(0.9);
        assertThat(choice.usage().improvements(1 - helpful)).isZero();
    }

    /** Puts the first adjacent pair that is out of order in ascending (1) or descending (-1) order. */
    private static Alterer<EnumGene<Integer>, Integer> orderingOnePair(ISeq<Integer> numbers, int sign) {
        return (individuals, generation) -> new AltererResult<>(
                individuals
                        .map(individual -> {
                            int[] order = decode(individual.genotype()).stream()
                                    .mapToInt(Integer::intValue)
                                    .toArray();
                            int at = IntStream.range(1, order.length)
                                    .filter(i -> sign * order[i - 1] > sign * order[i])
                                    .findFirst()
                                    .orElse(1);
                            int moved = order[at];
                            order[at] = order[at - 1];
                            order[at - 1] = moved;
                            return Phenotype.<EnumGene<Integer>, Integer>of(encode(numbers, order), generation);
                        })
                        .asISeq(),
                individuals.length());
    }

    @Test
    void choosesAmongJeneticsOwnAlterersAndNeverReturnsAWorseOrBrokenChild() {
        var choice = ChoiceFunctionAlterer.of(ChoiceFunctionAltererTest::length, Optimize.MINIMUM)
                .among(List.of(new PartiallyMatchedCrossover<>(1), new SwapMutator<>(0.5), new Mutator<>(1)))
                .withSelection(Selection.random());
        var parents = population(cities, 201);
        var children = choice.alter(parents, 1).population();
        for (int i = 0; i < parents.length(); i++) {
            assertThat(children.get(i).isValid()).isTrue();
            assertThat(children.get(i).fitness())
                    .isEqualTo(length(children.get(i).genotype()))
                    .isLessThanOrEqualTo(length(parents.get(i).genotype()));
        }
        assertThat(choice.usage().improvements(0)).isPositive();
        assertThat(choice.usage().improvements(1)).isPositive();
        assertThat(choice.usage().improvements(2)).isZero();
    }

    @Test
    void takesTheConstraintFromAnEngineAndKeepsForbiddenToursFromTheFitness() {
        Predicate<List<City>> allowed = route -> route.get(0).id() % 2 == 0;
        var engine = builder(cities, (List<City> route) -> {
                    assertThat(allowed).accepts(route);
                    return tour(route);
                })
                .minimizing()
                .constraint(RetryConstraint.of(individual -> allowed.test(decode(individual.genotype()))))
                .build();
        var result = ChoiceFunctionAlterer.of(engine).alter(population(cities, 200), 1);
        assertThat(result.alterations()).isPositive();
        assertThat(result.population())
                .allMatch(child -> child.isEvaluated() == allowed.test(decode(child.genotype())));
    }

    @Test
    void takesAFitnessThatIsNoNumber() {
        var plain = builder(cities, (List<City> route) -> Duration.ofMillis(Math.round(tour(route))))
                .minimizing();
        var best = plain.alterers(ChoiceFunctionAlterer.of(plain.build())).build().stream()
                .limit(600)
                .collect(toBestPhenotype());
        assertThat(best.fitness()).isEqualTo(Duration.ofMillis(Math.round(perimeter(20))));
    }

    @Test
    void refusesNaNAndAnEmptyChoice() {
        var choice = ChoiceFunctionAlterer.<EnumGene<City>, Double>of(genotype -> Double.NaN, Optimize.MINIMUM);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> choice.alter(population(cities, 2), 1))
                .withMessageContainingAll("NaN", "Maybe");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> choice.among(List.of()))
                .withMessageContaining("empty");
    }
}
