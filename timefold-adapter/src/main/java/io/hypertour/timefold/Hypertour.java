package io.hypertour.timefold;

import ai.timefold.solver.core.config.constructionheuristic.ConstructionHeuristicPhaseConfig;
import ai.timefold.solver.core.config.constructionheuristic.placer.QueuedEntityPlacerConfig;
import ai.timefold.solver.core.config.heuristic.selector.entity.EntitySelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.factory.MoveIteratorFactoryConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.phase.PhaseConfig;
import ai.timefold.solver.core.config.phase.custom.CustomPhaseConfig;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.impl.heuristic.selector.common.nearby.NearbyDistanceMeter;
import io.hypertour.algorithm.Algorithm;
import io.hypertour.algorithm.Task;
import io.hypertour.routing.move.MoveKind;
import io.hypertour.routing.search.SearchMode;
import io.hypertour.selection.Selection;
import io.hypertour.timefold.bridge.ConfiguredModel;
import io.hypertour.timefold.bridge.TimefoldVersion;
import io.hypertour.timefold.bridge.phase.ConfiguredTermination;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * Puts Hypertour into a solver configuration.
 *
 * <pre>{@code
 * SolverConfig faster = Hypertour.using(Driving.class).applyTo(solverConfig);
 * }</pre>
 *
 * <p>{@link #applyTo} replaces the configured phases with Hypertour's phase. To keep phases of your own, put
 * {@link #phase()} or {@link #construction()} among them. To keep Timefold's local search, give it the
 * {@link #moveSelector}.
 *
 * <p>A <i>stop</i> is an element of your planning list, a <i>route</i> is one entity's list, and a <i>plan</i> is all
 * routes. The phase places the stops that are still unassigned, and then improves the plan. It never leaves a worse
 * score than it found. By default, a single route whose score follows the distance is searched by the algorithm
 * {@code auto}. Any other plan is searched by the <i>hyper-heuristic</i>: simulated annealing that learns which kinds
 * of move your score rewards.
 *
 * <p>Immutable and thread-safe. The configurations it makes can serve any number of solvers at once.
 */
public final class Hypertour {
    /** In a native image, which may be closed to reflection. Slices grow by a tenth, so this many cover most of a day. */
    private static final int NATIVE_COMMANDS = 128;

    private final PhaseSettings settings;

    private Hypertour(PhaseSettings settings) {
        this.settings = settings;
    }

    /**
     * Starts a set-up that is guided by these distances.
     *
     * @throws IllegalArgumentException if the class cannot be instantiated
     * @throws IllegalStateException if this artifact does not fit your version of Timefold
     */
    public static Hypertour using(Class<? extends RouteDistance<?, ?>> distanceClass) {
        return guidedBy(DistanceSupplier.ofClass(Objects.requireNonNull(distanceClass, "distanceClass")));
    }

    /**
     * Starts a set-up that is guided by this instance, such as a bean that holds a road matrix. All solvers and threads
     * share it, so it must be thread-safe if they run at once.
     *
     * @throws IllegalStateException if this artifact does not fit your version of Timefold
     */
    public static Hypertour using(RouteDistance<?, ?> distances) {
        return guidedBy(DistanceSupplier.ofInstance(Objects.requireNonNull(distances, "distances")));
    }

    /**
     * As {@link #using(Class)}, with the meter that you wrote for Timefold's nearby selection. The meter is asked for
     * the distance from a stop to a stop, and from a stop to a vehicle. The second answer stands for both the trip from
     * the depot and the trip back.
     */
    public static Hypertour usingMeter(Class<? extends NearbyDistanceMeter<?, ?>> meterClass) {
        return guidedBy(DistanceSupplier.ofClass(Objects.requireNonNull(meterClass, "meterClass")));
    }

    /** As {@link #usingMeter(Class)}, with an instance that all solvers and threads share. */
    public static Hypertour usingMeter(NearbyDistanceMeter<?, ?> meter) {
        return guidedBy(DistanceSupplier.ofInstance(Objects.requireNonNull(meter, "meter")));
    }

    private static Hypertour guidedBy(DistanceSupplier distances) {
        TimefoldVersion.require();
        PhaseSettings settings = new PhaseSettings();
        settings.distances = distances;
        return new Hypertour(settings);
    }

    /** Runs this algorithm on each route in turn, once every stop is placed. No stop then changes its vehicle. */
    public Hypertour withAlgorithm(Algorithm algorithm) {
        Objects.requireNonNull(algorithm, "algorithm");
        return with(copy -> {
            copy.mode = SearchMode.EACH_ROUTE;
            copy.algorithm = algorithm;
        });
    }

    /** Runs the hyper-heuristic over the whole plan, also when there is only one route. */
    public Hypertour withHyperHeuristic() {
        return with(copy -> copy.mode = SearchMode.HYPER_HEURISTIC);
    }

    /**
     * Lets this rule choose among the actions of the phase's search, such as its kinds of move. An algorithm that you
     * pass to {@link #withAlgorithm} keeps its own rule.
     */
    public Hypertour withSelection(Selection selection) {
        return with(copy -> copy.selection = Objects.requireNonNull(selection, "selection"));
    }

    /** Ends the phase after this time, if the solver has that much. The search plans to use all of it. */
    public Hypertour withSpentLimit(Duration limit) {
        return with(copy -> copy.spentLimit = PhaseSettings.requireNotNegative("spentLimit", limit));
    }

    /** Ends the phase when it has found nothing better for this long. */
    public Hypertour withUnimprovedSpentLimit(Duration limit) {
        return with(
                copy -> copy.unimprovedSpentLimit = PhaseSettings.requireNotNegative("unimprovedSpentLimit", limit));
    }

    /** Ends the phase by this moment, however long the solver takes to start. */
    public Hypertour withDeadline(Instant deadline) {
        return with(copy -> copy.deadline = Objects.requireNonNull(deadline, "deadline"));
    }

    /** Ends the search after this many iterations; an algorithm gets them on each route. */
    public Hypertour withIterationLimit(long limit) {
        return with(copy -> copy.iterationLimit = PhaseSettings.requireIterations(limit));
    }

    /**
     * Ends the phase on this signal. Unlike {@code terminateEarly}, it leaves a complete plan however early it comes.
     */
    public Hypertour withStop(BooleanSupplier stop) {
        return with(copy -> copy.terminated = Objects.requireNonNull(stop, "stop"));
    }

    /** Seeds the phase. The default is the solver's seed in {@link #applyTo}, otherwise 0. */
    public Hypertour withSeed(long seed) {
        return with(copy -> copy.seed = seed);
    }

    /**
     * Lets the search use this many threads, from 1 (the default) to 256. With more, your {@link RouteDistance} must be
     * thread-safe, and the search over several routes runs your constraints on each thread, on a clone of the solution.
     */
    public Hypertour withThreads(int threads) {
        return with(copy -> copy.threads = Task.checkThreads(threads));
    }

    /**
     * Calls the listener on the solver's thread after each slice of the search, which is the work between two chances
     * to publish a best solution.
     */
    public Hypertour withListener(Consumer<PhaseProgress> listener) {
        return with(copy -> copy.listener = Objects.requireNonNull(listener, "listener"));
    }

    /**
     * Returns a copy of the configuration with Hypertour's phase in place of its phases. The phase takes over the
     * solver's seed, and the termination of the last local search. If the model also has basic variables, Timefold's
     * construction assigns them first, and its local search follows with half of the time.
     *
     * @throws IllegalArgumentException if the configuration names no model, or one without a list variable
     */
    public SolverConfig applyTo(SolverConfig solverConfig) {
        List<PhaseConfig<?>> phases = new ArrayList<>();
        for (Class<?> entity :
                new ConfiguredModel(Objects.requireNonNull(solverConfig, "solverConfig")).withBasicVariables()) {
            EntitySelectorConfig entities =
                    new EntitySelectorConfig().withId(entity.getName()).withEntityClass(entity);
            phases.add(new ConstructionHeuristicPhaseConfig()
                    .withEntityPlacerConfig(new QueuedEntityPlacerConfig().withEntitySelectorConfig(entities)));
        }
        boolean mixed = !phases.isEmpty();
        ConfiguredTermination termination = new ConfiguredTermination(solverConfig, mixed);
        phases.add(with(copy -> inherit(copy, solverConfig, termination)).phase());
        if (mixed) {
            LocalSearchPhaseConfig localSearch = new LocalSearchPhaseConfig();
            localSearch.setTerminationConfig(termination.ofLocalSearch());
            phases.add(localSearch);
        }
        SolverConfig changed = solverConfig.copyConfig().withPhases(phases.toArray(new PhaseConfig<?>[0]));
        changed.setTerminationConfig(termination.ofSolver());
        return changed;
    }

    /** Returns the phase, to go among phases of your own. If others follow, it takes half of the solver's time. */
    public CustomPhaseConfig phase() {
        return phaseOf(TimefoldVersion.isNativeImage() ? NATIVE_COMMANDS : 1, settings.mode);
    }

    /**
     * Returns a phase that only places the unassigned stops, for example before a local search, which needs a complete
     * plan.
     */
    public CustomPhaseConfig construction() {
        return phaseOf(1, SearchMode.CONSTRUCTION);
    }

    /**
     * Returns a move selector for Timefold's local search. It takes only the distances from this set-up; the seed and
     * the limits are the solver's.
     *
     * @param moves the kinds of move, as for {@link HypertourMoves#setMoves}; none for all
     * @throws IllegalArgumentException if a kind is unknown
     */
    public MoveIteratorFactoryConfig moveSelector(String... moves) {
        Map<String, String> properties = new HashMap<>();
        properties.put(
                "distanceClass", Objects.requireNonNull(settings.distances).asProperty());
        if (moves.length > 0) {
            properties.put(
                    "moves",
                    MoveKind.listed(String.join(",", moves)).stream()
                            .map(MoveKind::name)
                            .collect(Collectors.joining(",")));
        }
        return new MoveIteratorFactoryConfig()
                .withMoveIteratorFactoryClass(HypertourMoves.class)
                .withMoveIteratorFactoryCustomProperties(properties);
    }

    private CustomPhaseConfig phaseOf(int commands, SearchMode mode) {
        PhaseSettings copy = settings.copy();
        copy.commands = commands;
        copy.mode = mode;
        return new CustomPhaseConfig()
                .withCustomPhaseCommandList(Collections.nCopies(commands, new HypertourPhase<>(copy)));
    }

    private Hypertour with(Consumer<PhaseSettings> change) {
        PhaseSettings copy = settings.copy();
        change.accept(copy);
        return new Hypertour(copy);
    }

    private static void inherit(PhaseSettings settings, SolverConfig config, ConfiguredTermination termination) {
        if (settings.seed == null) {
            settings.seed = config.getRandomSeed();
        }
        if (settings.seed == null && config.getEnvironmentMode() == EnvironmentMode.NON_REPRODUCIBLE) {
            settings.seed = new SplittableRandom().nextLong();
        }
        settings.configured = termination;
    }
}
