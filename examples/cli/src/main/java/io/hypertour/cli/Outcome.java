package io.hypertour.cli;

import io.hypertour.cli.catalog.Optima;
import io.hypertour.cli.engine.Instance;
import io.hypertour.cli.engine.Plan;
import io.hypertour.cli.engine.Request;
import io.hypertour.cli.engine.Result;
import io.hypertour.cli.engine.TourInstance;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * All that {@code solve} has to tell.
 *
 * @param plan the best plan, measured afresh; null if there was no complete one
 * @param source what made the plan
 * @param seconds the time since the file was opened
 * @param result the engine's statistics; null if it did not finish its last step
 */
record Outcome(
        Request request,
        String engine,
        @Nullable Plan plan,
        Source source,
        OptionalDouble optimum,
        double seconds,
        @Nullable Result result,
        boolean interrupted) {

    /** Returns the gap in percent, if the plan is feasible and the optimum known. */
    OptionalDouble gap() {
        return plan == null || !plan.feasible() || optimum.isEmpty()
                ? OptionalDouble.empty()
                : OptionalDouble.of(Optima.gap(plan.length(), optimum.getAsDouble()));
    }

    /** Returns what the user must know if the engine did not make the plan. */
    Optional<String> note() {
        if (plan == null) {
            return Optional.of("The run ended with no complete " + (isTour() ? "tour" : "routes") + ": " + search()
                    + " had not yet visited every stop. Maybe give it more --time.");
        }
        if (source == Source.SEARCH) {
            return Optional.empty();
        }
        String answer = source == Source.INITIAL ? "that of --initial, unchanged" : "a greedy construction";
        return Optional.of("The run ended while " + search() + " was still starting up. The result is " + answer
                + ", and not the work of that engine. Maybe give it more --time.");
    }

    /** Names what was asked to search, such as "auto in core". */
    String search() {
        return request.algorithm() + " in " + engine;
    }

    boolean isTour() {
        return request.instance() instanceof TourInstance;
    }

    int[] nodeNumbers(int[] stops) {
        Instance instance = request.instance();
        return Arrays.stream(stops).map(instance::nodeNumber).toArray();
    }
}
