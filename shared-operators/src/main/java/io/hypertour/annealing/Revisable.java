package io.hypertour.annealing;

import java.util.List;

/** A search that may be able to go on after its objective has changed. */
public interface Revisable {

    /**
     * Forgets every cost, and takes the best of some orders as the best so far.
     *
     * @return false if this search cannot, and has to be started anew
     */
    boolean revise(List<int[]> orders);
}
