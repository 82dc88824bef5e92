package io.hypertour.timefold.bridge.phase;

import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationCompositionStyle;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import io.hypertour.routing.search.SearchLimits;
import io.hypertour.timefold.bridge.CommandCall;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The terminations of a configuration whose phases Hypertour's phase replaces. */
public final class ConfiguredTermination {
    public static final ConfiguredTermination UNKNOWN = new ConfiguredTermination(new SolverConfig(), false);

    private final @Nullable TerminationConfig ofSolver;
    private final @Nullable TerminationConfig ofLocalSearch;
    private final boolean shared;

    /** The limits are shared if a local search is to follow the phase. */
    public ConfiguredTermination(SolverConfig config, boolean shared) {
        this.shared = shared;
        // A step limit could cut short the construction of the basic variables.
        ofSolver = edited(config.getTerminationConfig(), shared ? same -> {} : ConfiguredTermination::awaitFirstStep);
        TerminationConfig last = null;
        for (Object phase : Objects.requireNonNullElse(config.getPhaseConfigList(), List.of())) {
            if (phase instanceof LocalSearchPhaseConfig localSearch) {
                last = localSearch.getTerminationConfig();
            }
        }
        ofLocalSearch = edited(last, shared ? ConfiguredTermination::halveTime : same -> {});
    }

    public @Nullable TerminationConfig ofSolver() {
        return ofSolver;
    }

    /** Returns the termination of the last local search, with half of its time if two phases take its place. */
    public @Nullable TerminationConfig ofLocalSearch() {
        return ofLocalSearch;
    }

    /** Returns the phase as far as the configuration tells of it. */
    PhaseHost closedPhase(CommandCall<?> call) {
        return new ClosedPhase(
                call.terminated(), limits(ofSolver).or(limits(ofLocalSearch)), shared && ofLocalSearch == null);
    }

    private static TerminationLimits limits(@Nullable TerminationConfig config) {
        TerminationLimits limits = TerminationLimits.UNLIMITED;
        if (config == null) {
            return limits;
        }
        Long spent = config.calculateTimeMillisSpentLimit();
        if (spent != null) {
            // A little is kept back for the time that the solver took to start.
            limits = TerminationLimits.ofTime(spent - Math.min(spent / 50, 200));
        }
        Long unimproved = config.calculateUnimprovedTimeMillisSpentLimit();
        return unimproved == null || isConjunction(config)
                ? limits
                : limits.or(TerminationLimits.ofProgress(unimproved, SearchLimits.NONE));
    }

    /**
     * Before a custom phase, Timefold leaves unimproved time out of an AND and skips the phase if the rest holds, such as a
     * feasible score. A limit of one step prevents that, and is met at once in any search.
     */
    private static void awaitFirstStep(TerminationConfig config) {
        if (isConjunction(config) && config.getStepCountLimit() == null && hasUnimprovedTime(config)) {
            config.setStepCountLimit(1);
        }
    }

    private static void halveTime(TerminationConfig config) {
        Long spent = config.calculateTimeMillisSpentLimit();
        if (spent != null) {
            config.overwriteSpentLimit(Duration.ofMillis(spent / 2));
        }
    }

    private static boolean isConjunction(TerminationConfig config) {
        return config.getTerminationCompositionStyle() == TerminationCompositionStyle.AND;
    }

    private static boolean hasUnimprovedTime(TerminationConfig config) {
        return config.calculateUnimprovedTimeMillisSpentLimit() != null
                || partsOf(config).stream().anyMatch(ConfiguredTermination::hasUnimprovedTime);
    }

    private static List<TerminationConfig> partsOf(TerminationConfig config) {
        return Objects.requireNonNullElse(config.getTerminationConfigList(), List.of());
    }

    /** Returns a deep copy in which the edit is made to the termination and to each nested one. */
    private static @Nullable TerminationConfig edited(
            @Nullable TerminationConfig config, Consumer<TerminationConfig> edit) {
        if (config == null) {
            return null;
        }
        TerminationConfig copy = config.copyConfig();
        visit(copy, edit);
        return copy;
    }

    private static void visit(TerminationConfig config, Consumer<TerminationConfig> edit) {
        edit.accept(config);
        partsOf(config).forEach(part -> visit(part, edit));
    }
}
