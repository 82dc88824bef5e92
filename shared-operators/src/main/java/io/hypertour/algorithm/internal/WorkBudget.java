package io.hypertour.algorithm.internal;

import java.util.function.DoubleSupplier;

/**
 * How much work a search has done and has left, in units of roughly 10 ns. A time limit is converted to work at the
 * speed measured lately. Without a time limit no clock is read, so the search repeats exactly.
 */
public final class WorkBudget {
    private static final double WORK_PER_SECOND = 1e8;
    /** The speed is averaged over at least this many seconds, and over a share of the time so far. */
    private static final double SHORTEST_MEMORY = 0.05;

    private static final double MEMORY_SHARE = 0.2;

    private final double mostWork;
    private final DoubleSupplier secondsLeft;
    private final int threads;
    private final double firstSecondsLeft;
    private double lastSecondsLeft;
    /** The work of one thread in a second. */
    private double speed = WORK_PER_SECOND;

    private long spent;

    /** Either limit may be infinite. */
    public WorkBudget(double mostWork, DoubleSupplier secondsLeft, int threads) {
        this.mostWork = mostWork;
        this.secondsLeft = secondsLeft;
        this.threads = threads;
        firstSecondsLeft = secondsLeft.getAsDouble();
        lastSecondsLeft = firstSecondsLeft;
    }

    public static WorkBudget ofWork(double work) {
        return new WorkBudget(work, () -> Double.POSITIVE_INFINITY, 1);
    }

    /** Returns a budget of its own for a share of what is left, or for some work if there is no end. */
    public WorkBudget share(double share, double workIfOpenEnded) {
        double seconds = secondsLeft.getAsDouble();
        double reserved = Double.isFinite(seconds) ? (1 - share) * seconds : 0;
        double work = Double.isFinite(left()) ? share * (mostWork - (double) spent) : workIfOpenEnded;
        return new WorkBudget(work, () -> secondsLeft.getAsDouble() - reserved, threads);
    }

    /** Counts the work since the last call, which was shared among some threads. */
    public void record(long work, int busyThreads) {
        spent += work;
        double now = secondsLeft.getAsDouble();
        double seconds = lastSecondsLeft - now;
        if (Double.isFinite(now) && seconds > 0) {
            double memory = Math.max(SHORTEST_MEMORY, MEMORY_SHARE * (firstSecondsLeft - now));
            speed += ((double) work / busyThreads - speed * seconds) / (seconds + memory);
            lastSecondsLeft = now;
        }
    }

    public long spent() {
        return spent;
    }

    /** Returns the work that is left, which may be infinite. */
    public double left() {
        return leftFor(threads);
    }

    public double leftForOneThread() {
        return leftFor(1);
    }

    private double leftFor(int busyThreads) {
        return Math.min(mostWork - (double) spent, Math.max(0, secondsLeft.getAsDouble()) * speed * busyThreads);
    }

    /** Tells whether the limit on work is reached. */
    public boolean isSpent() {
        return (double) spent >= mostWork;
    }

    /** Sets some work aside from now on, and returns what is left of it at any moment. */
    public DoubleSupplier allot(double work) {
        double end = (double) spent + work;
        return () -> Math.min(left(), end - (double) spent);
    }
}
