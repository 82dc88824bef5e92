package io.hypertour.jenetics;

import static io.hypertour.jenetics.Fixtures.DISTANCES;
import static io.hypertour.jenetics.Fixtures.bruteForce;
import static io.hypertour.jenetics.Fixtures.builder;
import static io.hypertour.jenetics.Fixtures.circle;
import static io.hypertour.jenetics.Fixtures.decode;
import static io.hypertour.jenetics.Fixtures.path;
import static io.hypertour.jenetics.Fixtures.perimeter;
import static io.hypertour.jenetics.Fixtures.scattered;
import static io.hypertour.jenetics.Fixtures.tour;
import static io.jenetics.engine.EvolutionResult.toBestPhenotype;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.hypertour.jenetics.Fixtures.City;
import io.jenetics.AnyChromosome;
import io.jenetics.BitChromosome;
import io.jenetics.CharacterChromosome;
import io.jenetics.Chromosome;
import io.jenetics.DoubleChromosome;
import io.jenetics.EliteSelector;
import io.jenetics.EnumGene;
import io.jenetics.Genotype;
import io.jenetics.IntegerChromosome;
import io.jenetics.PermutationChromosome;
import io.jenetics.Phenotype;
import io.jenetics.engine.Codecs;
import io.jenetics.engine.Engine;
import io.jenetics.ext.moea.Vec;
import io.jenetics.util.ISeq;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Genotypes and fitness types beyond one permutation and one number. */
class GenotypeShapesTest extends SeededTest {

    /** Jenetics' types allow one kind of gene, so its users cast. */
    @SuppressWarnings("unchecked")
    private static Genotype<EnumGene<City>> mixed(Chromosome<?>... chromosomes) {
        return Genotype.of(Stream.of(chromosomes)
                .map(chromosome -> (Chromosome<EnumGene<City>>) chromosome)
                .toList());
    }

    private static Object allele(Genotype<?> genotype, int chromosome, int gene) {
        return genotype.get(chromosome).get(gene).allele();
    }

    private static double integersAndTour(Genotype<EnumGene<City>> genotype) {
        return tour(decode(Genotype.of(genotype.get(1))))
                + 100
                        * IntStream.range(0, 4)
                                .map(i -> Math.abs((Integer) allele(genotype, 0, i) - 7 * i))
                                .sum();
    }

    private static Engine.Builder<EnumGene<City>, Double> integersBesideATour() {
        var genotype = mixed(IntegerChromosome.of(-5, 22, 4), PermutationChromosome.of(circle(9)));
        return Engine.builder(GenotypeShapesTest::integersAndTour, genotype)
                .minimizing()
                .executor(Runnable::run);
    }

    @Test
    void theSetupSearchesIntegersBesideAPermutation() {
        var results =
                Host.SETUP.over(integersBesideATour(), null).stream().limit(14).toList();
        assertThat(results)
                .allMatch(result -> result.population()
                        .forAll(each -> each.isValid() && each.fitness() == integersAndTour(each.genotype())));
        assertThat(results.get(13).bestFitness()).isCloseTo(perimeter(9), within(1e-6));
    }

    @Test
    void theSetupSearchesRealsBitsAndCharactersToo() {
        var genotype = mixed(
                PermutationChromosome.of(circle(6)),
                DoubleChromosome.of(-1, 1),
                BitChromosome.of(5),
                CharacterChromosome.of(1));
        Function<Genotype<EnumGene<City>>, Double> fitness = tried -> tour(decode(tried))
                + 1000 * Math.abs((Double) allele(tried, 1, 0) - 0.3)
                + 100
                        * IntStream.range(0, 5)
                                .filter(i -> (Boolean) allele(tried, 2, i))
                                .count()
                + (allele(tried, 3, 0).equals('k') ? 0 : 100);
        var own = Engine.builder(fitness, genotype).minimizing().executor(Runnable::run);
        var best = Host.SETUP.over(own, null).stream().limit(18).collect(toBestPhenotype());
        assertThat(best.fitness()).isEqualTo(fitness.apply(best.genotype())).isCloseTo(perimeter(6), within(5.0));
    }

    @Test
    void theChoiceFunctionChangesIntegersBesideAPermutation() {
        var own = integersBesideATour().populationSize(4).survivorsSelector(new EliteSelector<>());
        var engine = own.alterers(ChoiceFunctionAlterer.of(own.build())).build();
        assertThat(engine.stream().limit(4_000).collect(toBestPhenotype()).fitness())
                .isLessThan(perimeter(9) + 201);
    }

    @ParameterizedTest
    @EnumSource(Host.class)
    void whatCannotServeAnotherChromosomeSaysSo(Host host) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> host.over(integersBesideATour(), DISTANCES))
                .withMessageContainingAll("2 chromosomes", "Maybe");
        var onlyIntegers = Engine.builder(GenotypeShapesTest::integersAndTour, mixed(IntegerChromosome.of(0, 9, 4)));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> host.over(onlyIntegers, null))
                .withMessageContainingAll("IntegerChromosome", "Maybe");
    }

    @Test
    void theSetupRefusesGenesThatItCannotNumber() {
        var genotype = mixed(PermutationChromosome.of(circle(6)), AnyChromosome.of(Object::new));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Host.SETUP.over(Engine.builder(GenotypeShapesTest::integersAndTour, genotype), null))
                .withMessageContainingAll("AnyGene", "ChoiceFunctionAlterer");
    }

    @Test
    void theChoiceFunctionExchangesTheMembersOfASubset() {
        var codec = Codecs.ofSubSet(IntStream.range(0, 60).boxed().collect(ISeq.toISeq()), 5);
        Function<ISeq<Integer>, Integer> sum =
                members -> members.stream().mapToInt(i -> i).sum();
        var own = Engine.builder(sum, codec)
                .populationSize(6)
                .survivorsSelector(new EliteSelector<>())
                .maximalPhenotypeAge(Long.MAX_VALUE)
                .executor(Runnable::run);
        var choice = ChoiceFunctionAlterer.of(own.build());
        var best = own.alterers(choice).build().stream().limit(3_000).collect(toBestPhenotype());
        assertThat(codec.decode(best.genotype())).containsExactlyInAnyOrder(55, 56, 57, 58, 59);
        assertThat(choice.usage().names()).hasSize(11).endsWith("exchange");
    }

    @Test
    void theSetupSearchesUnderAFitnessThatIsNoNumber() {
        var own = builder(circle(20), (List<City> route) -> Duration.ofMillis(Math.round(tour(route))))
                .minimizing();
        assertThat(Host.SETUP.over(own, null).stream()
                        .limit(18)
                        .collect(toBestPhenotype())
                        .fitness())
                .isEqualTo(Duration.ofMillis(Math.round(perimeter(20))));
    }

    /** The length, and the length of the same order on another map. */
    private static Vec<long[]> twoLengths(List<City> route) {
        List<City> elsewhere = route.stream()
                .map(city -> new City(city.id(), city.y() * 7 % 1000, city.x() * 13 % 1000))
                .toList();
        return Vec.of(Math.round(path(route)), Math.round(path(elsewhere)));
    }

    private static Set<List<Long>> front(Stream<Vec<long[]>> values) {
        Set<List<Long>> points =
                values.map(vec -> List.of(vec.data()[0], vec.data()[1])).collect(Collectors.toSet());
        return points.stream()
                .filter(point -> points.stream()
                        .noneMatch(other ->
                                !other.equals(point) && other.get(0) <= point.get(0) && other.get(1) <= point.get(1)))
                .collect(Collectors.toSet());
    }

    @ParameterizedTest
    @CsvSource({"6, true", "6, false", "300, false"})
    void theSetupFindsTheWholeParetoFrontOfAVec(int populationSize, boolean guided) {
        ISeq<City> cities = scattered(7, 4);
        List<Vec<long[]>> all = new ArrayList<>();
        bruteForce(cities, route -> all.add(twoLengths(route)) ? 0 : 1);
        Set<List<Long>> exact = front(all.stream());
        var engine = builder(cities, GenotypeShapesTest::twoLengths)
                .setup(guided ? MemeticSetup.minimizing(DISTANCES) : MemeticSetup.minimizing())
                .populationSize(populationSize)
                .build();
        var last = engine.stream().skip(15).findFirst().orElseThrow();
        assertThat(exact).hasSizeGreaterThan(6);
        assertThat(front(last.population().stream().map(Phenotype::fitness))).isEqualTo(exact);
    }

    @Test
    void aFrontThatGrowsLargeIsThinned() {
        var own = builder(scattered(30, 1), (List<City> route) -> Vec.of(tour(route), -tour(route)));
        var last = Host.SETUP.over(own, null).stream().skip(7).findFirst().orElseThrow();
        assertThat(last.population()).hasSize(103);
    }
}
