package io.hypertour.localsearch;

import io.hypertour.localsearch.internal.FarToNearControl;
import io.hypertour.problem.Neighbours;
import io.hypertour.problem.Tsp;
import java.util.function.BooleanSupplier;

/**
 * Dhouib's Far-to-Near search, which moves cities next to their near neighbours.
 *
 * <pre>{@code
 * Improver improver = FarToNear.of(5, 0.1618).on(tsp, () -> false);
 * long length = improver.improve(order, random, () -> false);
 * }</pre>
 *
 * <p>It walks the cities from last to first. Each draws one of its K nearest cities and takes the best
 * of an insertion, an exchange and a 2-opt move with it, if the tour then stays within phi percent of
 * the best one seen. It ends with that best tour when a pass changes nothing or many passes in a row
 * find no better one. Memory is O(Kn). Immutable and thread-safe.
 */
public final class FarToNear implements LocalSearch {

    private static final FarToNear STANDARD = new FarToNear(5, FarToNearControl.STANDARD_PHI);

    private final int k;
    private final double phi;

    private FarToNear(int k, double phi) {
        this.k = k;
        this.phi = phi;
    }

    /** Returns the search with K = 5 and phi = 0.1618. Inside DM3 it follows DM3's K and phi. */
    public static FarToNear standard() {
        return STANDARD;
    }

    /**
     * Returns the search with other settings.
     *
     * @param k how many nearest cities to draw among, 1 or more
     * @param phi by how many percent a tour may be longer than the best, from 0 to 100
     */
    public static FarToNear of(int k, double phi) {
        if (k < 1) {
            throw new IllegalArgumentException("The k (" + k + ") must be at least 1. Maybe use 5.");
        }
        if (Double.isNaN(phi) || phi < 0 || phi > 100) {
            throw new IllegalArgumentException(
                    "The phi (" + phi + ") must be a percentage from 0 to 100. Maybe use 0.1618.");
        }
        return new FarToNear(k, phi);
    }

    @Override
    public Improver on(Tsp tsp, BooleanSupplier stop) {
        return new FarToNearImprover(tsp, Neighbours.of(tsp, k, stop), phi);
    }

    @Override
    public String toString() {
        return "far-to-near with k " + k + " and phi " + phi;
    }
}
