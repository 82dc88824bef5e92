package io.hypertour.cli.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.hypertour.cli.suite.Suite.SuiteInstance;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SuiteTest {

    @ParameterizedTest
    @CsvSource({
        "mcf-abc,64",
        "mcf-ffa,71",
        "a-gwo-2,15",
        "a-gwo-3,12",
        "a-gwo-4,8",
        "aeo,4",
        "dm3,12",
        "ladder,13",
        "choice-function,10",
        "medium,25",
        "fleets,12",
        "pickup-delivery,3",
        "large-fleets,3",
        "cvrp,4"
    })
    void hasItsNumberOfDistinctInstances(String name, int size) {
        assertThat(Suite.named(List.of(name)).getFirst().members())
                .extracting(SuiteInstance::instance)
                .hasSize(size)
                .doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @CsvSource({
        "mcf-abc,mcf-abc,0.055",
        "mcf-abc,mcf-abc-4,0.326",
        "mcf-abc,random-abc,0.238",
        "mcf-ffa,mcf-ffa,0.070",
        "mcf-ffa,mcf-ffa-4,0.292",
        "mcf-ffa,random-ffa,0.217",
        "dm3,dm3,0.3017"
    })
    void publishedGapsAverageToThePapersHeadline(String name, String algorithm, double headline) {
        double mean = Suite.named(List.of(name)).getFirst().members().stream()
                .mapToDouble(member -> member.published().get(algorithm).doubleValue())
                .average()
                .orElseThrow();
        assertThat(mean).isCloseTo(headline, within(0.001));
    }
}
