package io.hypertour.routing.surrogate;

import io.hypertour.routing.learn.Backhauls;
import io.hypertour.routing.learn.ScoreSurvey;
import io.hypertour.routing.plan.AbsentStops;
import io.hypertour.routing.plan.Plan;
import io.hypertour.routing.plan.PlanDistances;
import io.hypertour.routing.plan.PlanScore;
import io.hypertour.routing.plan.Routes;
import io.hypertour.selection.Selection;
import io.hypertour.selection.Usage;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Searches a model of the user's problem in place of the problem itself, which is many times faster. The model has the
 * costs that the survey has found, and either its capacities or limits that are learnt here. From time to time the score
 * judges what the search has done since the last time; the more often the model has proved wrong, the sooner.
 */
public final class Surrogate {
    /** The plans that a search has accepted. */
    public interface Judge {
        PlanScore current();

        PlanScore best();

        /** Makes the plan as it is now, which has this score, the current one. */
        void accept(PlanScore score);
    }

    /** The most stops in one region, whose table of distances then takes 25 MB for each direction. */
    private static final int LARGEST_REGION = 2_500;

    /** Every gap of a route is looked at, which does not pay on longer ones. */
    private static final int LONGEST_ROUTE = 400;

    /** In a large plan, a region gets so many attempts for each stop before the next one does. */
    private static final int ATTEMPTS_PER_VISIT = 25;

    // In units of about 10 ns: the work between two scores for each stop of the region, if the model has been right
    // and if there is a new best plan.
    private static final int WORK_PER_STOP = 1_500;
    private static final int WORK_PER_STOP_FOR_A_BEST = 150;

    /** The attempts that may wait for a score grow by one for so many that it has accepted. */
    private static final double PATIENCE_GROWTH = 16;

    private static final int ATTEMPTS_PER_LOOK = 64;

    // What the latest accepted attempt counts for in the share of refusals, and the latest score in that of surprises.
    private static final double MEMORY = 0.002;
    private static final double SURPRISE_MEMORY = 0.02;

    // The share of the work that other searches get at the least, and how fast that grows with the refusals.
    private static final double LEAST_FOR_OTHERS = 0.004;
    private static final double REFUSAL_WEIGHT = 8;

    private final Plan plan;
    private final PlanDistances distances;
    private final ScoreSurvey survey;
    private final Judge judge;
    private final RandomGenerator random;
    private final BooleanSupplier terminated;
    private final RegionChooser regions;
    private final ActionTurns turns;
    private final boolean hasLoops;

    /** The region of all stops, unless there are too many or it has not been needed yet. */
    private @Nullable RoutingRegion whole;

    // What has been found out about the limits if the survey has no capacities. At most one of the two is there.
    private @Nullable Backhauls backhauls;
    private @Nullable LearntLimits learnt;

    private @Nullable Searched searched;

    /** How many accepted attempts may wait for a score. */
    private double patience = 1;

    /** The recent share of the accepted attempts that the score has refused. */
    private double refusals;

    /** The recent share of the scores that have differed from the estimate, as they do if a rare penalty is at work. */
    private double surprises;

    private long earlierWork;

    private record Searched(RegionPlan plan, RegionSearch search) {}

    public Surrogate(
            Plan plan,
            PlanDistances distances,
            ScoreSurvey survey,
            Judge judge,
            Selection selection,
            RandomGenerator random,
            BooleanSupplier terminated) {
        this.plan = plan;
        this.distances = distances;
        this.survey = survey;
        this.judge = judge;
        this.random = random;
        this.terminated = terminated;
        regions = new RegionChooser(plan, distances, survey, random);
        int[] open = plan.fleet().openRoutes();
        boolean mixed = Arrays.stream(open)
                .anyMatch(route -> survey.types().of(route) != survey.types().of(open[0])
                        || !plan.fleet().rangeOf(route).equals(plan.fleet().rangeOf(open[0]))
                        || plan.fleet().firstFree(route) > 0);
        turns = new ActionTurns(
                Arrays.stream(RegionSearch.Action.values())
                        .filter(action -> mixed || action != RegionSearch.Action.VEHICLE)
                        .toList(),
                selection,
                random);
        hasLoops = Arrays.stream(open).anyMatch(distances::isLoop);
    }

    /** Returns how its actions were used. */
    public Usage usage() {
        return turns.usage();
    }

    /** Takes over the model of another search of the same problem. Neither may be running. */
    public void adoptModelOf(Surrogate other) {
        backhauls = other.backhauls;
        if (whole == null && other.hasModel() && fitsOneRegion()) {
            whole = other.wholeRegion();
            learnt = other.learnt == null ? null : other.learnt.on(plan, random);
        }
    }

    /** Returns whether the costs are known, and the routes are of a kind that the model has. */
    private boolean suitsTheProblem() {
        return survey.costs().explainsAll()
                && survey.groups().areOrderedPairs()
                && !distances.differsByVehicle()
                && !hasLoops;
    }

    private boolean fitsOneRegion() {
        return plan.fleet().stopCount() <= LARGEST_REGION;
    }

    /** Returns whether {@link #learnLimits} could make the model usable. */
    public boolean needsLimits() {
        return !hasModel() && suitsTheProblem() && hasShortRoutes();
    }

    /** Learns time windows and other limits from trials, and leaves the plan as it was. */
    public void learnLimits(BooleanSupplier end) {
        searched = null;
        backhauls = Backhauls.survey(plan, distances, random, end);
        if (backhauls == null && fitsOneRegion()) {
            learnt = LearntLimits.survey(plan, distances, wholeRegion(), random, end);
        }
    }

    private RoutingRegion wholeRegion() {
        if (whole == null) {
            int[] free = IntStream.range(0, plan.fleet().stopCount())
                    .filter(stop -> plan.routeOf(stop) == Routes.UNASSIGNED || plan.isMovable(stop))
                    .toArray();
            whole = new RoutingRegion(plan, distances, survey, plan.fleet().openRoutes(), free);
        }
        return whole;
    }

    private boolean hasModel() {
        return (learnt != null || backhauls != null || survey.failures().capacities() != null) && suitsTheProblem();
    }

    private boolean hasShortRoutes() {
        int[] open = plan.fleet().openRoutes();
        return open.length > 1 && Arrays.stream(open).allMatch(route -> plan.size(route) <= LONGEST_ROUTE);
    }

    /** Says that other routes may change now, so that a large plan needs a new region. */
    public void leaveRegion() {
        if (!fitsOneRegion()) {
            earlierWork += searched == null ? 0 : searched.search().work();
            searched = null;
        }
    }

    /** Returns the share of the work that it deserves now, which is 0 if it cannot search. */
    public double merit() {
        return judge.current().isFeasible() && hasModel() && hasShortRoutes()
                ? Math.max(1.0 / 16, 1 - LEAST_FOR_OTHERS - REFUSAL_WEIGHT * refusals - surprises / 2)
                : 0;
    }

    /** Returns the work so far without that of the score, in units of about 10 ns. */
    public long work() {
        return earlierWork + (searched == null ? 0 : searched.search().work()) + (learnt == null ? 0 : learnt.work());
    }

    /** Returns the search of a region with the plan's present routes, or null if there is nothing to search. */
    private @Nullable Searched prepare() {
        if (searched == null
                || (!fitsOneRegion()
                        && searched.search().attempts()
                                >= (long) ATTEMPTS_PER_VISIT * searched.plan().movable.length)) {
            RoutingRegion region = fitsOneRegion() ? wholeRegion() : regions.next(LARGEST_REGION);
            if (region == null) {
                return null;
            }
            earlierWork += (searched == null ? 0 : searched.search().work())
                    + (long) region.stops.length * region.stops.length / 2;
            RegionPlan routes = new RegionPlan(plan, region, limitsOf(region));
            searched = new Searched(routes, new RegionSearch(routes, random));
        }
        read(searched.plan(), false);
        return searched.plan().movable.length == 0 ? null : searched;
    }

    private RouteLimits limitsOf(RoutingRegion region) {
        if (learnt != null) {
            return learnt.limits;
        }
        return backhauls != null
                ? new RouteLimits(region, backhauls)
                : new RouteLimits(
                        region, Objects.requireNonNull(survey.failures().capacities()));
    }

    private void read(RegionPlan routes, boolean limitsChanged) {
        routes.read(limitsChanged);
        if (learnt != null) {
            List<RegionRoute> misjudged = Arrays.stream(routes.routesOfType)
                    .flatMapToInt(Arrays::stream)
                    .mapToObj(route -> routes.routes[route])
                    .filter(route -> !route.isFeasible())
                    .toList();
            if (!misjudged.isEmpty()) {
                learnt.learnFromFeasible(misjudged);
                routes.read(true);
            }
        }
    }

    /** Anneals the committed plan for some milliseconds. The temperature is in units of the main level. */
    public void anneal(double temperature) {
        Searched present = prepare();
        if (present == null) {
            return;
        }
        RegionSearch search = present.search();
        int stops = present.plan().movable.length;
        long scored = search.work();
        long end = scored + (long) WORK_PER_STOP * stops;
        double toBest = survey.costs().loss(judge.current(), judge.best());
        double estimate = 0;
        int accepted = 0;
        boolean over = false;
        while (!over) {
            double cost = turns.attempt(search, temperature);
            if (!Double.isNaN(cost)) {
                estimate += cost;
                accepted++;
            }
            over = search.work() >= end || (search.attempts() % ATTEMPTS_PER_LOOK == 0 && terminated.getAsBoolean());
            boolean best =
                    cost < 0 && estimate < toBest && search.work() - scored > (long) WORK_PER_STOP_FOR_A_BEST * stops;
            if (accepted > 0 && (over || best || accepted >= patience)) {
                // A second test under the temperature corrects for what the estimate has missed.
                long before = work() + plan.scoringWork();
                PlanScore previous = judge.current();
                if (submit(present.plan(), accepted, Math.max(0, estimate + temperature * random.nextExponential()))) {
                    double error = Math.abs(survey.costs().loss(previous, judge.current()) - estimate);
                    double leg = present.plan().region.rates[0] * distances.typicalLeg();
                    surprises += SURPRISE_MEMORY * ((error > leg + 1e-6 * Math.abs(estimate) ? 1 : 0) - surprises);
                }
                end -= work() + plan.scoringWork() - before;
                toBest = survey.costs().loss(judge.current(), judge.best());
                scored = search.work();
                estimate = 0;
                accepted = 0;
            }
        }
    }

    /** Looks for some milliseconds for room for the absent stops. Returns false if it could not look. */
    public boolean refill(AbsentStops absent, boolean opensRoutes) {
        Searched present = fitsOneRegion() ? prepare() : null;
        if (present == null) {
            return false;
        }
        RegionSearch search = present.search();
        long end = search.work() + (long) WORK_PER_STOP * present.plan().movable.length;
        int[] pool = absent.stops();
        int accepted = 0;
        boolean over = false;
        while (!over) {
            accepted += search.refill(absent, opensRoutes) ? 1 : 0;
            over = absent.stops().length == 0
                    || search.work() >= end
                    || (search.attempts() % ATTEMPTS_PER_LOOK == 0 && terminated.getAsBoolean());
            if (accepted > 0 && (over || accepted >= patience)) {
                if (submit(present.plan(), accepted, Double.POSITIVE_INFINITY)) {
                    pool = absent.stops();
                } else {
                    absent.restore(pool);
                }
                accepted = 0;
            }
        }
        return true;
    }

    /** Lets the score judge so many accepted attempts, which it may charge this much. Takes them back if it refuses. */
    private boolean submit(RegionPlan routes, int accepted, double highestLoss) {
        int[] written = routes.write();
        PlanScore score = plan.score();
        survey.failures().recordPlan(score);
        refusals *= StrictMath.pow(1 - MEMORY, accepted);
        if (score.isFeasible() && survey.costs().decisiveLoss(judge.current(), score) <= highestLoss) {
            judge.accept(score);
            patience += accepted / PATIENCE_GROWTH;
            return true;
        }
        refusals += MEMORY;
        patience = Math.max(1, Math.min(patience, accepted) / 2);
        if (learnt != null && !score.isFeasible()) {
            learnt.learnFromBroken(
                    Arrays.stream(written)
                            .mapToObj(route -> routes.routes[route])
                            .toList(),
                    score.hardLoss());
        }
        plan.rollBack();
        read(routes, learnt != null && !score.isFeasible());
        return false;
    }
}
