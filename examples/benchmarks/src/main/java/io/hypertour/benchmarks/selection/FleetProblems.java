package io.hypertour.benchmarks.selection;

import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.solver.SolverConfig;
import io.hypertour.cli.catalog.Instances;
import io.hypertour.cli.engine.BadInputException;
import io.hypertour.cli.input.InputOptions;
import io.hypertour.cli.timefold.VehicleModel;
import io.hypertour.cli.timefold.vehicle.Schedule;
import io.hypertour.cli.vehicle.VehicleInstance;
import io.hypertour.timefold.Hypertour;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** Vehicle files, in the command line's Timefold model, as problems on which selection rules are compared. */
final class FleetProblems {

    private FleetProblems() {}

    /** The penalties of a result are 1 if it is infeasible, and its cost. */
    static SelectionProblem of(Path file, Duration time) {
        if (!(Instances.load(file, new InputOptions(), note -> {}) instanceof VehicleInstance instance)) {
            throw new BadInputException(file + " is one tour, with no vehicles.");
        }
        VehicleModel model = new VehicleModel(instance);
        String name = String.valueOf(file.getFileName());
        return new SelectionProblem("fleet", name, time.toMillis() + " ms", (selection, seed) -> {
            SolverConfig config = Hypertour.using(model.distanceClass())
                    .withSelection(selection)
                    .withSeed(seed)
                    .withSpentLimit(time)
                    .applyTo(model.config());
            return model.planOf(
                            SolverFactory.<Schedule>create(config).buildSolver().solve(model.emptyPlan()))
                    .map(plan -> List.of(plan.feasible() ? 0.0 : 1.0, plan.cost()))
                    .orElse(List.of(1.0, Double.MAX_VALUE));
        });
    }
}
