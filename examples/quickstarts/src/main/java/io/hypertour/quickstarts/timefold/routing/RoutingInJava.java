package io.hypertour.quickstarts.timefold.routing;

import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.heuristic.selector.move.composite.UnionMoveSelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.generic.list.ListChangeMoveSelectorConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import io.hypertour.timefold.Hypertour;
import java.time.Duration;
import java.util.Random;

/** Routes 200 deliveries with time windows from two depots: with Timefold alone, our phase, and its search with our moves. */
public final class RoutingInJava {
    private RoutingInJava() {}

    public static void main(String[] args) {
        SolverConfig config = existingConfig(Duration.ofSeconds(5));
        System.out.println("Timefold alone: " + solve(config).score);
        System.out.println("With our phase: " + solve(withPhase(config)).score);
        System.out.println("With our moves: " + solve(withMoves(config)).score);
    }

    static SolverConfig existingConfig(Duration time) {
        return new SolverConfig()
                .withSolutionClass(RoutePlan.class)
                .withEntityClasses(Vehicle.class, Visit.class)
                .withConstraintProviderClass(RoutingConstraints.class)
                .withTerminationSpentLimit(time);
    }

    static SolverConfig withPhase(SolverConfig solverConfig) {
        solverConfig = Hypertour.using(DrivingTime.class).applyTo(solverConfig);
        return solverConfig;
    }

    static SolverConfig withMoves(SolverConfig solverConfig) {
        Hypertour hypertour = Hypertour.using(DrivingTime.class);
        LocalSearchPhaseConfig localSearch = new LocalSearchPhaseConfig()
                .withMoveSelectorConfig(new UnionMoveSelectorConfig()
                        .withMoveSelectors(hypertour.moveSelector(), new ListChangeMoveSelectorConfig()));
        return solverConfig.copyConfig().withPhases(hypertour.construction(), localSearch);
    }

    static RoutePlan solve(SolverConfig solverConfig) {
        return SolverFactory.<RoutePlan>create(solverConfig).buildSolver().solve(problem());
    }

    private static RoutePlan problem() {
        Random random = new Random(1);
        RoutePlan plan = new RoutePlan();
        for (int i = 0; i < 40; i++) {
            Vehicle vehicle = new Vehicle();
            vehicle.depot = new Location(i % 2 == 0 ? 25 : 75, 50);
            vehicle.capacity = 50;
            plan.vehicles.add(vehicle);
        }
        for (int i = 0; i < 200; i++) {
            Visit visit = new Visit();
            visit.location = new Location(random.nextInt(100), random.nextInt(100));
            visit.demand = random.nextInt(1, 8);
            visit.opens = random.nextInt(480);
            visit.closes = visit.opens + 120;
            plan.visits.add(visit);
        }
        return plan;
    }
}
