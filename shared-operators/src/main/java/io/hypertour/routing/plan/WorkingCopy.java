package io.hypertour.routing.plan;

/**
 * A copy of a {@link WorkingPlan} for a worker thread, in which routes and stops have the same numbers as in the
 * original. It is made and closed on the original's thread. In between, any one thread at a time may use it.
 */
public interface WorkingCopy extends AutoCloseable {

    WorkingPlan plan();

    /** Returns distances that may be used while another thread uses those of the original. */
    LegDistances distances();

    /** Adds the score calculations since the last call to the original's count. No other thread may be using it. */
    void reportCalculations();

    /** Releases the copy, and adds its score calculations to the original's count. A second call does nothing. */
    @Override
    void close();
}
