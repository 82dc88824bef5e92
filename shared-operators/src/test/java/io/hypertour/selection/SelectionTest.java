package io.hypertour.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SelectionTest {

    private static final List<String> NAMES = List.of("a", "b", "c");

    private final RandomGenerator random = new SplittableRandom(1);

    /** Returns each heuristic's share of the time in many runs with these mean gains and these times. */
    private double[] timeShares(Selector selector, double[] gains, double[] times) {
        double[] spent = new double[3];
        for (int run = 0; run < 20_000; run++) {
            int choice = selector.choose(random);
            selector.record(choice, gains[choice] * random.nextExponential(), times[choice]);
            spent[choice] += times[choice];
        }
        double total = spent[0] + spent[1] + spent[2];
        return new double[] {spent[0] / total, spent[1] / total, spent[2] / total};
    }

    @ParameterizedTest
    @ValueSource(strings = {"proportional-choice-function", "adaptive-weights", "bandit"})
    void followsTheBestGainForTheTimeWhenThatChanges(String name) {
        Selector selector = Selection.named(name).over(NAMES);
        double[] times = {1, 20, 1};
        assertThat(timeShares(selector, new double[] {1, 4, 0}, times)[0]).isGreaterThan(0.8);
        assertThat(timeShares(selector, new double[] {0.1, 1, 1}, times)[2]).isGreaterThan(0.8);
    }

    @Test
    void theProportionalChoiceFunctionSharesTheTimeByTheCubeOfTheGainPerTime() {
        Selector selector = Selection.proportionalChoiceFunction().over(NAMES);
        double[] gains = {1e-3, 8e-3, 0};
        double[] times = {100, 400, 100};
        for (int run = 0; run < 20_000; run++) {
            int choice = selector.choose(random);
            selector.record(choice, gains[choice], times[choice]);
        }
        Usage usage = selector.usage();
        assertThat(usage.time(1) / usage.time(0)).isBetween(7.0, 11.0);
        assertThat(usage.time(2) / usage.time(1)).isBetween(0.002, 0.01);
    }

    @Test
    void findsEachBuiltInSelectionByItsName() {
        assertThat(Selection.names())
                .allSatisfy(name -> assertThat(Selection.named(name)).hasToString(name));
        assertThat(Selection.named(" Bandit ")).isSameAs(Selection.bandit());
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Selection.named("greedy"))
                .withMessageContainingAll("(greedy)", "choice-function", "bandit");
    }

    @Test
    void tellsAnOwnRuleOfEachResultAndCountsIt() {
        List<String> heard = new ArrayList<>();
        Selector selector = Selection.of("last", names -> new SelectionRule() {
                    @Override
                    public int choose(RandomGenerator generator) {
                        return names.size() - 1;
                    }

                    @Override
                    public void learn(int choice, double gain, double work) {
                        heard.add(names.get(choice) + " " + gain + " " + work);
                    }
                })
                .over(NAMES);
        selector.record(selector.choose(random), 3, 2);
        selector.record(selector.choose(random), -1, 5);
        selector.record(selector.choose(random), Double.POSITIVE_INFINITY, 0);

        assertThat(heard).containsExactly("c 3.0 2.0", "c -1.0 5.0", "c Infinity 0.0");
        assertThat(selector.usage().gain(2)).isEqualTo(2);
        assertThat(selector.usage().time(2)).isEqualTo(7);
    }

    @Test
    void namesAnOwnRuleThatChoosesOutOfRange() {
        Selector selector =
                Selection.of("beyond", names -> generator -> names.size()).over(NAMES);
        assertThatIllegalStateException()
                .isThrownBy(() -> selector.choose(random))
                .withMessageContainingAll("beyond", "(3)", "[0, 3)");
    }

    @Test
    void addsUsagesByName() {
        Selector first = Selection.random().over(List.of("a", "b"));
        Selector second = Selection.random().over(List.of("c", "b"));
        first.record(1, 2, 3);
        second.record(1, -5, 7);
        second.record(0, 1, 1);

        Usage sum = first.usage().plus(second.usage());

        assertThat(sum.names()).isEqualTo(NAMES);
        assertThat(List.of(sum.selections(0), sum.selections(1), sum.selections(2), sum.improvements(1)))
                .containsExactly(0L, 2L, 1L, 1L);
        assertThat(List.of(sum.gain(1), sum.time(1), sum.gain(2))).containsExactly(-3.0, 10.0, 1.0);
    }
}
