package io.hypertour.localsearch.internal;

/** What DM3 sees of Far-to-Near, which draws among each city's nearest cities and can be told among how many. */
public interface NeighbourDraw {
    /** The paper's percentage by which a tour may be longer than the best. */
    double STANDARD_PHI = 0.1618;

    /** Limits later calls to the nearest few of the neighbours that it was prepared with. */
    void drawAmong(int nearest);
}
