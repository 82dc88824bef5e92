package io.hypertour.operator.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.hypertour.operator.OperatorContractTest;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PmxTest {

    @Test
    void theDocumentedExampleHolds() {
        int[] child = new int[7];
        new Pmx(7).cross(new int[] {0, 1, 2, 3, 4, 5, 6}, new int[] {4, 3, 5, 6, 0, 1, 2}, 2, 5, child);
        assertThat(child).containsExactly(4, 1, 5, 6, 0, 2, 3);
    }

    @Test
    void agreesWithFollowingTheMappingForEverySection() {
        Random random = new Random(1);
        for (int size = 0; size <= 12; size++) {
            Pmx pmx = new Pmx(size);
            for (int from = 0; from <= size; from++) {
                for (int to = from; to <= size; to++) {
                    int[] base = OperatorContractTest.shuffled(size, random);
                    int[] donor = OperatorContractTest.shuffled(size, random);
                    int[] child = new int[size];
                    pmx.cross(base, donor, from, to, child);
                    assertThat(child).isEqualTo(mapped(base, donor, from, to));
                }
            }
        }
    }

    private static int[] mapped(int[] base, int[] donor, int from, int to) {
        List<Integer> section = Arrays.stream(donor, from, to).boxed().toList();
        int[] child = donor.clone();
        for (int at = 0; at < base.length; at++) {
            if (at < from || at >= to) {
                child[at] = base[at];
                while (section.contains(child[at])) {
                    child[at] = base[from + section.indexOf(child[at])];
                }
            }
        }
        return child;
    }
}
