package io.hypertour.jenetics;

import static io.hypertour.jenetics.Fixtures.DISTANCES;
import static io.hypertour.jenetics.Fixtures.circle;
import static io.hypertour.jenetics.Fixtures.decode;
import static io.hypertour.jenetics.Fixtures.perimeter;
import static io.hypertour.jenetics.Fixtures.population;
import static io.hypertour.jenetics.Fixtures.scattered;
import static io.hypertour.jenetics.Fixtures.shortestTour;
import static io.hypertour.jenetics.Fixtures.tour;
import static org.assertj.core.api.Assertions.assertThat;

import io.hypertour.jenetics.Fixtures.City;
import io.jenetics.engine.EvolutionResult;
import io.jenetics.util.ISeq;
import java.util.List;
import org.junit.jupiter.api.Test;

class EdgeAssemblyCrossoverTest extends SeededTest {

    @Test
    void childrenAreShorterRoutesThroughTheSameStops() {
        ISeq<City> cities = scattered(60, 1);
        var parents = population(cities, 6);
        var result = new EdgeAssemblyCrossover<City, Double>(DISTANCES, 1).alter(parents, 2);
        assertThat(result.alterations()).isEqualTo(6);
        for (int i = 0; i < 6; i++) {
            List<City> route = decode(result.population().get(i).genotype());
            assertThat(route).containsExactlyInAnyOrderElementsOf(cities);
            assertThat(tour(route)).isLessThan(tour(decode(parents.get(i).genotype())));
        }
    }

    @Test
    void childrenKeepAFixedFirstStop() {
        ISeq<City> cities = scattered(30, 2);
        var crossover = new EdgeAssemblyCrossover<City, Double>(DISTANCES.open().startingAt(cities.get(4)), 1);
        assertThat(crossover.alter(population(cities, 6), 2).population())
                .allMatch(child -> decode(child.genotype()).get(0).equals(cities.get(4)));
    }

    @Test
    void aloneInAStockEngineItComesCloseToTheRoundOfACircle() {
        double best = shortestTour(circle(40)).alterers(new EdgeAssemblyCrossover<>(DISTANCES, 1)).build().stream()
                .limit(40)
                .collect(EvolutionResult.toBestPhenotype())
                .fitness();
        assertThat(best).isLessThan(1.3 * perimeter(40));
    }
}
