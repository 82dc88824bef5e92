package io.hypertour.routing.search;

import static org.assertj.core.api.Assertions.assertThat;

import io.hypertour.routing.move.MoveKind;
import io.hypertour.routing.plan.ArrayPlan;
import io.hypertour.routing.plan.PlanDistances;
import io.hypertour.routing.plan.PlanScore;
import io.hypertour.selection.Selection;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Compares the moves on offer with those of a chooser that does not learn, and so prunes nothing. */
class MoveChooserTest {
    private static final int MOVES = 20_000;
    private static final int LONG_DETOUR = 50;

    @Test
    void offersLongMovesThatRemoveARarePenalty() {
        ArrayPlan.Penalties oneStopIsMisplaced = (map, routes) -> new long[] {
            0, 3 * map.length(routes) + (Arrays.stream(routes[0]).anyMatch(stop -> stop == 16) ? 6_000 : 0)
        };
        BiPredicate<PlanScore, PlanScore> gains = (before, after) -> after.isBetterThan(before);

        int unpruned = countLongMoves(oneStopIsMisplaced, false, gains);

        assertThat(unpruned).isBetween(20, MOVES / 50);
        assertThat(countLongMoves(oneStopIsMisplaced, true, gains)).isGreaterThan(unpruned / 2);
    }

    @Test
    void offersOnlyASampleOfLongMovesWhileTheScoreIsTheDistance() {
        ArrayPlan.Penalties distance = (map, routes) -> new long[] {0, 3 * map.length(routes)};

        int unpruned = countLongMoves(distance, false, (before, after) -> true);

        assertThat(countLongMoves(distance, true, (before, after) -> true)).isBetween(1, unpruned / 20);
    }

    /** Scores many moves on one plan and takes none. The first tenth only serves to learn from. */
    private static int countLongMoves(
            ArrayPlan.Penalties penalties, boolean learns, BiPredicate<PlanScore, PlanScore> counts) {
        ArrayPlan working = new ArrayPlan(ArrayPlan.fleet(8, 64, false), 1, penalties);
        for (int route = 0; route < 8; route++) {
            working.with(
                    route, IntStream.iterate(route, stop -> stop + 8).limit(8).toArray());
        }
        int[][] start = working.routes();
        PlanScore before = working.score();
        MoveChooser chooser = new MoveChooser(
                working,
                new PlanDistances(working.fleet(), working, () -> false),
                MoveKind.listed("RI"),
                Selection.adaptiveWeights(),
                learns);
        SplittableRandom random = new SplittableRandom(1);
        int count = 0;
        for (int move = 0; move < MOVES; move++) {
            MoveChooser.Proposal proposal = chooser.draw(before, random);
            working.apply(proposal.change());
            PlanScore after = working.score();
            if (learns) {
                proposal.feedback().evaluated(after);
            }
            boolean isLong = working.length(working.routes()) > working.length(start) + LONG_DETOUR;
            count += move >= MOVES / 10 && isLong && counts.test(before, after) ? 1 : 0;
            IntStream.range(0, start.length).forEach(route -> working.with(route, start[route]));
        }
        return count;
    }
}
