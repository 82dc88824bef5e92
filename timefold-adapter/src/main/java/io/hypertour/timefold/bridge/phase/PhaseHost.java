package io.hypertour.timefold.bridge.phase;

/** The solver as Hypertour's phase sees it. The defaults are those of a solver that is closed to reflection. */
public interface PhaseHost {

    TerminationLimits limits();

    /** Returns whether later phases live on the same limits. */
    boolean sharesLimits();

    boolean isTerminated();

    /** Returns whether {@link #publish} works, and {@link #isTerminated} knows all terminations. */
    default boolean isOpen() {
        return false;
    }

    /** Follows the publishing of the first plan. From here on the phase is a local search to the terminations. */
    default void searchStarted() {}

    /** Tells of a better plan that is not published yet. */
    default void improved() {}

    default void stepEnded() {}

    /** Announces the working solution, if it is the best so far. */
    default void publish() {}

    default void phaseEnded() {}
}
