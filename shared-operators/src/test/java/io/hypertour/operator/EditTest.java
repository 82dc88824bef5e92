package io.hypertour.operator;

import static io.hypertour.operator.Edit.Treatment.KEEP;
import static io.hypertour.operator.Edit.Treatment.REVERSE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Random;
import org.junit.jupiter.api.Test;

class EditTest {

    private final Random random = new Random(1);
    private final Edit edit = new Edit();

    private int[] result() {
        return OperatorContractTest.applied(edit, new int[] {0, 1, 2, 3, 4, 5});
    }

    @Test
    void theGapCountsPositionsBeforeTheRemoval() {
        edit.insert(1, 2, KEEP, 5, random);
        assertThat(result()).containsExactly(0, 3, 4, 1, 2, 5);
        edit.insert(3, 2, REVERSE, 0, random);
        assertThat(result()).containsExactly(4, 3, 0, 1, 2, 5);
        edit.insert(1, 2, REVERSE, 3, random);
        assertThat(result()).containsExactly(0, 2, 1, 3, 4, 5);
    }

    @Test
    void swappedSubsequencesComeInEitherOrder() {
        edit.swap(3, 3, REVERSE, 0, 2, KEEP, random);
        assertThat(result()).containsExactly(5, 4, 3, 2, 0, 1);
    }

    @Test
    void impossibleEditsAreRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> edit.insert(1, 3, KEEP, 2, random))
                .withMessageContaining("gap (2)");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> edit.swap(0, 3, KEEP, 2, 2, KEEP, random))
                .withMessageContaining("overlap");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> edit.inPlace(-1, 2, REVERSE, random))
                .withMessageContaining("start (-1)");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> edit.rearrange(1, new int[] {2, 2}))
                .withMessageContaining("source (2)");
        edit.inPlace(4, 3, REVERSE, random);
        assertThatIllegalArgumentException().isThrownBy(this::result).withMessageContaining("only 6");
    }
}
