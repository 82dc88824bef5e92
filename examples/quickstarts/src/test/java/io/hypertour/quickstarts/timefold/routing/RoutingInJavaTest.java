package io.hypertour.quickstarts.timefold.routing;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class RoutingInJavaTest {
    @Test
    void bothSetUpsGiveAFeasiblePlan() {
        SolverConfig config = RoutingInJava.existingConfig(Duration.ZERO)
                .withTerminationConfig(new TerminationConfig().withScoreCalculationCountLimit(20_000L));

        for (SolverConfig changed : List.of(RoutingInJava.withPhase(config), RoutingInJava.withMoves(config))) {
            RoutePlan plan = RoutingInJava.solve(changed);

            assertThat(plan.visits).allMatch(visit -> visit.vehicle != null && visit.arrival <= visit.closes);
            assertThat(plan.vehicles).allMatch(vehicle -> vehicle.overload() == 0);
        }
    }
}
