package io.hypertour.jenetics;

import static io.hypertour.jenetics.Fixtures.builder;
import static io.hypertour.jenetics.Fixtures.circle;
import static io.hypertour.jenetics.Fixtures.decode;
import static io.hypertour.jenetics.Fixtures.perimeter;
import static io.hypertour.jenetics.Fixtures.population;
import static io.hypertour.jenetics.Fixtures.scattered;
import static io.hypertour.jenetics.Fixtures.tour;
import static io.jenetics.engine.EvolutionResult.toBestPhenotype;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.hypertour.jenetics.Fixtures.City;
import io.hypertour.localsearch.LocalSearch;
import io.jenetics.util.ISeq;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** One {@code Distances} constant serves a second problem, whose alleles equal those of the first. */
class DistancesTest extends SeededTest {

    /** Equal by number alone, as an entity from a database is. */
    private record Stop(int number, City place) {

        @Override
        public boolean equals(Object other) {
            return other instanceof Stop stop && number == stop.number;
        }

        @Override
        public int hashCode() {
            return number;
        }
    }

    private final Distances<Stop> distances = Distances.of((Stop a, Stop b) -> a.place.distanceTo(b.place));
    private final ISeq<Stop> yesterday = stopsAt(scattered(30, 1));
    private final ISeq<Stop> today = stopsAt(circle(30));

    private static ISeq<Stop> stopsAt(ISeq<City> places) {
        return IntStream.range(0, places.length())
                .mapToObj(i -> new Stop(i, places.get(i)))
                .collect(ISeq.toISeq());
    }

    private static double length(List<Stop> route) {
        return tour(route.stream().map(Stop::place).toList());
    }

    @ParameterizedTest
    @EnumSource(
            value = Host.class,
            names = {"SETUP", "MCF_ABC"})
    void aSecondEngineSearchesItsOwnAlleles(Host host) {
        host.over(builder(yesterday, DistancesTest::length).minimizing(), distances);
        var best = host.over(builder(today, DistancesTest::length).minimizing(), distances).stream()
                .limit(3)
                .collect(toBestPhenotype());
        assertThat(length(decode(best.genotype()))).isCloseTo(perimeter(30), within(1e-6));
    }

    @Test
    void aSecondStreamOfAnAltererSearchesItsOwnAlleles() {
        var alterer = new LocalSearchAlterer<Stop, Double>(LocalSearch.linKernighan(), distances, 1);
        alterer.alter(population(yesterday, 1), 1);
        var child = alterer.alter(population(today, 1), 1).population().get(0);
        assertThat(length(decode(child.genotype()))).isCloseTo(perimeter(30), within(1e-6));
    }
}
