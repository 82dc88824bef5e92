package io.hypertour.selection;

import java.util.List;

/** Checks and counts the results that a selector is told. */
abstract class CountingSelector implements Selector {

    private final List<String> names;
    private final long[] selections;
    private final long[] improvements;
    private final double[] times;

    CountingSelector(List<String> names) {
        this.names = names;
        selections = new long[names.size()];
        improvements = new long[names.size()];
        times = new double[names.size()];
    }

    final int count() {
        return selections.length;
    }

    @Override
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
        times[choice] += elapsed;
        if (improvement > 0) {
            improvements[choice]++;
        }
    }

    @Override
    public final Usage usage() {
        return new Usage(names, selections, improvements, times);
    }
}
