package io.hypertour.quickstarts.timefold.routing;

import ai.timefold.solver.core.config.solver.SolverConfig;
import io.hypertour.quickstarts.core.EpsilonGreedy;
import io.hypertour.timefold.Hypertour;
import java.time.Duration;

/** Runs a selection rule of one's own in Timefold, and prints how it uses the actions. */
public final class OwnSelectionInTimefold {

    private OwnSelectionInTimefold() {}

    public static void main(String[] args) {
        SolverConfig solverConfig = RoutingInJava.existingConfig(Duration.ofSeconds(1));
        solverConfig = Hypertour.using(DrivingTime.class)
                .withSelection(EpsilonGreedy.SELECTION)
                .withListener(progress -> progress.usage().ifPresent(System.out::println))
                .applyTo(solverConfig);
        System.out.println("Score: " + RoutingInJava.solve(solverConfig).score);
    }
}
