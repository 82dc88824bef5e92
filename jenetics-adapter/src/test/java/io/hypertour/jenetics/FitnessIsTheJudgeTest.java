package io.hypertour.jenetics;

import static io.hypertour.jenetics.Fixtures.DISTANCES;
import static io.hypertour.jenetics.Fixtures.bruteForce;
import static io.hypertour.jenetics.Fixtures.builder;
import static io.hypertour.jenetics.Fixtures.circle;
import static io.hypertour.jenetics.Fixtures.decode;
import static io.hypertour.jenetics.Fixtures.encode;
import static io.hypertour.jenetics.Fixtures.path;
import static io.hypertour.jenetics.Fixtures.perimeter;
import static io.hypertour.jenetics.Fixtures.scattered;
import static io.hypertour.jenetics.Fixtures.shortestTour;
import static io.hypertour.jenetics.Fixtures.tour;
import static io.jenetics.engine.EvolutionResult.toBestPhenotype;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.hypertour.jenetics.Fixtures.City;
import io.jenetics.EnumGene;
import io.jenetics.Phenotype;
import io.jenetics.engine.Constraint;
import io.jenetics.engine.RetryConstraint;
import io.jenetics.util.ISeq;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each host must find what brute force finds under the user's own fitness. */
class FitnessIsTheJudgeTest extends SeededTest {

    private final ISeq<City> cities = scattered(7, 5);
    private final double shortest = bruteForce(cities, Fixtures::tour);

    private void assertFindsLeast(Host host, ToDoubleFunction<List<City>> cost, Distances<City> distances) {
        var best = host.reaches(
                bruteForce(cities, cost), builder(cities, cost::applyAsDouble).minimizing(), distances);
        assertThat(best.fitness()).isEqualTo(cost.applyAsDouble(decode(best.genotype())));
    }

    @ParameterizedTest
    @EnumSource(Host.class)
    void minimisesAnInteger(Host host) {
        var best = host.reaches(
                (int) shortest,
                builder(cities, (List<City> route) -> (int) tour(route)).minimizing(),
                DISTANCES);
        assertThat(best.fitness()).isEqualTo((int) tour(decode(best.genotype())));
    }

    @ParameterizedTest
    @EnumSource(Host.class)
    void maximisesALong(Host host) {
        var best = host.reaches(
                -Math.round(100 * shortest),
                builder(cities, (List<City> route) -> -Math.round(100 * tour(route))),
                DISTANCES);
        assertThat(best.fitness()).isEqualTo(-Math.round(100 * tour(decode(best.genotype()))));
    }

    @ParameterizedTest
    @EnumSource(Host.class)
    void maximisesADouble(Host host) {
        var best = host.reaches(1 / shortest, builder(cities, (List<City> route) -> 1 / tour(route)), DISTANCES);
        assertThat(best.fitness()).isEqualTo(1 / tour(decode(best.genotype())));
    }

    @ParameterizedTest
    @EnumSource(Host.class)
    void aPenaltyMakesTheShortestTourWorse(Host host) {
        ToDoubleFunction<List<City>> late = route -> tour(route)
                + 2000
                        * (route.indexOf(cities.get(0))
                                + route.indexOf(cities.get(3))
                                + route.indexOf(cities.get(5))
                                - 3);
        assertThat(bruteForce(cities, late)).isGreaterThan(bruteForce(cities, Fixtures::tour) + 1);
        assertFindsLeast(host, late, DISTANCES);
    }

    @ParameterizedTest
    @EnumSource(Host.class)
    void findsAnOpenPath(Host host) {
        assertFindsLeast(host, Fixtures::path, DISTANCES.open());
    }

    @ParameterizedTest
    @EnumSource(Host.class)
    void findsAnOpenPathThatTheDistancesDoNotDeclare(Host host) {
        assertFindsLeast(host, Fixtures::path, DISTANCES);
    }

    @ParameterizedTest
    @EnumSource(Host.class)
    void keepsFixedEndsThatTheFitnessDoesNotKnow(Host host) {
        City first = cities.get(2);
        City last = cities.get(4);
        double least = bruteForce(cities, route -> route.get(0) == first && route.get(6) == last ? path(route) : 1e9);
        var best = host.reaches(
                least,
                builder(cities, Fixtures::path).minimizing(),
                DISTANCES.startingAt(first).endingAt(last));
        assertThat(decode(best.genotype())).startsWith(first).endsWith(last);
    }

    @ParameterizedTest
    @EnumSource(Host.class)
    void keepsTheFirstStopOfAClosedTour(Host host) {
        var best = host.reaches(shortest, shortestTour(cities), DISTANCES.startingAt(cities.get(3)));
        assertThat(decode(best.genotype())).startsWith(cities.get(3));
    }

    @ParameterizedTest
    @EnumSource(Host.class)
    void servesADepotOutsideTheChromosome(Host host) {
        City depot = new City(-1, -500, 300);
        ToDoubleFunction<List<City>> oneWay = route -> depot.distanceTo(route.get(0)) + path(route);
        assertFindsLeast(host, oneWay, DISTANCES.fromDepot(depot).open());
        assertFindsLeast(
                host,
                route -> oneWay.applyAsDouble(route) + route.get(6).distanceTo(depot),
                DISTANCES.fromDepot(depot));
    }

    @ParameterizedTest
    @EnumSource(Host.class)
    void followsOneWayDistances(Host host) {
        ToDoubleFunction<List<City>> cost = route -> IntStream.range(0, 7)
                .mapToDouble(i -> uphill(route.get(i), route.get((i + 1) % 7)))
                .sum();
        assertFindsLeast(host, cost, Distances.of(FitnessIsTheJudgeTest::uphill));
    }

    private static double uphill(City from, City to) {
        return from.distanceTo(to) * (from.id() < to.id() ? 3 : 1);
    }

    @ParameterizedTest
    @EnumSource(Host.class)
    void obeysAConstraintThatOnlyRejects(Host host) {
        Predicate<List<City>> allowed =
                route -> Math.abs(route.indexOf(cities.get(0)) - route.indexOf(cities.get(1))) == 3;
        var engine = shortestTour(cities)
                .constraint(RetryConstraint.of(individual -> allowed.test(decode(individual.genotype())), 1000));
        var best =
                host.reaches(bruteForce(cities, route -> allowed.test(route) ? tour(route) : 1e9), engine, DISTANCES);
        assertThat(allowed).accepts(decode(best.genotype()));
    }

    @ParameterizedTest
    @EnumSource(Host.class)
    void usesTheRepairOfAConstraint(Host host) {
        ISeq<City> many = circle(12);
        Constraint<EnumGene<City>, Double> homeFirst = Constraint.of(
                individual -> individual.genotype().gene().alleleIndex() == 0, (individual, generation) -> {
                    List<City> route = new ArrayList<>(decode(individual.genotype()));
                    Collections.rotate(route, -route.indexOf(many.get(0)));
                    return Phenotype.of(
                            encode(many, route.stream().mapToInt(many::indexOf).toArray()), generation);
                });
        var engine = shortestTour(many).constraint(homeFirst);
        assertThat(homeFirst.test(host.reaches(perimeter(12), engine, DISTANCES)))
                .isTrue();
        assertThat(host.over(engine, DISTANCES).stream().limit(3))
                .allMatch(result -> result.population().forAll(homeFirst::test));
    }

    @ParameterizedTest
    @EnumSource(Host.class)
    void solvesAFlowShopWithoutDistances(Host host) {
        assertFindsLeast(host, FitnessIsTheJudgeTest::makespan, null);
    }

    /** Each city is a job, whose coordinates and number give its times on three machines. */
    private static double makespan(List<City> jobs) {
        double[] free = new double[3];
        for (City job : jobs) {
            free[0] += job.x();
            free[1] = Math.max(free[0], free[1]) + job.y();
            free[2] = Math.max(free[1], free[2]) + 150 * job.id();
        }
        return free[2];
    }

    @ParameterizedTest
    @EnumSource(Host.class)
    void maximisesAnAssignmentWithoutDistances(Host host) {
        ToDoubleFunction<List<City>> profit = route -> IntStream.range(0, 7)
                .mapToDouble(i -> (i - 3) * route.get(i).x())
                .sum();
        var best = host.reaches(
                -bruteForce(cities, route -> -profit.applyAsDouble(route)),
                builder(cities, profit::applyAsDouble),
                null);
        assertThat(best.fitness()).isEqualTo(profit.applyAsDouble(decode(best.genotype())));
    }

    @ParameterizedTest
    @EnumSource(Host.class)
    void solvesOneTwoAndThreeCities(Host host) {
        for (int count = 1; count <= 3; count++) {
            ISeq<City> few = scattered(count, 1);
            for (Distances<City> distances : Arrays.asList(DISTANCES, null)) {
                var best = host.over(shortestTour(few), distances).stream()
                        .limit(2)
                        .collect(toBestPhenotype());
                assertThat(best.fitness()).isCloseTo(tour(few.asList()), within(1e-6));
            }
        }
    }
}
