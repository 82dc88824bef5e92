package io.hypertour.annealing;

/**
 * The evaluations of one step. A host checks its limits only between steps, so a step adds only a part to the
 * evaluations so far, and thereby to the time, however slow the objective is. No clock is needed for that.
 */
public final class StepSize {
    private static final int SMALLEST = 40;
    private static final double GROWTH = 0.35;
    private static final int LARGEST = 2_000;

    private StepSize() {}

    public static double after(double evaluations) {
        return Math.min(LARGEST, unboundedAfter(evaluations));
    }

    /** For work that is soon finished for good. */
    public static double unboundedAfter(double evaluations) {
        return SMALLEST + GROWTH * evaluations;
    }
}
