package io.hypertour.routing.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.hypertour.routing.move.MoveKind;
import io.hypertour.routing.move.MoveSource;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;

class PlanTest {

    private final ArrayPlan working =
            new ArrayPlan(ArrayPlan.fleet(3, 12, true), 1, (map, routes) -> new long[] {0, map.length(routes)});
    private final Plan plan = new Plan(working);

    @Test
    void passesOnEveryChangeAndUndoesThoseSinceTheLastCommit() {
        RandomGenerator random = new SplittableRandom(1);
        PlanDistances distances = new PlanDistances(plan.fleet(), working, () -> false);
        MoveSource moves = new MoveSource(plan, distances, () -> false);
        List<MoveKind> kinds = MoveKind.usefulFor(plan.fleet(), false);
        int[][] committed = working.routes();
        for (int trial = 0; trial < 1_000; trial++) {
            double expected = working.length(working.routes());
            for (int i = random.nextInt(4); i >= 0; i--) {
                Change change = moves.draw(kinds.get(random.nextInt(kinds.size())), random);
                if (change != null) {
                    expected += distances.delta(plan, change);
                    plan.apply(change);
                }
            }
            assertThat(-plan.score().level(1)).isCloseTo(expected, within(1e-6));
            assertThat(working.routes()).isDeepEqualTo(plan.snapshot());
            if (random.nextBoolean()) {
                plan.commit();
                committed = working.routes();
            } else {
                plan.rollBack();
                plan.flush();
                assertThat(working.routes()).isDeepEqualTo(committed);
            }
        }
    }

    @Test
    void changesThatCancelCostNoScoreCalculation() {
        plan.score();
        plan.insert(0, 0, 5);
        plan.rollBack();
        plan.score();
        assertThat(working.calculations()).isEqualTo(1);
    }

    @Test
    void changesACopyAndLeavesTheOriginalAlone() {
        ArrayPlan original = new ArrayPlan(
                        ArrayPlan.fleet(2, 3, false), 1, (map, routes) -> new long[] {0, map.length(routes)})
                .with(0, 0, 1);
        try (WorkingCopy copy = original.copy(original)) {
            Plan plan = new Plan(copy.plan());
            plan.insert(1, 0, 2);

            assertThat(-plan.score().level(1)).isEqualTo(original.length(new int[][] {{0, 1}, {2}}));
            assertThat(original.routes()).isDeepEqualTo(new int[][] {{0, 1}, {}});
            assertThat(original.calculations()).isZero();
        }
        assertThat(original.calculations()).isPositive();
    }
}
