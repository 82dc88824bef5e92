package io.hypertour.operator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.hypertour.operator.Edit.Treatment;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeuristicTest {

    private static final int DRAWS = 20_000;

    private final SplittableRandom random = new SplittableRandom(1);

    /** Each row lists every outcome on "abc..." with its weight, worked out from the definition. */
    @ParameterizedTest
    @CsvSource({
        "RRS, bacd:1 cbad:1 dcba:1 acbd:1 adcb:1 abdc:1",
        "RI, bac:2 bca:1 acb:2 cab:1",
        "RIS, cabd:1 cdab:2 bcad:1 adbc:1 acdb:1 dabc:2 bcda:2",
        "RS, bacd:1 cbad:1 dbca:1 acbd:1 adcb:1 abdc:1",
        "RSS, cdabe:1 cdeab:1 decab:1 deabc:1 adebc:1",
        "SS, abc:7 bac:4 acb:4 bca:1 cab:1 cba:1",
        "RRIS, cbad:2 cdba:1 adcb:2 dcab:1 dcba:4",
        "RRSS, cdab:1 dcab:1 cdba:1 dcba:1",
        "RSIS, cab:1 cba:2 bca:1",
        "RSSS, cdab:9 dcab:3 cdba:3 dcba:1",
        "RIS', bac:2 bca:3 acb:2 cab:3",
        "RSS', bac:1 bca:1 cba:1 cab:1 acb:1"
    })
    void samplesAsDocumented(String name, String outcomes) {
        Operator operator = OperatorContractTest.operators()
                .filter(o -> o.name().equals(name))
                .findAny()
                .orElseThrow();
        Map<String, Integer> weights = Arrays.stream(outcomes.split(" "))
                .map(outcome -> outcome.split(":"))
                .collect(Collectors.toMap(p -> p[0], p -> Integer.parseInt(p[1]), Integer::sum));
        double total = weights.values().stream().mapToInt(Integer::intValue).sum();
        int size = outcomes.indexOf(':');

        Map<String, Integer> seen = new HashMap<>();
        Edit edit = new Edit();
        for (int draw = 0; draw < DRAWS; draw++) {
            operator.draw(size, random, edit);
            int[] letters =
                    IntStream.range(0, size).map(at -> 'a' + edit.source(at)).toArray();
            seen.merge(new String(letters, 0, size), 1, Integer::sum);
        }

        assertThat(seen.keySet()).isEqualTo(weights.keySet());
        weights.forEach((outcome, weight) ->
                assertThat(seen.get(outcome) / (double) DRAWS).as(outcome).isCloseTo(weight / total, within(0.015)));
    }

    @Test
    void theSetsAreThoseOfThePapers() {
        assertThat(Heuristic.ten())
                .extracting(Operator::name)
                .containsExactly("RRS", "RI", "RIS", "RS", "RSS", "SS", "RRIS", "RRSS", "RSIS", "RSSS");
        assertThat(Heuristic.four()).extracting(Operator::name).containsExactly("RRS", "RIS'", "RSS'", "SS");
    }

    @Test
    void aSwapOfLongSubsequencesTouchesOnlyTheEndsOfFourEdges() {
        Edit edit = new Edit();
        edit.swap(10, 10, Treatment.REVERSE, 50, 20, Treatment.KEEP, random);
        IntStream.Builder touched = IntStream.builder();
        edit.forEachTouched(IntStream.range(0, 100).toArray(), touched);
        assertThat(touched.build().toArray()).containsExactlyInAnyOrder(9, 10, 19, 20, 49, 50, 69, 70);
    }
}
