package io.hypertour.localsearch.internal;

/** What DM3 sets on a prepared Far-to-Near between calls. */
public interface FarToNearControl {
    /** The paper's percentage by which a tour may be longer than the best. */
    double STANDARD_PHI = 0.1618;

    /** Limits later calls to the nearest few of the neighbours that it was prepared with. */
    void drawAmong(int nearest);

    /** Makes later calls accept the exchange of two adjacent cities within phi, as the paper does, not only if it gains. */
    void applyPhiToAdjacentCities();
}
