package io.hypertour.routing.search;

import io.hypertour.algorithm.Algorithm;
import io.hypertour.routing.construct.LazySurvey;
import io.hypertour.routing.construct.PlanConstruction;
import io.hypertour.routing.learn.DistanceCalibration;
import io.hypertour.routing.plan.Fleet;
import io.hypertour.routing.plan.LegDistances;
import io.hypertour.routing.plan.Plan;
import io.hypertour.routing.plan.PlanDistances;
import io.hypertour.routing.plan.Routes;
import io.hypertour.routing.plan.WorkingCopy;
import io.hypertour.routing.plan.WorkingPlan;
import io.hypertour.selection.Selection;
import io.hypertour.selection.Usage;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** The entry to the routing search. It places the unassigned stops and then runs the search that suits the plan. */
public final class RoutingSearch implements SteppedSearch {

    /**
     * How to search.
     *
     * @param algorithm what runs on single routes
     * @param selection what picks the actions of the whole-plan search
     * @param threads how many threads the search may use
     * @param copies copies the working plan as it is at that moment, when called on the search's own thread
     * @param copyNanos about how long that takes
     */
    public record Options(
            SearchMode mode,
            Algorithm algorithm,
            Selection selection,
            long seed,
            int threads,
            Supplier<WorkingCopy> copies,
            long copyNanos) {}

    private final Plan plan;
    private final PlanDistances distances;
    private final SearchMode mode;
    private final SearchLimits limits;
    private final RandomGenerator random;
    private final Options options;

    /** Whether the user gave a plan, in which most stops had a route. */
    private final boolean warmStart;

    private final LazySurvey survey;
    private @Nullable SteppedSearch search;
    private boolean stepped;

    private RoutingSearch(Plan plan, LegDistances legs, Options options, SearchLimits limits) {
        this.plan = plan;
        this.limits = limits;
        warmStart = 2 * plan.unassigned().length < plan.fleet().stopCount();
        mode = options.mode();
        this.options = options;
        distances = new PlanDistances(plan.fleet(), legs, limits);
        random = new SplittableRandom(options.seed());
        survey = new LazySurvey(plan, distances, random, limits::after);
    }

    /** Places the unassigned stops, and returns the search that improves the plan, or null if none is to follow. */
    public static @Nullable RoutingSearch start(
            WorkingPlan working, LegDistances legs, Options options, SearchLimits limits) {
        Plan plan = new Plan(working);
        if (plan.fleet().isIdle()) {
            return null;
        }
        RoutingSearch started = new RoutingSearch(plan, legs, options, limits);
        started.search = started.construct();
        return started.search == null ? null : started;
    }

    private @Nullable SteppedSearch construct() {
        boolean byRoute = goesByRoute(mode, plan.fleet());
        // An algorithm builds a sole route in its own way.
        if (!byRoute || plan.soleEmptyRoute() == Routes.UNASSIGNED) {
            new PlanConstruction(plan, distances, survey, random, limits).placeAll();
        }
        if (mode == SearchMode.CONSTRUCTION) {
            return null;
        }
        return byRoute
                ? new RouteByRouteSearch(
                        plan, distances, options.algorithm(), options.seed(), options.threads(), limits)
                : wholePlanSearch();
    }

    private PlanSearch wholePlanSearch() {
        return new PlanSearch(
                SearchContext.of(plan, distances, survey.complete(), options.selection(), random, limits),
                options,
                warmStart);
    }

    private static boolean goesByRoute(SearchMode mode, Fleet fleet) {
        return mode == SearchMode.EACH_ROUTE
                || (mode == SearchMode.AUTO && fleet.openRoutes().length == 1 && !fleet.hasOptionalStops());
    }

    /** Hands a sole route to the hyper-heuristic if the score wants more than a short route. Follows each publishing. */
    public void reconsider() {
        if (mode == SearchMode.AUTO
                && search instanceof RouteByRouteSearch byRoute
                && !limits.getAsBoolean()
                && (byRoute.isOverruled()
                        || (!stepped && new DistanceCalibration().findsDisagreement(plan, distances, random)))) {
            search = wholePlanSearch();
        }
    }

    private SteppedSearch search() {
        return Objects.requireNonNull(search);
    }

    @Override
    public void step() {
        stepped = true;
        search().step();
    }

    @Override
    public boolean isDone() {
        return search().isDone();
    }

    @Override
    public boolean publish() {
        return search().publish();
    }

    @Override
    public void close() {
        search().close();
    }

    @Override
    public long iterations() {
        return search().iterations();
    }

    @Override
    public Optional<Usage> usage() {
        return search().usage();
    }
}
