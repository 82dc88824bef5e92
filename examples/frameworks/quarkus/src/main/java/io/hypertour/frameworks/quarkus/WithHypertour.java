package io.hypertour.frameworks.quarkus;

import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.solver.SolverConfig;
import io.hypertour.timefold.Hypertour;
import jakarta.enterprise.inject.Produces;

/** Replaces the extension's factory. The injected SolverManager and SolutionManager are built from this one. */
class WithHypertour {
    @Produces
    <S> SolverFactory<S> solverFactory(SolverConfig config, DrivingTime time) {
        return SolverFactory.create(Hypertour.using(time).applyTo(config));
    }
}
