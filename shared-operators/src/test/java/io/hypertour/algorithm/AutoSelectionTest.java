package io.hypertour.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.hypertour.problem.Tsp;
import io.hypertour.selection.Selection;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AutoSelectionTest {

    private static final Selection LAST = Selection.of("last", names -> random -> names.size() - 1);

    private static String usage(Algorithm algorithm, Task task) {
        Search search = algorithm.start(task.withSeed(1).withBudget(Budget.unlimited()));
        IntStream.range(0, 12).forEach(step -> search.step());
        return search.usage().orElseThrow().toString();
    }

    private static Task schedule() {
        return Task.of(
                30, order -> IntStream.range(0, 30).map(i -> i * order[i]).sum());
    }

    @Test
    void aRuleChoosesTheMovesUnderAnObjective() {
        assertThat(usage(Algorithms.auto(LAST), schedule())).contains("block-insert 100.0%");
    }

    @Test
    void aRoundTripWithoutItsDistancesNeedsReversals() {
        Selection others = Selection.of(
                "others",
                names -> random -> (names.indexOf("reverse") + random.nextInt(1, names.size())) % names.size());

        assertThat(blindLength(Algorithms.auto(others))).isGreaterThan(1.05 * blindLength(Algorithms.auto()));
    }

    private static double blindLength(Algorithm algorithm) {
        Tsp tsp = Problems.uniform(150, 1);
        AtomicLong evaluations = new AtomicLong();
        Task task = Task.of(tsp.size(), order -> {
            evaluations.incrementAndGet();
            return (double) tsp.length(order);
        });
        Search search = algorithm.start(task.withSeed(1).withBudget(Budget.unlimited()));
        while (evaluations.get() < 30_000) {
            search.step();
        }
        return search.best().cost();
    }

    @Test
    void aRuleChoosesTheKicks() {
        SplittableRandom random = new SplittableRandom(1);
        Tsp tsp =
                Tsp.ofPoints(random.doubles(200).toArray(), random.doubles(200).toArray());
        assertThat(usage(Algorithms.auto(LAST), Task.of(tsp))).contains("along-kick 100.0%");
    }

    @Test
    void theParameterNamesABuiltInRule() {
        Algorithm named = Algorithms.auto().with("selection", "Random");
        assertThat(named.parameters()).isEqualTo(Map.of("selection", "random"));
        assertThat(usage(named, schedule()))
                .isEqualTo(usage(Algorithms.auto(Selection.random()), schedule()))
                .isNotEqualTo(usage(Algorithms.auto(), schedule()));
        assertThat(named.with("selection", "auto")).isEqualTo(Algorithms.auto());
        assertThatIllegalArgumentException()
                .isThrownBy(() -> named.with("selection", "best"))
                .withMessageContainingAll("best", "bandit");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> named.with("population", "5"))
                .withMessageContainingAll("population", "selection");
    }
}
