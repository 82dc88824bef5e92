package io.hypertour.quickstarts.timefold.tsp;

import ai.timefold.solver.core.api.solver.SolverFactory;

/** Tours a grid of 20 by 20 points, 100 apart: with Hypertour's phase, then with its moves in Timefold's search. */
public final class TspInXml {
    private TspInXml() {}

    public static void main(String[] args) {
        System.out.println("Phase: " + solve("solverConfig.xml").salesman.distance());
        System.out.println(
                "Local search: " + solve("localSearchConfig.xml").salesman.distance());
    }

    static Trip solve(String configFile) {
        Trip trip = new Trip();
        for (int point = 1; point < 400; point++) {
            trip.cities.add(new City(point % 20 * 100, point / 20 * 100));
        }
        SolverFactory<Trip> factory =
                SolverFactory.createFromXmlResource("io/hypertour/quickstarts/timefold/tsp/" + configFile);
        return factory.buildSolver().solve(trip);
    }
}
