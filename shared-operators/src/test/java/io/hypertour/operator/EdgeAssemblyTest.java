package io.hypertour.operator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.hypertour.algorithm.Problems;
import io.hypertour.construction.Construction;
import io.hypertour.problem.PathEnds;
import io.hypertour.problem.Permutations;
import io.hypertour.problem.Tsp;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class EdgeAssemblyTest {
    private final SplittableRandom random = new SplittableRandom(1);

    @Test
    void aChildIsAllowedAndShorterThanItsFirstParentOrACopyOfIt() {
        for (int size : new int[] {1, 2, 3, 4, 5, 8, 40}) {
            for (Tsp tsp : Problems.everyKind(size)) {
                int[] first = tsp.conform(Permutations.random(size, random));
                int[] second = Construction.greedyEdge().build(tsp, random, () -> false);
                int[] child = EdgeAssembly.on(tsp).cross(first, second, 3, random);
                tsp.check(child);
                assertThat(child).isNotSameAs(first);
                if (size == 40 || !Arrays.equals(child, first)) {
                    assertThat(tsp.length(child)).isLessThan(tsp.length(first));
                }
            }
        }
    }

    @Test
    void refusesNoRoundsAndAParentThatIsNotAllowed() {
        EdgeAssembly assembly =
                EdgeAssembly.on(Problems.uniform(3, 1).withEnds(PathEnds.open().startingAt(0)));
        int[] allowed = {0, 1, 2};
        assertThatIllegalArgumentException()
                .isThrownBy(() -> assembly.cross(allowed, allowed, 0, random))
                .withMessageContaining("rounds (0)");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> assembly.cross(allowed, new int[] {1, 0, 2}, 1, random))
                .withMessageContaining("from city 1 to city 2 and so misses the ends (open from 0)");
    }
}
