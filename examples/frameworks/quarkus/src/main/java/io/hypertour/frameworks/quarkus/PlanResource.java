package io.hypertour.frameworks.quarkus;

import ai.timefold.solver.core.api.solver.SolverManager;
import ai.timefold.solver.core.api.solver.SolverStatus;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/** Takes a plan, and returns the best so far. Nothing here knows of Hypertour. */
@Path("/plans")
public class PlanResource {
    public record Progress(String id, SolverStatus status, RoutePlan plan) {}

    private final SolverManager<RoutePlan> solverManager;
    private final RoadMap roads;
    private final Map<String, RoutePlan> best = new ConcurrentHashMap<>();

    PlanResource(SolverManager<RoutePlan> solverManager, RoadMap roads) {
        this.solverManager = solverManager;
        this.roads = roads;
    }

    @POST
    public Progress solve(RoutePlan plan) {
        if (plan == null || !plan.hasEveryLocation()) {
            throw new WebApplicationException(Response.status(Response.Status.BAD_REQUEST)
                    .entity("A plan needs stops with locations, and vehicles with depots.")
                    .build());
        }
        plan.vehicles.forEach(vehicle -> vehicle.roads = roads);
        String id = UUID.randomUUID().toString();
        best.put(id, plan);
        solverManager
                .solveBuilder()
                .withProblemId(id)
                .withProblem(plan)
                .withBestSolutionEventConsumer(event -> best.put(id, event.solution()))
                .run();
        return progress(id);
    }

    @GET
    @Path("/{id}")
    public Progress progress(String id) {
        if (!best.containsKey(id)) {
            throw new WebApplicationException(Response.status(Response.Status.NOT_FOUND)
                    .entity("No plan has this id.")
                    .build());
        }
        return new Progress(id, solverManager.getSolverStatus(id), best.get(id));
    }
}
