package io.hypertour.routing.search;

import io.hypertour.algorithm.Algorithm;
import io.hypertour.routing.learn.DistanceCalibration;
import io.hypertour.routing.learn.ScoreSurvey;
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
import java.util.function.BooleanSupplier;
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
     * @param threads how many threads that algorithm may use
     * @param copies copies the working plan as it is at that moment, when called on the search's own thread
     */
    public record Options(
            SearchMode mode,
            Algorithm algorithm,
            Selection selection,
            long seed,
            int threads,
            Supplier<WorkingCopy> copies) {}

    private static final int SURVEYS_PER_BUDGET = 5;

    private final Plan plan;
    private final PlanDistances distances;
    private final SearchMode mode;
    private final SearchLimits limits;
    private final RandomGenerator random;
    private final Selection selection;

    /** Whether the user gave a plan, in which most stops had a route. */
    private final boolean warmStart;

    private @Nullable ScoreSurvey survey;
    private @Nullable SteppedSearch search;
    private boolean stepped;
    private boolean groupsSought;

    private RoutingSearch(Plan plan, LegDistances legs, Options options, SearchLimits limits) {
        this.plan = plan;
        this.limits = limits;
        warmStart = 2 * plan.unassigned().length < plan.fleet().stopCount();
        mode = options.mode();
        selection = options.selection();
        distances = new PlanDistances(plan.fleet(), legs, limits);
        random = new SplittableRandom(options.seed());
    }

    /** Places the unassigned stops, and returns the search that improves the plan, or null if none is to follow. */
    public static @Nullable RoutingSearch start(
            WorkingPlan working, LegDistances legs, Options options, SearchLimits limits) {
        Plan plan = new Plan(working);
        if (plan.fleet().isIdle()) {
            return null;
        }
        RoutingSearch started = new RoutingSearch(plan, legs, options, limits);
        started.search = started.construct(options);
        return started.search == null ? null : started;
    }

    private @Nullable SteppedSearch construct(Options options) {
        boolean byRoute = goesByRoute(mode, plan.fleet());
        // An algorithm builds a sole route in its own way.
        if (!byRoute || plan.soleEmptyRoute() == Routes.UNASSIGNED) {
            int[][] start = plan.snapshot();
            PlanConstruction construction = new PlanConstruction(plan, distances, this::survey, random, limits);
            construction.placeAll();
            // Groups are looked for only once there is a plan, since that may use up a small budget.
            if (survey != null) {
                construction.keepBetter(start, () -> {
                    if (findGroups().groups().exist()) {
                        construction.placeAll();
                    }
                });
                plan.score();
            }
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
        return new PlanSearch(SearchContext.of(plan, distances, findGroups(), random, limits), selection, warmStart);
    }

    /** Surveys the score when that is first needed. Under a time limit, it may take only a share of the time. */
    private ScoreSurvey survey() {
        if (survey == null) {
            // The survey needs the neighbours too, but is not charged for them.
            distances.neighbours();
            survey = ScoreSurvey.withoutGroups(plan, distances, random, surveyEnd());
        }
        return survey;
    }

    private ScoreSurvey findGroups() {
        if (!groupsSought) {
            groupsSought = true;
            survey().findGroups(plan, distances, random, surveyEnd());
        }
        return survey();
    }

    private BooleanSupplier surveyEnd() {
        long end = limits.hasTime() ? limits.elapsed() + limits.remaining() / SURVEYS_PER_BUDGET : SearchLimits.NONE;
        return () -> limits.elapsed() >= end || limits.getAsBoolean();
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
    public long iterations() {
        return search().iterations();
    }

    @Override
    public Optional<Usage> usage() {
        return search().usage();
    }
}
