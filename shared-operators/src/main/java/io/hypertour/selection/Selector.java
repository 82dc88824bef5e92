package io.hypertour.selection;

import java.util.List;
import java.util.random.RandomGenerator;

/** Chooses heuristics during one search and learns from their results. Made by a {@link Selection}; not thread-safe. */
public abstract class Selector {

    private final List<String> names;
    private final long[] selections;
    private final long[] improvements;
    private final double[] gains;
    private final double[] times;

    Selector(List<String> names) {
        this.names = names;
        selections = new long[names.size()];
        improvements = new long[names.size()];
        gains = new double[names.size()];
        times = new double[names.size()];
    }

    final int count() {
        return selections.length;
    }

    /**
     * Returns the index of the heuristic to run next. Several choices may be open at once, but each should be recorded
     * in the end, also one that changed nothing: time passes only by recording.
     */
    public abstract int choose(RandomGenerator random);

    /**
     * Reports one run of a heuristic.
     *
     * @param choice its index
     * @param improvement the cost before minus the cost after; may be negative or infinite, not NaN
     * @param elapsed the time it took, including any local search after it; finite, 0 or more
     */
    public void record(int choice, double improvement, double elapsed) {
        if (choice < 0 || choice >= count()) {
            throw new IllegalArgumentException("The choice (%d) is not in [0, %d). Maybe it came from another selector."
                    .formatted(choice, count()));
        }
        if (Double.isNaN(improvement)) {
            throw new IllegalArgumentException(
                    "The improvement of %s is NaN. Maybe two infinite costs were subtracted: record 0 then."
                            .formatted(names.get(choice)));
        }
        if (elapsed < 0 || !Double.isFinite(elapsed)) {
            throw new IllegalArgumentException(
                    "The elapsed time (%s) of %s is negative or not finite. Maybe the clock runs backwards."
                            .formatted(elapsed, names.get(choice)));
        }
        selections[choice]++;
        gains[choice] += Double.isFinite(improvement) ? improvement : 0;
        times[choice] += elapsed;
        if (improvement > 0) {
            improvements[choice]++;
        }
    }

    /** Returns a snapshot of what has been recorded. */
    public final Usage usage() {
        return new Usage(names, selections, improvements, gains, times);
    }
}
