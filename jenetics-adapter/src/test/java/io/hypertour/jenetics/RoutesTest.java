package io.hypertour.jenetics;

import static io.hypertour.jenetics.Fixtures.DISTANCES;
import static io.hypertour.jenetics.Fixtures.bruteForce;
import static io.hypertour.jenetics.Fixtures.builder;
import static io.hypertour.jenetics.Fixtures.decode;
import static io.hypertour.jenetics.Fixtures.encode;
import static io.hypertour.jenetics.Fixtures.scattered;
import static io.hypertour.jenetics.Fixtures.shortestTour;
import static io.jenetics.engine.EvolutionResult.toBestPhenotype;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.hypertour.algorithm.Algorithms;
import io.hypertour.algorithm.Budget;
import io.hypertour.algorithm.Task;
import io.hypertour.jenetics.Fixtures.City;
import io.hypertour.localsearch.LocalSearch;
import io.hypertour.operator.Heuristic;
import io.hypertour.problem.PathEnds;
import io.hypertour.problem.Tsp;
import io.jenetics.Alterer;
import io.jenetics.EliteSelector;
import io.jenetics.EnumGene;
import io.jenetics.Gene;
import io.jenetics.SwapMutator;
import io.jenetics.engine.Engine;
import io.jenetics.engine.EvolutionInterceptor;
import io.jenetics.engine.EvolutionStreamable;
import io.jenetics.engine.RetryConstraint;
import io.jenetics.util.ISeq;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each kind of route through each entry point, with a fitness that knows nothing of the fixed stops. */
class RoutesTest extends SeededTest {

    private static final int FIRST = 2;
    private static final int LAST = 4;
    private static final ISeq<City> MANY = scattered(120, 3);
    private static final Map<Shape, int[]> GOOD = new EnumMap<>(Shape.class);

    enum Shape {
        ROUND_TRIP_FROM(false, true, false),
        OPEN(true, false, false),
        FROM(true, true, false),
        TO(true, false, true),
        FROM_TO(true, true, true);

        private final boolean open;
        private final boolean from;
        private final boolean to;

        Shape(boolean open, boolean from, boolean to) {
            this.open = open;
            this.from = from;
            this.to = to;
        }

        double length(List<City> route) {
            return open ? Fixtures.path(route) : Fixtures.tour(route);
        }

        boolean allows(List<City> route) {
            return (!from || route.get(0).id() == FIRST)
                    && (!to || route.get(route.size() - 1).id() == LAST);
        }

        Distances<City> distances(ISeq<City> cities) {
            Distances<City> distances = open ? DISTANCES.open() : DISTANCES;
            distances = from ? distances.startingAt(cities.get(FIRST)) : distances;
            return to ? distances.endingAt(cities.get(LAST)) : distances;
        }

        Tsp tsp(ISeq<City> cities) {
            PathEnds ends = open ? PathEnds.open() : PathEnds.closed();
            ends = from ? ends.startingAt(FIRST) : ends;
            return Tsp.of(cities.length(), (a, b) -> cities.get(a).distanceTo(cities.get(b)))
                    .withEnds(to ? ends.endingAt(LAST) : ends);
        }
    }

    enum Entry {
        SETUP,
        AUTO,
        MCF_ABC,
        MUTATOR,
        CHOICE_FUNCTION,
        LOCAL_SEARCH,
        CROSSOVER,
        PROBLEM_IN_SETUP,
        PROBLEM_HOSTED,
        PROBLEM_OF_KEYS;

        /** The best route of each generation. */
        Stream<List<City>> routes(Shape shape, ISeq<City> cities, List<int[]> starts) {
            return switch (this) {
                case PROBLEM_IN_SETUP -> {
                    Tsp tsp = shape.tsp(cities);
                    var problem = TourProblem.of(tsp);
                    var builder = Engine.builder(problem).minimizing().executor(Runnable::run);
                    yield routes(problem, Host.SETUP.over(builder, Distances.of(tsp)), cities, starts);
                }
                case PROBLEM_HOSTED -> hosted(TourProblem.of(shape.tsp(cities)), cities, starts);
                case PROBLEM_OF_KEYS -> hosted(TourProblem.ofRandomKeys(shape.tsp(cities)), cities, starts);
                default ->
                    over(builder(cities, shape::length).minimizing(), shape.distances(cities)).stream(starts.stream()
                                    .map(order -> encode(cities, order))
                                    .toList())
                            .map(result -> decode(result.bestPhenotype().genotype()));
            };
        }

        private EvolutionStreamable<EnumGene<City>, Double> over(
                Engine.Builder<EnumGene<City>, Double> builder, Distances<City> distances) {
            return switch (this) {
                case SETUP -> Host.SETUP.over(builder, distances);
                case AUTO -> AlgorithmEngine.of(builder.build(), Algorithms.auto(), distances);
                case MCF_ABC -> Host.MCF_ABC.over(builder, distances);
                default -> {
                    builder.survivorsSelector(new EliteSelector<>()).setup(distances.fixedStops());
                    yield builder.alterers(alterer(builder.build(), distances)).build();
                }
            };
        }

        private Alterer<EnumGene<City>, Double> alterer(
                Engine<EnumGene<City>, Double> engine, Distances<City> distances) {
            Alterer<EnumGene<City>, Double> mutator = new HeuristicMutator<>(Heuristic.RRIS, 0.8);
            return switch (this) {
                case CHOICE_FUNCTION -> ChoiceFunctionAlterer.of(engine);
                case LOCAL_SEARCH -> new LocalSearchAlterer<>(LocalSearch.linKernighan(), distances, 1);
                case CROSSOVER -> mutator.andThen(new EdgeAssemblyCrossover<>(distances, 1));
                default -> mutator;
            };
        }

        private static <G extends Gene<?, G>> Stream<List<City>> hosted(
                TourProblem<G> problem, ISeq<City> cities, List<int[]> starts) {
            return routes(problem, AlgorithmEngine.of(problem, Algorithms.mcfAbc()), cities, starts);
        }

        private static <G extends Gene<?, G>> Stream<List<City>> routes(
                TourProblem<G> problem, EvolutionStreamable<G, Double> engine, ISeq<City> cities, List<int[]> starts) {
            return engine.stream(starts.stream().map(problem.codec()::encode).toList())
                    .map(result ->
                            visit(cities, problem.decode(result.bestPhenotype().genotype())));
        }
    }

    static Stream<Arguments> cases() {
        return Stream.of(Entry.values())
                .flatMap(entry -> Stream.of(Shape.values()).map(shape -> Arguments.of(entry, shape)));
    }

    private static int[] good(Shape shape) {
        return GOOD.computeIfAbsent(
                shape,
                key -> Algorithms.chainedLk()
                        .solve(Task.of(key.tsp(MANY)).withBudget(Budget.ofIterations(8)))
                        .order());
    }

    private static List<City> visit(ISeq<City> cities, int[] order) {
        return IntStream.of(order).mapToObj(cities::get).toList();
    }

    @ParameterizedTest
    @MethodSource("cases")
    void findsWhatBruteForceFinds(Entry entry, Shape shape) {
        ISeq<City> cities = scattered(7, 5);
        double least = bruteForce(cities, route -> shape.allows(route) ? shape.length(route) : 1e9);
        Iterator<List<City>> routes = entry.routes(shape, cities, List.of()).iterator();
        double length = Double.POSITIVE_INFINITY;
        for (int i = 0; i < 3 || (i < 100 && length > least + 1e-3); i++) {
            List<City> route = routes.next();
            assertThat(shape.allows(route)).isTrue();
            length = shape.length(route);
        }
        assertThat(length).isCloseTo(least, within(1e-3));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void isNeverWorseThanTheTourItContinuesFrom(Entry entry, Shape shape) {
        int[] good = good(shape);
        double length = shape.length(visit(MANY, good));
        assertThat(entry.routes(shape, MANY, List.of(good)).limit(2).toList())
                .allMatch(route -> shape.allows(route) && shape.length(route) <= length + 1e-3);
    }

    @Test
    void keepsAStartThatOnlyTheFitnessPrefers() {
        ISeq<City> cities = scattered(30, 1);
        Function<List<City>, Double> asPromised = route -> route.equals(cities.asList()) ? 0 : Fixtures.tour(route);
        var start = List.of(encode(cities, IntStream.range(0, 30).toArray()));
        for (Entry entry : List.of(Entry.SETUP, Entry.AUTO, Entry.MCF_ABC, Entry.CHOICE_FUNCTION)) {
            var engine = entry.over(builder(cities, asPromised).minimizing(), DISTANCES);
            assertThat(engine.stream(start).limit(3).toList()).allMatch(result -> result.bestFitness() == 0);
        }
    }

    @Test
    void aRoundTripThatStartsElsewhereIsTurnedNotLost() {
        int[] good = good(Shape.ROUND_TRIP_FROM);
        int[] turned = IntStream.range(0, 120).map(i -> good[(i + 40) % 120]).toArray();
        for (Entry entry : Entry.values()) {
            List<City> route = entry.routes(Shape.ROUND_TRIP_FROM, MANY, List.of(turned))
                    .findFirst()
                    .orElseThrow();
            assertThat(route).as(entry.name()).startsWith(MANY.get(FIRST));
            assertThat(Fixtures.tour(route)).as(entry.name()).isLessThan(Fixtures.tour(visit(MANY, good)) + 1e-3);
        }
    }

    @Test
    void fixedStopsAddToAConstraintOfYourOwn() {
        ISeq<City> cities = scattered(7, 5);
        var engine = shortestTour(cities)
                .constraint(RetryConstraint.of(
                        individual -> decode(individual.genotype()).indexOf(cities.get(0)) > 3, 1000))
                .setup(DISTANCES.startingAt(cities.get(FIRST)).fixedStops())
                .alterers(new SwapMutator<>(0.5))
                .build();
        List<City> best =
                decode(engine.stream().limit(30).collect(toBestPhenotype()).genotype());
        assertThat(best).startsWith(cities.get(FIRST));
        assertThat(best.indexOf(cities.get(0))).isGreaterThan(3);
    }

    @Test
    void fixedStopsMendTheFirstPopulationAndKeepYourInterceptor() {
        ISeq<City> cities = scattered(7, 5);
        AtomicInteger intercepted = new AtomicInteger();
        var engine = builder(cities, (List<City> route) -> {
                    assertThat(Shape.FROM_TO.allows(route)).isTrue();
                    return Fixtures.path(route);
                })
                .interceptor(EvolutionInterceptor.ofAfter(result -> {
                    intercepted.incrementAndGet();
                    return result;
                }))
                .setup(Shape.FROM_TO.distances(cities).fixedStops())
                .build();
        assertThat(engine.stream().limit(3).toList()).hasSize(3);
        assertThat(intercepted).hasValue(3);
    }

    @Test
    void refusesAStopThatContradictsAnEarlierOne() {
        ISeq<City> cities = scattered(7, 5);
        var builder = shortestTour(cities).setup(MemeticSetup.minimizing(Shape.FROM_TO.distances(cities)));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> builder.setup(MemeticSetup.minimizing(DISTANCES.startingAt(cities.get(0)))))
                .withMessageContainingAll("city 0 as the first", "city 2", "Maybe");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Host.MCF_ABC.over(builder, DISTANCES.endingAt(cities.get(0))))
                .withMessageContainingAll("city 0 as the last", "city 4", "Maybe");
    }
}
