package io.hypertour.timefold.bridge;

import ai.timefold.solver.core.api.solver.Solver;
import java.util.List;
import java.util.stream.Collectors;

/** Checks that Timefold's module lets the adapter use its internals, as it always does on the class path. */
public final class ModuleAccess {
    private static final String PREFIX = "ai.timefold.solver.core.impl.";

    /** The packages that the bridge uses and Timefold does not export, and those in which it reflects. */
    private static final List<String> PACKAGES = List.of(
            "heuristic",
            "heuristic.move",
            "localsearch.scope",
            "move",
            "domain.entity.descriptor",
            "domain.valuerange.descriptor",
            "domain.variable",
            "domain.variable.descriptor",
            "domain.variable.supply",
            "score.definition",
            "phase",
            "phase.custom",
            "phase.event",
            "phase.scope",
            "solver",
            "solver.event",
            "solver.recaller",
            "solver.scope",
            "solver.termination");

    private ModuleAccess() {}

    public static void require() {
        require(Solver.class.getModule(), ModuleAccess.class.getModule());
    }

    public static void require(Module timefold, Module adapter) {
        String target = adapter.isNamed() ? adapter.getName() : "ALL-UNNAMED";
        String missing = PACKAGES.stream()
                .map(name -> PREFIX + name)
                .filter(name -> !timefold.isOpen(name, adapter))
                .map(name -> "--add-opens %s/%s=%s".formatted(timefold.getName(), name, target))
                .collect(Collectors.joining("\n"));
        if (!missing.isEmpty()) {
            throw new IllegalStateException(("The module (%s) hides packages that Hypertour needs. "
                            + "Maybe use the class path, or start Java with these options:%n%s")
                    .formatted(timefold.getName(), missing));
        }
    }
}
