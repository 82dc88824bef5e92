package io.hypertour.timefold;

import io.hypertour.algorithm.Algorithms;
import io.hypertour.algorithm.Task;
import io.hypertour.routing.search.SearchMode;
import io.hypertour.selection.Selection;
import io.hypertour.timefold.bridge.AbstractCommand;
import io.hypertour.timefold.bridge.TimefoldVersion;
import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.util.Locale;

/**
 * Hypertour's phase, for XML configuration. In Java, use {@link Hypertour}.
 *
 * <pre>{@code
 * <customPhase>
 *   <customPhaseCommandClass>io.hypertour.timefold.HypertourPhase</customPhaseCommandClass>
 *   <customProperties>
 *     <property name="distanceClass" value="org.acme.Driving"/>
 *   </customProperties>
 * </customPhase>
 * }</pre>
 *
 * <p>Once configured, an instance is thread-safe: the state of a search is kept with the solver that runs it.
 *
 * @param <S> the planning solution
 */
public final class HypertourPhase<S> extends AbstractCommand<S> {
    static {
        TimefoldVersion.require();
    }

    private final PhaseSettings settings;

    /** Creates a phase that still needs its {@link #setDistanceClass distanceClass}. */
    public HypertourPhase() {
        this(new PhaseSettings());
    }

    HypertourPhase(PhaseSettings settings) {
        super(call -> PhaseRun.command(call, settings));
        this.settings = settings;
    }

    /** Sets the full name of your {@link RouteDistance} or {@code NearbyDistanceMeter}. Required. */
    public void setDistanceClass(String name) {
        settings.distances = DistanceSupplier.ofProperty(name);
    }

    /**
     * Sets the search: {@code auto} (the default), {@code construction}, {@code hyper-heuristic}, or another of {@link
     * Algorithms#names()} to run on each route.
     */
    public void setAlgorithm(String algorithm) {
        String name = algorithm.strip().toLowerCase(Locale.ROOT);
        settings.algorithm = null;
        switch (name) {
            case "auto" -> settings.mode = SearchMode.AUTO;
            case "construction" -> settings.mode = SearchMode.CONSTRUCTION;
            case "hyper-heuristic" -> settings.mode = SearchMode.HYPER_HEURISTIC;
            default -> {
                if (!Algorithms.names().contains(name)) {
                    throw new IllegalArgumentException(
                            "The algorithm (%s) is unknown. Maybe use construction, hyper-heuristic or one of %s."
                                    .formatted(algorithm, Algorithms.names()));
                }
                settings.mode = SearchMode.EACH_ROUTE;
                settings.algorithm = Algorithms.named(name);
            }
        }
    }

    /** Sets the rule that chooses among the actions of the search: one of {@link Selection#names()}. */
    public void setSelection(String selection) {
        settings.selection = Selection.named(selection);
    }

    /** Sets the time for the phase, such as {@code PT30S}. By default the phase follows the solver's termination. */
    public void setSpentLimit(String duration) {
        settings.spentLimit = parse("spentLimit", duration);
    }

    /** Sets how long the phase goes on without finding anything better, such as {@code PT5S}. */
    public void setUnimprovedSpentLimit(String duration) {
        settings.unimprovedSpentLimit = parse("unimprovedSpentLimit", duration);
    }

    /** Sets the number of iterations; an algorithm gets them on each route. */
    public void setIterationLimit(long limit) {
        settings.iterationLimit = PhaseSettings.requireIterations(limit);
    }

    /** Sets the seed, 0 by default. The solver's {@code randomSeed} does not reach a phase configured in XML. */
    public void setSeed(long seed) {
        settings.seed = seed;
    }

    /** Sets how many threads the search may use, as {@link Hypertour#withThreads} does. */
    public void setThreads(int threads) {
        settings.threads = Task.checkThreads(threads);
    }

    private static Duration parse(String name, String duration) {
        try {
            return PhaseSettings.requireNotNegative(name, Duration.parse(duration.strip()));
        } catch (DateTimeParseException e) {
            throw new IllegalArgumentException(
                    "The %s (%s) is not an ISO 8601 duration. Maybe write it like PT30S or PT2M."
                            .formatted(name, duration),
                    e);
        }
    }

    @Override
    public String toString() {
        return "HypertourPhase";
    }
}
