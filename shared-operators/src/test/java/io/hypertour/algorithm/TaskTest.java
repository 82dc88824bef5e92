package io.hypertour.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class TaskTest {
    private final Task task = Task.of(Problems.uniform(4, 1));

    @Test
    void refusesBadSettingsAtOnce() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> task.withThreads(257))
                .withMessageContaining("(257)");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> task.startingFrom(List.of(new int[] {0, 1, 2})))
                .withMessageContaining("3 cities");
        assertThatNullPointerException().isThrownBy(() -> task.judgedBy(null)).withMessage("objective");
        assertThatNullPointerException().isThrownBy(() -> task.withBudget(null)).withMessage("budget");
        assertThatNullPointerException().isThrownBy(() -> task.withStop(null)).withMessage("stop");
    }

    @Test
    void copiesItsStartingTours() {
        int[] start = {2, 0, 3, 1};
        Task started = task.startingFrom(List.of(start)).judgedBy(order -> 0);
        Arrays.fill(start, 0);
        assertThat(Algorithms.auto().start(started).best().order()).containsExactly(2, 0, 3, 1);
    }
}
