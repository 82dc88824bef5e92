package io.hypertour.annealing;

import io.hypertour.problem.Neighbours;
import io.hypertour.problem.Tsp;
import io.hypertour.selection.Selection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** The kinds of moves for a layout. Each stays within one permutation, and leaves a fixed first or last city alone. */
public final class MoveKinds {
    /** Chooses among the kinds unless the user names a rule. */
    public static final Selection DEFAULT_SELECTION = Selection.proportionalChoiceFunction();

    private static final int NEIGHBOURS = 12;

    /** One in this many reversals and block moves turns or rotates the whole order, which keeps a round trip's legs. */
    private static final int WHOLE_ORDER_ODDS = 64;

    // The positions that may change in the permutation that a position belongs to.
    private final int[] lows;
    private final int[] highs;
    private final List<Integer> levels;

    private interface Draw {
        boolean draw(int[] order, int[] positions, Move move, RandomGenerator random);
    }

    private interface BlindDraw {
        boolean draw(int at, int low, int high, Move move, RandomGenerator random);
    }

    private record Named(String name, Draw how) implements OrderMoveKind {
        @Override
        public boolean draw(int[] order, int[] positions, Move move, RandomGenerator random) {
            return how.draw(order, positions, move, random);
        }
    }

    private MoveKinds(OrderLayout layout, @Nullable Tsp tsp) {
        lows = new int[layout.items()];
        highs = new int[lows.length];
        levels = layout.levels();
        int first = 0;
        for (int length : layout.lengths()) {
            int end = first + length;
            Arrays.fill(lows, first, end, tsp != null && tsp.ends().start().isPresent() ? first + 1 : first);
            Arrays.fill(highs, first, end, tsp != null && tsp.ends().end().isPresent() ? end - 1 : end);
            first = end;
        }
    }

    /** Returns the blind moves and, if there are distances, those that put an item beside a near one. */
    public static List<OrderMoveKind> of(OrderLayout layout, @Nullable Tsp tsp, BooleanSupplier stop) {
        MoveKinds moves = new MoveKinds(layout, tsp);
        List<OrderMoveKind> kinds = new ArrayList<>(List.of(
                moves.blind("insert", MoveKinds::insert),
                moves.blind("swap", MoveKinds::swap),
                moves.blind("reverse", MoveKinds::reverse),
                moves.blind("block-insert", MoveKinds::insertBlock)));
        if (!layout.levels().isEmpty()) {
            kinds.add(new Named("value", (order, positions, move, random) -> moves.changeValue(order, move, random)));
        }
        if (tsp != null && tsp.size() > 1) {
            Neighbours near = Neighbours.of(tsp, NEIGHBOURS, stop);
            kinds.add(moves.guided("near-2-opt", near, MoveKinds::joinByReversal));
            kinds.add(moves.guided("near-or-opt", near, MoveKinds::joinByInsertion));
            kinds.add(moves.guided("near-swap", near, MoveKinds::joinBySwap));
        }
        return kinds;
    }

    private OrderMoveKind blind(String name, BlindDraw how) {
        return new Named(name, (order, positions, move, random) -> {
            int at = random.nextInt(lows.length);
            return highs[at] - lows[at] > 1 && how.draw(at, lows[at], highs[at], move, random) && fits(move, at);
        });
    }

    private interface GuidedDraw {
        boolean draw(int at, int near, int size, Move move, RandomGenerator random);
    }

    private OrderMoveKind guided(String name, Neighbours near, GuidedDraw how) {
        return new Named(name, (order, positions, move, random) -> {
            int at = random.nextInt(lows.length);
            int rank = random.nextInt(1 + random.nextInt(near.count()));
            return how.draw(at, positions[near.get(order[at], rank)], lows.length, move, random) && fits(move, at);
        });
    }

    private boolean fits(Move move, int at) {
        return move.from >= lows[at]
                && move.to <= highs[at]
                && (move.pieces > 1 || (move.pieces == 1 && move.reversed[0]));
    }

    /** Draws from 1 to a limit, with about equal weight on each order of magnitude. */
    private static int scaleFree(int most, RandomGenerator random) {
        int bits = random.nextInt(Integer.SIZE - Integer.numberOfLeadingZeros(most));
        return 1 + random.nextInt(Math.min(most, 2 << bits));
    }

    /** Draws another position: a near one as often as any one. */
    private static int other(int at, int low, int high, RandomGenerator random) {
        if (random.nextBoolean()) {
            return random.nextInt(low, high);
        }
        int distance = scaleFree(high - low - 1, random);
        return random.nextBoolean() ? at + distance : at - distance;
    }

    private static boolean insert(int at, int low, int high, Move move, RandomGenerator random) {
        int target = other(at, low, high, random);
        move.insert(at, at + 1, target > at ? target + 1 : target, false);
        return true;
    }

    private static boolean swap(int at, int low, int high, Move move, RandomGenerator random) {
        int target = other(at, low, high, random);
        move.swap(at, at + 1, target, target + 1);
        return target != at;
    }

    private static boolean reverse(int at, int low, int high, Move move, RandomGenerator random) {
        int target = other(at, low, high, random);
        if (random.nextInt(WHOLE_ORDER_ODDS) == 0) {
            move.reverse(low, high);
        } else {
            move.reverse(Math.min(at, target), Math.max(at, target) + 1);
        }
        return true;
    }

    private static boolean insertBlock(int at, int low, int high, Move move, RandomGenerator random) {
        if (random.nextInt(WHOLE_ORDER_ODDS) == 0) {
            move.insert(at, high, low, false);
            return at > low;
        }
        int end = at + 1 + scaleFree(Math.max(1, (high - low) / 2), random);
        int target = other(at, low, high, random);
        move.insert(at, end, target > at ? Math.min(high, end + target - at) : target, random.nextInt(4) == 0);
        return end <= high;
    }

    private static boolean joinByReversal(int at, int near, int size, Move move, RandomGenerator random) {
        int shift = random.nextInt(2);
        move.reverse(Math.min(at, near) + shift, Math.max(at, near) + shift);
        return true;
    }

    /** Moves a block that begins or ends at one position, so that this end lies beside the near one. */
    private static boolean joinByInsertion(int at, int near, int size, Move move, RandomGenerator random) {
        int length = random.nextBoolean() ? 1 : scaleFree(Math.max(1, size / 2), random);
        boolean begins = random.nextBoolean();
        boolean after = random.nextBoolean();
        int start = begins ? at : at + 1 - length;
        move.insert(start, start + length, after ? near + 1 : near, begins != after);
        return near < start || near >= start + length;
    }

    /** Exchanges such a block with the one beside the near position. */
    private static boolean joinBySwap(int at, int near, int size, Move move, RandomGenerator random) {
        int most = random.nextBoolean() ? 1 : Math.max(1, size / 4);
        int length = scaleFree(most, random);
        int otherLength = scaleFree(most, random);
        boolean after = random.nextBoolean();
        int start = after ? at : at + 1 - length;
        int otherStart = after ? near + 1 : near - otherLength;
        move.swap(start, start + length, otherStart, otherStart + otherLength);
        return start + length <= otherStart || otherStart + otherLength <= start;
    }

    private boolean changeValue(int[] order, Move move, RandomGenerator random) {
        int index = random.nextInt(levels.size());
        int position = lows.length + index;
        int count = levels.get(index);
        int value = count < 2 ? -1 : other(order[position], 0, count, random);
        move.setValue(position, value);
        return value >= 0 && value < count && value != order[position];
    }
}
