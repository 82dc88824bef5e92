package io.hypertour.timefold;

/**
 * Tells a selector which moves are too long a detour for the acceptor, going by the moves that became steps. It has an
 * opinion only while the score follows the distance.
 */
final class Prospects {
    /** The share of the ceiling that remains after each step. */
    private static final double MEMORY = 0.99;

    private static final double MARGIN = 1.5;

    private final Calibration calibration;
    private double ceiling;

    Prospects(Calibration calibration) {
        this.calibration = calibration;
    }

    /** Records that a move which makes the plan longer by a delta became a step. */
    void taken(double delta) {
        ceiling = Math.max(MEMORY * ceiling, delta);
    }

    /** Returns how much longer a move may make the plan and still have a chance. */
    double tolerance() {
        return MARGIN * ceiling + calibration.slack();
    }

    boolean isHopeless(Rating before, double delta) {
        return delta > tolerance() && calibration.distanceDecides(before);
    }
}
