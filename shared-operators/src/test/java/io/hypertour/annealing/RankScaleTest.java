package io.hypertour.annealing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RankScaleTest {

    @Test
    void costsKeepTheOrderOfTheValues() {
        RankScale<String> scale = new RankScale<>(Comparator.naturalOrder());
        List<String> words =
                new Random(1).ints(2_000, 0, 500).mapToObj(Integer::toHexString).toList();
        List<Double> first = words.stream().map(scale::cost).toList();

        assertThat(words.stream().map(scale::cost)).containsExactlyElementsOf(first);
        assertThat(words.stream().distinct().sorted().map(scale::cost).toList())
                .isSorted()
                .doesNotHaveDuplicates();
    }

    @Test
    void aLongDescentNeverStalls() {
        RankScale<Integer> scale = new RankScale<>(Comparator.reverseOrder());
        assertThat(IntStream.range(0, 40_000).mapToObj(scale::cost).toList())
                .isSortedAccordingTo(Comparator.reverseOrder())
                .doesNotHaveDuplicates();
    }
}
