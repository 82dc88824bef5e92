package io.hypertour.routing.reinsert;

import io.hypertour.routing.learn.CostModel;
import io.hypertour.routing.learn.FailedInsertionCache;
import io.hypertour.routing.learn.FailedInsertionCache.Forecast;
import io.hypertour.routing.learn.ScoreSurvey;
import io.hypertour.routing.learn.TrialFilter;
import io.hypertour.routing.plan.Plan;
import io.hypertour.routing.plan.PlanScore;
import io.hypertour.routing.plan.RouteSet;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Puts an unassigned stop into the plan. The estimate orders the places to try, and the score picks among them. */
final class ScoreInserter {

    private static final int MOST_TRIALS = 32;
    private static final int MOST_SEEN = 128;
    private static final int MOST_SKIPS_IN_A_ROW = 16;
    private static final int FAR_ROUTES = 2;

    private final Plan plan;
    private final CostModel costs;
    private final FailedInsertionCache failures;
    private final CandidateRoutes candidates;
    private final InsertionPoints points;
    private final RandomGenerator random;
    private final double meanLeg;
    private final TrialFilter[] filters = {new TrialFilter(), new TrialFilter()};
    private final RouteSet tried;
    private final RouteSet refusing;

    /** By route that was tried: the least by which the estimate fell short there. */
    private final double[] errors;

    private @Nullable Trial best;
    private int trials;

    private record Trial(int route, int[] stops, PlanScore score, double cost, double guidance) {}

    ScoreInserter(
            Plan plan,
            ScoreSurvey survey,
            CandidateRoutes candidates,
            InsertionPoints points,
            double meanLeg,
            RandomGenerator random) {
        this.plan = plan;
        this.candidates = candidates;
        this.points = points;
        this.meanLeg = meanLeg;
        this.random = random;
        costs = survey.costs();
        failures = survey.failures();
        tried = new RouteSet(plan.fleet().routeCount());
        refusing = new RouteSet(plan.fleet().routeCount());
        errors = new double[plan.fleet().routeCount()];
    }

    /**
     * Inserts the stop at the best place, or leaves it out if that is allowed and better.
     *
     * @param base the score without the stop
     * @param also routes that are tried even if they have no neighbour of the stop
     * @param thorough whether to search the whole plan when no place nearby fits
     * @param forced whether an optional stop is inserted wherever it fits, also at a loss
     * @return the new score
     */
    PlanScore insert(int stop, PlanScore base, RouteSet also, InsertionRule rule, boolean thorough, boolean forced) {
        best = null;
        trials = 0;
        tried.clear();
        refusing.clear();
        failures.drawDoubt();
        candidates.begin(also);
        candidates.addNear(stop, Integer.MAX_VALUE);
        candidates.addGroupRoutes(stop);
        candidates.addRandom(FAR_ROUTES);
        candidates.addEmpty();
        boolean optional = plan.fleet().hasOptionalStops();
        // Where something is broken already, it matters how badly a place breaks it.
        boolean expectsToFit = base.isFeasible() || thorough;
        tryPlaces(
                expectsToFit ? points.collectPromising(stop, Double.POSITIVE_INFINITY, false) : points.collectAll(stop),
                stop,
                base,
                rule);
        if (!fits(base) && (thorough || (best == null && !optional))) {
            // The routes nearby are full, but one far away may still have room.
            trials = 0;
            tryPlaces(points.collectOnePerRoute(stop, refusing, false), stop, base, rule);
        }
        if (best == null && !optional) {
            tryPlaces(points.collectOnePerRoute(stop, refusing, true), stop, base, rule);
        }
        if (best == null || (optional && (forced ? !fits(base) : costs.decisiveLoss(base, best.score()) > 0))) {
            return base;
        }
        plan.set(best.route(), best.stops());
        return best.score();
    }

    private boolean beats(Trial other, InsertionRule rule, PlanScore score, double cost, double guidance) {
        boolean byScore = rule == InsertionRule.SCORE || score.firstDifference(other.score()) < score.hardLevels();
        return byScore ? costs.decisiveLoss(other.score(), score) + guidance < other.guidance() : cost < other.cost();
    }

    private boolean fits(PlanScore base) {
        return best != null && !best.score().breaksMoreThan(base);
    }

    private void tryPlaces(InsertionQueue queue, int stop, PlanScore base, InsertionRule rule) {
        TrialFilter filter = filters[rule == InsertionRule.SCORE ? 0 : 1];
        double prize = costs.prize(stop);
        int skips = 0;
        for (int seen = 0; seen < MOST_SEEN && skips < MOST_SKIPS_IN_A_ROW && queue.next(); seen++) {
            int route = queue.route();
            int index = queue.index();
            double estimate = queue.cost();
            double detour = points.detourAt(route, estimate);
            boolean retry = refusing.contains(route);
            int placeClass = -1;
            if (best != null) {
                double typical = costs.rate(route) * meanLeg;
                double gain = best.cost() - estimate;
                if (rule != InsertionRule.SCORE && gain <= 0 && fits(base)) {
                    return;
                } else if ((trials >= MOST_TRIALS && !plan.isEmpty(route))
                        || (base.isFeasible()
                                && failures.forecast(route, index, stop, detour, retry) == Forecast.BREAKS)) {
                    continue;
                }
                placeClass = TrialFilter.classOf(
                        trials, gain / typical, tried.contains(route) ? (gain - errors[route]) / typical : Double.NaN);
                // While nothing fits, every other route gets its chance.
                if ((fits(base) || tried.contains(route)) && !filter.isWorthTrying(placeClass, random)) {
                    skips += gain <= 0 ? 1 : 0;
                    continue;
                }
            }
            skips = 0;
            trials++;
            int[] stops = plan.withStop(route, index, stop);
            PlanScore score = plan.scoreWith(route, stops);
            boolean fits = !score.breaksMoreThan(base);
            if (base.isFeasible()) {
                failures.record(route, index, stop, detour, retry, fits);
            }
            if (!fits) {
                refusing.add(route);
            }
            double guidance = costs.guidance() * detour;
            double cost = costs.loss(base, score) + prize + guidance;
            cost = rule == InsertionRule.SCORE ? cost : Math.max(cost, estimate);
            errors[route] = tried.add(route) ? cost - estimate : Math.min(errors[route], cost - estimate);
            boolean wins = best == null || beats(best, rule, score, cost, guidance);
            if (placeClass >= 0) {
                filter.record(placeClass, wins);
            }
            if (wins) {
                best = new Trial(route, stops, score, cost, guidance);
            }
        }
    }
}
