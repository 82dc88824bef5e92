package io.hypertour.quickstarts.timefold.routing;

import ai.timefold.solver.core.config.phase.custom.CustomPhaseConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import io.hypertour.timefold.HypertourPhase;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** Runs the project briefly in each set-up, since each uses other internals of Timefold. */
public final class OnTheModulePath {
    private OnTheModulePath() {}

    public static void main(String[] args) {
        SolverConfig config = RoutingInJava.existingConfig(Duration.ZERO)
                .withTerminationConfig(new TerminationConfig().withScoreCalculationCountLimit(5_000L));
        // As in XML: one command, which publishes its best plans by itself.
        CustomPhaseConfig command = new CustomPhaseConfig()
                .withCustomPhaseCommandClassList(List.of(HypertourPhase.class))
                .withCustomProperties(Map.of("distanceClass", DrivingTime.class.getName()));
        for (SolverConfig changed : List.of(
                RoutingInJava.withPhase(config),
                RoutingInJava.withMoves(config),
                config.copyConfig().withPhases(command))) {
            System.out.println(RoutingInJava.solve(changed).score);
        }
    }
}
