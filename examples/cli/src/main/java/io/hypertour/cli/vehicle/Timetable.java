package io.hypertour.cli.vehicle;

import java.util.List;

/**
 * One vehicle's route as a dispatcher reads it. Loads and times are text in the user's units, and empty if the
 * problem has none.
 *
 * @param vehicle the vehicle's number, from 1
 * @param load the most that is on board
 * @param visits the depot, each stop, and the depot again
 */
public record Timetable(int vehicle, double length, String load, String capacity, List<Visit> visits) {

    /**
     * A call at a stop.
     *
     * @param load what is on board on leaving
     * @param start when the service starts, after any wait
     */
    public record Visit(int stop, String load, String arrival, String start, String departure) {}

    /** Returns the visits without those to the depot. */
    public List<Visit> stops() {
        return visits.subList(1, visits.size() - 1);
    }

    public String leaves() {
        return visits.getFirst().departure();
    }

    public String returns() {
        return visits.getLast().arrival();
    }
}
