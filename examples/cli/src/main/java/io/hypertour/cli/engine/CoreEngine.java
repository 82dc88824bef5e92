package io.hypertour.cli.engine;

import io.hypertour.algorithm.Search;
import io.hypertour.algorithm.Solution;
import java.util.Optional;
import java.util.function.Consumer;

/** Steps an algorithm directly, with no framework around it. */
public final class CoreEngine implements Engine {

    @Override
    public String name() {
        return "core";
    }

    @Override
    public EngineResult run(RunRequest request, Consumer<InstancePlan> listener) {
        Search search = start(request);
        InstancePlan best = publish(search.best(), listener);
        UsageTrace trace = new UsageTrace(request.limits());
        trace.offer(search::usage);
        long started = System.nanoTime();
        while (!search.isDone() && !request.shouldTerminate()) {
            search.step();
            trace.offer(search::usage);
            Solution solution = search.best();
            if (solution.cost() < best.length()) {
                best = publish(solution, listener);
            }
        }
        return new EngineResult(Optional.of(best), search.steps(), (System.nanoTime() - started) / 1e9, trace.finish());
    }

    private static Search start(RunRequest request) {
        try {
            return request.configuredAlgorithm().start(request.task());
        } catch (IllegalArgumentException e) {
            throw new BadInputException(e);
        }
    }

    private static InstancePlan publish(Solution solution, Consumer<InstancePlan> listener) {
        InstancePlan plan = new InstancePlan.SingleTour(solution.order(), solution.cost());
        listener.accept(plan);
        return plan;
    }
}
