package io.hypertour.quickstarts.timefold.tsp;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TspInXmlTest {
    @ParameterizedTest
    @ValueSource(strings = {"solverConfig.xml", "localSearchConfig.xml"})
    void visitsEveryCityOnAShortTour(String configFile) {
        Trip trip = TspInXml.solve(configFile);

        assertThat(trip.salesman.cities).containsExactlyInAnyOrderElementsOf(trip.cities);
        // The optimum is 400 legs of 100. The upper bound holds for the first tour, however slow the machine.
        assertThat(trip.salesman.distance()).isBetween(40_000L, 55_000L);
    }
}
