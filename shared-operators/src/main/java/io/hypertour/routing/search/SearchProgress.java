package io.hypertour.routing.search;

/**
 * Tells how much of its budget the whole-plan search has used. With a known budget there is one cycle. Otherwise there
 * are many, each three times as long as the one before.
 */
final class SearchProgress {

    private final SearchLimits limits;
    private final long time;
    private final boolean cycles;
    private long cycleStart;
    private long cycleLength;
    private double share;

    SearchProgress(SearchLimits limits, int stopCount) {
        this.limits = limits;
        time = limits.remaining();
        // While it is hot the best plan seldom improves, which a limit on unimproved time would take for the end.
        cycles = limits.hasUnimprovedTime() || (!limits.hasTime() && limits.iterations() == SearchLimits.NONE);
        cycleLength = cycles ? 100 + stopCount / 10 : limits.iterations();
    }

    /** Moves on to an iteration, and returns whether a new cycle starts with it. */
    boolean advanceTo(long iteration) {
        boolean restart = cycles && iteration - cycleStart >= cycleLength;
        if (restart) {
            cycleStart = iteration;
            cycleLength *= 3;
        }
        share = (double) (iteration - cycleStart) / (double) Math.max(1, cycleLength);
        if (limits.hasTime()) {
            share = Math.max(share, 1 - (double) limits.remaining() / (double) Math.max(1, time));
        }
        return restart;
    }

    /** Returns about how much work is left in the cycle, in units of about 10 ns. */
    double workLeft() {
        double byIterations = (double) cycleLength * (1 - share) * WorkShare.FULL_ITERATION;
        return Math.min(byIterations, (double) Math.min(limits.remaining(), limits.unimprovedTime()) / 10);
    }

    /** Returns the share of the cycle that has passed, from 0 to 1. */
    double share() {
        return share;
    }
}
