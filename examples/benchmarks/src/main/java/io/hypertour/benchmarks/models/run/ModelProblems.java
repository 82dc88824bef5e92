package io.hypertour.benchmarks.models.run;

import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.solver.SolverConfig;
import io.hypertour.benchmarks.models.CvrpModels;
import io.hypertour.benchmarks.models.HeldOutModels;
import io.hypertour.benchmarks.models.Model;
import io.hypertour.benchmarks.models.RoutingModels;
import io.hypertour.benchmarks.models.domain.Plan;
import io.hypertour.benchmarks.selection.SelectionProblem;
import io.hypertour.timefold.Hypertour;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** The Timefold models as problems on which selection rules are compared. */
public final class ModelProblems {

    private ModelProblems() {}

    /** The spellings of one problem count once. */
    public static List<SelectionProblem> all(int stops, Duration time) {
        return Stream.of(RoutingModels.ALL, HeldOutModels.ALL, CvrpModels.ALL.subList(0, 1))
                .flatMap(List::stream)
                .map(model -> of(model, stops, time))
                .toList();
    }

    private static SelectionProblem of(Model model, int stops, Duration time) {
        String limit = stops + " stops for " + time.toMillis() + " ms";
        return new SelectionProblem("timefold", model.name(), limit, (selection, seed) -> {
            SolverConfig config = Hypertour.using(model.distance())
                    .withSelection(selection)
                    .withSeed(seed)
                    .withSpentLimit(time)
                    .applyTo(model.solverConfig());
            Plan<?> solution =
                    SolverFactory.<Plan<?>>create(config).buildSolver().solve(model.problem(stops, 1));
            return Arrays.stream(Objects.requireNonNull(solution.score()).toLevelDoubles())
                    .mapToObj(level -> 0 - level)
                    .toList();
        });
    }
}
