package io.hypertour.cli.timefold;

import ai.timefold.solver.core.config.solver.SolverConfig;
import io.hypertour.cli.engine.Plan;
import io.hypertour.cli.engine.Request;
import io.hypertour.timefold.RouteDistance;
import java.util.Optional;

/** An instance as a Timefold model with planning solution {@code S}. Every algorithm gets the same model. */
interface Model<S> {
    /** Returns the classes and constraints, with no phases. */
    SolverConfig config();

    Class<? extends RouteDistance<?, ?>> distanceClass();

    S emptyPlan();

    /** Returns a complete plan as a solution. */
    S solutionOf(Plan plan);

    /** Returns a plan built without the adapter. */
    S greedyPlan(Request request);

    /** Returns the solution as a plan, if it is a complete one. */
    Optional<Plan> planOf(S solution);
}
