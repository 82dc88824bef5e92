package io.hypertour.cli;

import io.hypertour.cli.catalog.Optima;
import io.hypertour.cli.engine.Instance;
import io.hypertour.cli.engine.Plan;
import io.hypertour.cli.engine.Request;
import io.hypertour.cli.engine.Result;
import java.util.Arrays;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * All that {@code solve} has to tell.
 *
 * @param plan the best plan, measured afresh; null if there was no complete one
 * @param seconds the time since the file was opened
 * @param result the engine's statistics; null if it did not finish its last step
 */
record Outcome(
        Request request,
        String engine,
        @Nullable Plan plan,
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

    int[] nodeNumbers(int[] stops) {
        Instance instance = request.instance();
        return Arrays.stream(stops).map(instance::nodeNumber).toArray();
    }
}
