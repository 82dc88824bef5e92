package io.hypertour.frameworks.springboot;

import ai.timefold.solver.core.api.solver.SolverManager;
import ai.timefold.solver.core.api.solver.SolverStatus;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

/** Takes a plan, and returns the best so far. Nothing here knows of Hypertour. */
@RestController
@RequestMapping("/plans")
public class PlanController {
    public record Progress(String id, SolverStatus status, RoutePlan plan) {}

    private final SolverManager<RoutePlan, String> solverManager;
    private final RoadMap roads;
    private final Map<String, RoutePlan> best = new ConcurrentHashMap<>();

    PlanController(SolverManager<RoutePlan, String> solverManager, RoadMap roads) {
        this.solverManager = solverManager;
        this.roads = roads;
    }

    @PostMapping
    public Progress solve(@RequestBody RoutePlan plan) {
        if (plan == null || !plan.hasEveryLocation()) {
            throw new ResponseStatusException(
                    HttpStatus.BAD_REQUEST, "A plan needs stops with locations, and vehicles with depots.");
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

    @GetMapping("/{id}")
    public Progress progress(@PathVariable String id) {
        if (!best.containsKey(id)) {
            throw new ResponseStatusException(HttpStatus.NOT_FOUND, "No plan has this id.");
        }
        return new Progress(id, solverManager.getSolverStatus(id), best.get(id));
    }
}
