package io.hypertour.cli.timefold;

import ai.timefold.solver.core.config.solver.SolverConfig;
import io.hypertour.cli.engine.BadInputException;
import io.hypertour.cli.engine.InstancePlan;
import io.hypertour.cli.engine.RunRequest;
import io.hypertour.cli.timefold.vehicle.MandatoryDelivery;
import io.hypertour.cli.timefold.vehicle.MandatorySchedule;
import io.hypertour.cli.timefold.vehicle.MandatoryVehicle;
import io.hypertour.cli.timefold.vehicle.OptionalDelivery;
import io.hypertour.cli.timefold.vehicle.OptionalSchedule;
import io.hypertour.cli.timefold.vehicle.OptionalVehicle;
import io.hypertour.cli.timefold.vehicle.Schedule;
import io.hypertour.cli.timefold.vehicle.VehicleConstraints;
import io.hypertour.cli.timefold.vehicle.VehicleDistance;
import io.hypertour.cli.vehicle.NearestNeighbourRoutes;
import io.hypertour.cli.vehicle.ProblemFeature;
import io.hypertour.cli.vehicle.VehicleInstance;
import java.util.Optional;

/** A vehicle routing instance as a {@link Schedule}. */
public record VehicleModel(VehicleInstance instance) implements PlanningModel<Schedule> {
    @Override
    public SolverConfig config() {
        SolverConfig config = new SolverConfig().withConstraintProviderClass(VehicleConstraints.class);
        return allowsUnassigned()
                ? config.withSolutionClass(OptionalSchedule.class)
                        .withEntityClasses(OptionalVehicle.class, OptionalDelivery.class)
                : config.withSolutionClass(MandatorySchedule.class)
                        .withEntityClasses(MandatoryVehicle.class, MandatoryDelivery.class);
    }

    @Override
    public boolean allowsUnassigned() {
        return instance.has(ProblemFeature.PRIZES);
    }

    @Override
    public Class<VehicleDistance> distanceClass() {
        return VehicleDistance.class;
    }

    @Override
    public Schedule emptyPlan() {
        return allowsUnassigned() ? new OptionalSchedule(instance) : new MandatorySchedule(instance);
    }

    @Override
    public Schedule solutionOf(InstancePlan plan) {
        int[][] routes = instance.recompute(plan).byVehicle();
        Schedule schedule = emptyPlan();
        if (routes.length > schedule.fleet().size()) {
            throw new BadInputException("The initial plan has " + routes.length + " routes, but the fleet has "
                    + schedule.fleet().size() + " vehicles. Maybe leave out --initial.");
        }
        schedule.follow(routes);
        return schedule;
    }

    @Override
    public Schedule greedyPlan(RunRequest request) {
        Schedule schedule = emptyPlan();
        schedule.follow(NearestNeighbourRoutes.of(instance, request::shouldTerminate));
        return schedule;
    }

    @Override
    public Optional<InstancePlan> planOf(Schedule schedule) {
        int[][] routes = schedule.routes();
        return instance.isComplete(routes) ? Optional.of(instance.plan(routes)) : Optional.empty();
    }
}
