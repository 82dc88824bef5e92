package io.hypertour.jenetics;

import static io.hypertour.jenetics.Fixtures.DISTANCES;
import static io.hypertour.jenetics.Fixtures.builder;
import static io.hypertour.jenetics.Fixtures.circle;
import static io.hypertour.jenetics.Fixtures.decode;
import static io.hypertour.jenetics.Fixtures.encode;
import static io.hypertour.jenetics.Fixtures.population;
import static io.hypertour.jenetics.Fixtures.scattered;
import static io.hypertour.jenetics.Fixtures.seeded;
import static io.hypertour.jenetics.Fixtures.shortestTour;
import static io.hypertour.jenetics.Fixtures.tour;
import static io.jenetics.engine.EvolutionResult.toBestPhenotype;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hypertour.algorithm.Algorithms;
import io.hypertour.algorithm.Budget;
import io.hypertour.jenetics.Fixtures.City;
import io.hypertour.localsearch.LocalSearch;
import io.jenetics.EnumGene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import io.jenetics.engine.Constraint;
import io.jenetics.engine.Engine;
import io.jenetics.engine.EvolutionInterceptor;
import io.jenetics.engine.EvolutionResult;
import io.jenetics.engine.EvolutionStart;
import io.jenetics.engine.FitnessNullifier;
import io.jenetics.engine.RetryConstraint;
import io.jenetics.util.Factory;
import io.jenetics.util.ISeq;
import io.jenetics.util.RandomRegistry;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What an engine promises about its constraint, direction, factory, interceptor and builder. */
class EngineContractTest extends SeededTest {

    private final ISeq<City> cities = scattered(40, 2);

    /** City 2i comes before city 2i + 1, which one random tour in a million obeys. */
    private static boolean keepsPrecedences(Phenotype<EnumGene<City>, Double> individual) {
        List<Integer> ids = decode(individual.genotype()).stream().map(City::id).toList();
        return IntStream.range(0, 20).allMatch(i -> ids.indexOf(2 * i) < ids.indexOf(2 * i + 1));
    }

    /** An allowed tour that always goes to the farthest city. */
    private Genotype<EnumGene<City>> longAllowedTour() {
        List<Integer> order = new ArrayList<>(List.of(0));
        while (order.size() < 40) {
            City last = cities.get(order.get(order.size() - 1));
            order.add(IntStream.range(0, 40)
                    .boxed()
                    .filter(id -> !order.contains(id) && (id % 2 == 0 || order.contains(id - 1)))
                    .max(Comparator.comparing(id -> last.distanceTo(cities.get(id))))
                    .orElseThrow());
        }
        return encode(cities, order.stream().mapToInt(id -> id).toArray());
    }

    @ParameterizedTest
    @CsvSource({"SETUP, true", "SETUP, false", "AUTO, true", "AUTO, false", "MCF_ABC, false"})
    void improvesTheOnlyAllowedStartAndShowsNothingForbidden(Host host, boolean guided) {
        var start = longAllowedTour();
        var own = shortestTour(cities).constraint(RetryConstraint.of(EngineContractTest::keepsPrecedences));
        var results = host.over(own, guided ? DISTANCES : null).stream(List.of(start))
                .limit(host == Host.MCF_ABC ? 300 : 12)
                .toList();
        assertThat(results).allMatch(result -> result.population().forAll(EngineContractTest::keepsPrecedences));
        assertThat(results.get(results.size() - 1).bestFitness()).isLessThan(tour(decode(start)) / 2);
    }

    @Test
    void aConstraintAfterTheSetupAlsoKeepsTheOnlyAllowedStart() {
        var start = longAllowedTour();
        var engine = shortestTour(cities)
                .setup(MemeticSetup.minimizing(DISTANCES))
                .constraint(RetryConstraint.of(EngineContractTest::keepsPrecedences))
                .build();
        var results = engine.stream(List.of(start)).limit(12).toList();
        assertThat(results).allMatch(result -> result.population().forAll(EngineContractTest::keepsPrecedences));
        assertThat(results.get(11).bestFitness()).isLessThan(tour(decode(start)) / 2);
    }

    private static List<List<City>> bestTours(Engine<EnumGene<City>, Double> engine) {
        return seeded(
                3,
                () -> engine.stream()
                        .limit(5)
                        .map(result -> decode(result.bestPhenotype().genotype()))
                        .toList());
    }

    @Test
    void aBuilderThatIsChangedAfterBuildLeavesTheEngineAlone() {
        var untouched = shortestTour(cities).setup(MemeticSetup.minimizing()).build();
        var builder = shortestTour(cities).setup(MemeticSetup.minimizing());
        var first = builder.build();
        AtomicInteger asked = new AtomicInteger();
        Constraint<EnumGene<City>, Double> earlier = builder.constraint();
        Predicate<Phenotype<EnumGene<City>, Double>> homeFirst = individual -> {
            asked.incrementAndGet();
            return earlier.test(individual) && individual.genotype().gene().alleleIndex() == 0;
        };
        var second = builder.constraint(RetryConstraint.of(homeFirst, 1000)).build();
        builder.maximizing().populationSize(50);

        assertThat(bestTours(first)).isEqualTo(bestTours(untouched));
        assertThat(asked).hasValue(0);
        assertThat(bestTours(second)).allMatch(route -> route.get(0).id() == 0);
    }

    @Test
    void refusesAMaximisingSetupOnAMinimisingBuilder() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> shortestTour(cities).setup(MemeticSetup.maximizing()))
                .withMessageContainingAll("MINIMUM", "MAXIMUM", "Maybe");
    }

    @Test
    void refusesADirectionUnderWhichLongerToursAreBetter() {
        var inverse = builder(cities, (List<City> route) -> 1 / tour(route))
                .maximizing()
                .setup(MemeticSetup.minimizing(DISTANCES))
                .build();
        assertThatThrownBy(() -> inverse.stream().findFirst()).hasMessageContainingAll("rises", "Maybe use maximizing");
    }

    @ParameterizedTest
    @EnumSource(names = {"SETUP", "AUTO"})
    void maximisesALengthWithAWarning(Host host) {
        List<String> warnings = new ArrayList<>();
        Logger logger = Logger.getLogger("io.hypertour.jenetics");
        logger.setFilter(record -> !warnings.add(record.getMessage()));
        try {
            ISeq<City> ring = circle(11);
            double longest = 11 * 2000 * Math.sin(5 * Math.PI / 11);
            host.reaches(longest, builder(ring, Fixtures::tour).maximizing(), DISTANCES);
        } finally {
            logger.setFilter(null);
        }
        assertThat(warnings).singleElement().asString().contains("seeks the longest", "Maybe use minimizing");
    }

    @ParameterizedTest
    @EnumSource(names = {"SETUP", "AUTO"})
    void seeksTheLongestTourIfMinimizingWasSaid(Host host) {
        var own = builder(cities, (List<City> route) -> -tour(route)).minimizing();
        assertThat(-host.over(own, DISTANCES).stream()
                        .limit(12)
                        .collect(toBestPhenotype())
                        .fitness())
                .isGreaterThan(0.95 * tour(decode(longAllowedTour())));
    }

    @ParameterizedTest
    @EnumSource(Host.class)
    void startsFromTheToursOfTheGenotypeFactory(Host host) {
        var promised = encode(cities, IntStream.range(0, 40).toArray());
        Function<Genotype<EnumGene<City>>, Double> fitness =
                genotype -> decode(genotype).equals(cities.asList()) ? 0 : tour(decode(genotype));
        Factory<Genotype<EnumGene<City>>> factory =
                () -> RandomRegistry.random().nextInt(4) > 0 ? promised : promised.newInstance();
        var own = Engine.builder(fitness, factory).minimizing().executor(Runnable::run);
        assertThat(host.over(own, DISTANCES).stream().findFirst().orElseThrow().bestFitness())
                .isZero();
    }

    @ParameterizedTest
    @CsvSource({"SETUP, 12", "AUTO, 12", "MCF_ABC, 600"})
    void followsAFitnessThatAnInterceptorChanges(Host host, int generations) {
        ISeq<City> ring = circle(12);
        AtomicBoolean changed = new AtomicBoolean();
        Function<List<City>, Double> fitness = route -> changed.get()
                ? 1e6
                        + 1e4
                                * IntStream.range(0, 12)
                                        .filter(i -> route.get(i).id() != i)
                                        .count()
                : tour(route);
        var nullifier = new FitnessNullifier<EnumGene<City>, Double>();
        var engine = host.over(builder(ring, fitness).minimizing().interceptor(nullifier), null);
        var results = engine.stream().iterator();
        for (int generation = 1; generation <= generations; generation++) {
            var result = results.next();
            assertThat(result.population())
                    .allMatch(individual -> individual.fitness().equals(fitness.apply(decode(individual.genotype()))));
            if (generation == 5) {
                changed.set(true);
                nullifier.nullifyFitness();
            }
        }
        assertThat(results.next().bestFitness()).isEqualTo(1e6);
    }

    @ParameterizedTest
    @EnumSource(Host.class)
    void keepsAnIndividualThatTheInterceptorBringsIn(Host host) {
        var promised = encode(cities, IntStream.range(0, 40).toArray());
        var own = builder(cities, (List<City> route) -> route.equals(cities.asList()) ? 0 : tour(route))
                .minimizing()
                .interceptor(EvolutionInterceptor.ofAfter(result -> result.generation() != 2
                        ? result
                        : EvolutionResult.of(
                                result.optimize(),
                                result.population().append(List.of(Phenotype.of(promised, 2))),
                                2,
                                result.durations(),
                                0,
                                0,
                                0)));
        assertThat(host.over(own, null).stream().limit(4).map(result -> result.bestFitness() == 0))
                .containsExactly(false, true, true, true);
    }

    @Test
    void aRestartAfterAChangeKeepsToTheBudget() {
        var own = shortestTour(cities)
                .interceptor(EvolutionInterceptor.ofBefore(start ->
                        EvolutionStart.of(start.population().map(Phenotype::nullifyFitness), start.generation())));
        var engine = AlgorithmEngine.of(own.build(), Algorithms.mcfAbc()).withBudget(Budget.ofIterations(7));
        assertThat(engine.stream().limit(100)).hasSize(7);
    }

    /** Its array makes it equal to nothing but itself. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Site(double[] place) implements Serializable {}

    @ParameterizedTest
    @EnumSource(Host.class)
    void resumesFromASerialisedResultWhoseAllelesHaveNoEquals(Host host) throws Exception {
        ISeq<double[]> points = cities.map(city -> new double[] {city.x(), city.y()});
        resume(host, points, point -> point);
        resume(host, points.map(Site::new), Site::place);
    }

    private static <A> void resume(Host host, ISeq<A> alleles, Function<A, double[]> place) throws Exception {
        Function<A, City> city = allele -> new City(0, place.apply(allele)[0], place.apply(allele)[1]);
        Function<List<A>, Double> length =
                route -> tour(route.stream().map(city).toList());
        Distances<A> distances = Distances.<A>of((a, b) -> city.apply(a).distanceTo(city.apply(b)))
                .startingAt(alleles.get(3));
        for (Distances<A> given : Arrays.asList(distances, null)) {
            var engine = host.over(builder(alleles, length).minimizing(), given);
            var saved = copy(engine.stream().skip(1).findFirst().orElseThrow());
            var resumed = engine.stream(saved).limit(2).collect(toBestPhenotype());
            assertThat(resumed.fitness())
                    .isLessThanOrEqualTo(saved.bestFitness())
                    .isEqualTo(length.apply(decode(resumed.genotype())));
            var alterer = new LocalSearchAlterer<A, Double>(LocalSearch.twoOpt(), distances, 1);
            var mixed = saved.population().subSeq(0, 1).append(population(alleles, 1));
            assertThat(alterer.alter(mixed, 2).alterations()).isPositive();
        }
    }

    @SuppressWarnings({"unchecked", "BanSerializableRead"})
    private static <T> T copy(T original) throws IOException, ClassNotFoundException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(original);
        }
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
            return (T) in.readObject();
        }
    }

    @Test
    void stillRefusesSerialisableAllelesThatDiffer() {
        ISeq<Site> sites = cities.map(city -> new Site(new double[] {city.x(), city.y()}));
        var engine =
                Host.AUTO.over(builder(sites, (List<Site> route) -> route.get(0).place()[0]), null);
        assertThatIllegalArgumentException()
                .isThrownBy(
                        () -> engine.stream(population(sites.copy().reverse().toISeq(), 1))
                                .findFirst())
                .withMessageContaining("other valid alleles");
    }
}
