package io.hypertour.cli.engine;

/** A complete answer to an {@link Instance}, in stop indices. Nobody changes its arrays once it is made. */
public sealed interface Plan {

    /** Returns the total distance, in the instance's own unit. */
    double length();

    /** Returns whether every hard constraint holds. */
    boolean feasible();

    /** One tour through every city, the first not repeated. */
    record Tour(int[] order, double length) implements Plan {
        @Override
        public boolean feasible() {
            return true;
        }
    }

    /** One route for each vehicle in use, the depot left out. */
    record Routes(int[][] routes, double length, boolean feasible) implements Plan {}
}
