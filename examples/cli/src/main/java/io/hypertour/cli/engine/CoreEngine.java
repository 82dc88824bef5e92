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
    public Result run(Request request, Consumer<Plan> listener) {
        Search search = start(request);
        Plan best = publish(search.best(), listener);
        long started = System.nanoTime();
        while (!search.isDone() && !request.shouldStop()) {
            search.step();
            Solution solution = search.best();
            if (solution.cost() < best.length()) {
                best = publish(solution, listener);
            }
        }
        return new Result(Optional.of(best), search.steps(), (System.nanoTime() - started) / 1e9, search.usage());
    }

    private static Search start(Request request) {
        try {
            return request.configuredAlgorithm().start(request.task());
        } catch (IllegalArgumentException e) {
            throw new BadInputException(e);
        }
    }

    private static Plan publish(Solution solution, Consumer<Plan> listener) {
        Plan plan = new Plan.Tour(solution.order(), solution.cost());
        listener.accept(plan);
        return plan;
    }
}
