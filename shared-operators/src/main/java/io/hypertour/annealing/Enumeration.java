package io.hypertour.annealing;

import io.hypertour.problem.Permutations;
import io.hypertour.problem.Tsp;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Evaluates every solution of a tiny problem, a part at a time, in lexicographic order. */
public final class Enumeration {
    /** The orders of 8 items. */
    private static final int MOST_SOLUTIONS = 40_320;

    private final OrderLayout layout;
    private final int fixedFirst;
    private final int fixedLast;
    private final int[] next;
    private int left;

    private Enumeration(OrderLayout layout, int fixedFirst, int fixedLast, int[] first, int count) {
        this.layout = layout;
        this.fixedFirst = fixedFirst;
        this.fixedLast = fixedLast;
        this.next = first;
        this.left = count;
    }

    /** Returns nothing if there are too many solutions. A fixed first or last city does not count as an item. */
    public static Optional<Enumeration> of(OrderLayout layout, @Nullable Tsp tsp) {
        int fixedFirst = tsp != null && tsp.ends().start().isPresent() ? 1 : 0;
        int fixedLast = tsp != null && tsp.ends().end().isPresent() && tsp.size() > fixedFirst ? 1 : 0;
        double count = 1;
        for (int length : layout.lengths()) {
            for (int factor = 2; factor <= length - fixedFirst - fixedLast && count <= MOST_SOLUTIONS; factor++) {
                count *= factor;
            }
        }
        for (int levels : layout.levels()) {
            count *= levels;
        }
        if (count > MOST_SOLUTIONS) {
            return Optional.empty();
        }
        int[] first = Arrays.copyOf(Permutations.identity(layout.items()), layout.size());
        if (tsp != null) {
            first = tsp.conform(first);
            Arrays.sort(first, fixedFirst, first.length - fixedLast);
        }
        return Optional.of(new Enumeration(layout, fixedFirst, fixedLast, first, (int) count));
    }

    /** Returns how many solutions are still to come. */
    public int left() {
        return left;
    }

    /** Goes through about this many solutions, and returns how many it were. */
    public int run(CachedObjective objective, double count, BooleanSupplier stop) {
        int before = left;
        List<int[]> batch = new ArrayList<>();
        while (left > 0 && before - left < count && !stop.getAsBoolean()) {
            batch.clear();
            for (int i = 0; i < Lookahead.MOST_ORDERS && left > 0; i++, left--) {
                if (Double.isNaN(objective.known(next, Fingerprints.of(next)))) {
                    batch.add(next.clone());
                }
                advance();
            }
            if (batch.size() > 1 && objective.lookahead.width() > 1) {
                objective.lookahead.prepare(batch);
            }
            batch.forEach(objective::cost);
        }
        return before - left;
    }

    /** Counts on like an odometer, whose wheels are the permutations and the free values. */
    private void advance() {
        int position = 0;
        for (int length : layout.lengths()) {
            if (permute(position + fixedFirst, position + length - fixedLast)) {
                return;
            }
            position += length;
        }
        for (int levels : layout.levels()) {
            next[position] = (next[position] + 1) % levels;
            if (next[position++] > 0) {
                return;
            }
        }
    }

    /** Makes a range the next permutation. After the last it returns false, and makes it the first. */
    private boolean permute(int from, int to) {
        int pivot = to - 2;
        while (pivot >= from && next[pivot] > next[pivot + 1]) {
            pivot--;
        }
        if (pivot < from) {
            Arrays.sort(next, from, to);
            return false;
        }
        int larger = to - 1;
        while (next[larger] < next[pivot]) {
            larger--;
        }
        int item = next[pivot];
        next[pivot] = next[larger];
        next[larger] = item;
        Arrays.sort(next, pivot + 1, to);
        return true;
    }
}
