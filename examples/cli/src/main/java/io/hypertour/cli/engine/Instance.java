package io.hypertour.cli.engine;

/** A problem to solve. Its stops are indexed from 0; the numbers that its file gives them are for output only. */
public interface Instance {

    /** Returns a name for display. No engine may act on it. */
    String name();

    /** Returns the number of stops, depots included. */
    int size();

    /** Returns the number that the file gives to a stop. */
    int nodeNumber(int stop);

    /** Returns what to print after a length, such as " km"; empty if the unit is the file's own. */
    default String unit() {
        return "";
    }

    /**
     * Returns a digest of everything that decides a plan's length and feasibility, and of nothing else.
     *
     * @see Fingerprint
     */
    String fingerprint();

    /**
     * Measures a plan afresh, trusting nothing but its order of stops.
     *
     * @throws IllegalArgumentException if it is not a complete plan for this instance
     */
    Plan recompute(Plan plan);
}
