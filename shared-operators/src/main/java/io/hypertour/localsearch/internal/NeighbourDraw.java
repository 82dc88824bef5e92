package io.hypertour.localsearch.internal;

/** An improver that draws among each city's nearest cities, and can be told among how many. */
public interface NeighbourDraw {

    /** Limits later calls to the nearest few of the neighbours that it was prepared with. */
    void drawAmong(int nearest);
}
