package io.hypertour.cli.results;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The measurements of one benchmark run: its status, time, routes and convergence.
 *
 * @param message why there is no checked answer, or that a construction stood in for the search; else empty
 * @param seconds wall time from before the instance was read until the answer was there, or that of a whole process
 * @param steps iterations made, where the entrant counts them
 * @param trace the best length over time, thinned; the last point is the first moment of the final length
 * @param selections how often each heuristic was chosen, in the algorithm's order
 * @param usage the use, gain and work of each heuristic over time
 */
public record RunOutcome(
        RunStatus status,
        String message,
        double seconds,
        @Nullable Steps steps,
        @Nullable Answer answer,
        List<Point> trace,
        Map<String, Long> selections,
        List<ActionTotals> usage) {

    public RunOutcome {
        if (status == RunStatus.OK && answer == null) {
            throw new IllegalArgumentException("it has the status ok but no length");
        }
    }

    public static RunOutcome without(RunStatus status, String message, double seconds) {
        return new RunOutcome(status, message, seconds, null, null, List.of(), Map.of(), List.of());
    }

    /** When the final length was first reached, where the entrant tells. */
    public @Nullable Double secondsToBest() {
        return trace.isEmpty() ? null : trace.get(trace.size() - 1).seconds();
    }

    /** Iterations and the time they took, which leaves out preprocessing. */
    public record Steps(long count, double seconds) {}

    /** The best length at one moment. */
    public record Point(double seconds, double length) {}

    /**
     * A recomputed length with its closed routes, as 0-based ranks of the node numbers. A tour is one route; a
     * vehicle's route starts with its depot. Where vehicles have costs or stops have prizes, the length is the cost.
     */
    public record Answer(double length, List<PackedInts> routes) {}
}
