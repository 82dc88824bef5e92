package io.hypertour.timefold;

import io.hypertour.algorithm.Algorithm;
import io.hypertour.algorithm.Algorithms;
import io.hypertour.algorithm.Budget;
import io.hypertour.algorithm.Search;
import io.hypertour.algorithm.Solution;
import io.hypertour.algorithm.Task;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Runs an algorithm on each route in turn. The algorithm sees distances only; the score accepts or refuses its tours. */
final class RouteSearch implements Stage {
    /** The share by which a refused tour may be shorter while rounding in the score still explains the refusal. */
    private static final double ROUNDING = 0.005;

    private static final int LONGEST_SHORT_ROUTE = 200;

    private final Plan plan;
    private final Geometry geometry;
    private final Algorithm algorithm;
    private final long seed;
    private final int threads;
    private final Limits limits;
    private final int[] routes;
    private int nextRoute;
    private long stopsLeft;
    private long earlierSteps;
    private @Nullable Turn turn;
    private Rating rating;
    private boolean changed;
    private boolean overruled;

    RouteSearch(Plan plan, Geometry geometry, Algorithm algorithm, long seed, int threads, Limits limits) {
        this.plan = plan;
        this.geometry = geometry;
        this.algorithm = algorithm;
        this.seed = seed;
        this.threads = threads;
        this.limits = limits;
        rating = plan.rate();
        int empty = plan.soleEmptyRoute();
        if (empty == Routes.UNASSIGNED) {
            routes = Arrays.stream(plan.fleet().openRoutes())
                    .filter(route -> plan.freeStops(route).length > 1)
                    .toArray();
            stopsLeft = Arrays.stream(routes)
                    .mapToLong(route -> plan.freeStops(route).length)
                    .sum();
            if (routes.length > 0) {
                startNextRoute();
            }
        } else {
            routes = new int[0];
            int[] stops = plan.unassignedFor(empty);
            stopsLeft = stops.length;
            if (stops.length > 0) {
                turn = new Turn(empty, stops, false);
            }
        }
    }

    private void startNextRoute() {
        int route = routes[nextRoute++];
        turn = new Turn(route, plan.freeStops(route), true);
    }

    @Override
    public void step() {
        if (turn == null) {
            return;
        }
        if (!turn.search.isDone()) {
            turn.step();
        } else if (nextRoute < routes.length) {
            turn.offerBest();
            earlierSteps += turn.search.steps();
            startNextRoute();
        }
    }

    @Override
    public boolean isDone() {
        return turn == null || (nextRoute == routes.length && turn.search.isDone()) || limits.getAsBoolean();
    }

    @Override
    public boolean publish() {
        if (turn != null) {
            turn.offerBest();
        }
        plan.rate();
        boolean result = changed;
        changed = false;
        return result;
    }

    /** Returns whether the score has shown that the shortest route is not what it wants. */
    boolean isOverruled() {
        return overruled || !rating.isFeasible();
    }

    @Override
    public PhaseProgress progress() {
        return turn == null
                ? new PhaseProgress(0, Optional.empty())
                : new PhaseProgress(earlierSteps + turn.search.steps(), turn.search.usage());
    }

    private Budget budgetFor(int stopCount, boolean quick) {
        boolean endless = limits.hasTime() || (limits.hasUnimprovedTime() && routes.length <= 1);
        Budget budget = endless && !quick ? Budget.unlimited() : Budget.natural();
        if (limits.iterations() != Limits.NONE) {
            budget = budget.withIterations(limits.iterations());
        }
        if (limits.hasTime()) {
            double share = stopCount / (double) stopsLeft;
            budget = budget.withTime(Duration.ofNanos((long) (share * (double) limits.remaining())));
        }
        stopsLeft -= stopCount;
        return budget;
    }

    /** The search on one route. */
    private final class Turn {
        private final int route;
        private final RouteProblem problem;
        private final Search search;
        private double shortest;
        private double offered = Double.POSITIVE_INFINITY;
        private double accepted = Double.POSITIVE_INFINITY;

        Turn(int route, int[] stops, boolean placed) {
            this.route = route;
            problem = new RouteProblem(plan, geometry, route, stops);
            Task task = Task.of(problem.tsp())
                    .withSeed(seed + route)
                    .withThreads(threads)
                    .withStop(limits);
            if (placed) {
                int[] order = problem.orderOf(stops);
                accepted = problem.tsp().unscale(problem.tsp().length(order));
                task = task.startingFrom(List.of(order));
            }
            // Chained LK settles a short route long before a population would.
            boolean quick = routes.length > 1
                    && stops.length <= LONGEST_SHORT_ROUTE
                    && algorithm.name().equals("auto");
            search =
                    (quick ? Algorithms.chainedLk() : algorithm).start(task.withBudget(budgetFor(stops.length, quick)));
            shortest = search.best().cost();
            limits.improved();
        }

        void step() {
            search.step();
            if (limits.hasUnimprovedTime() && search.best().cost() < shortest) {
                shortest = search.best().cost();
                limits.improved();
            }
        }

        void offerBest() {
            Solution best = search.best();
            if (best.cost() >= offered) {
                return;
            }
            offered = best.cost();
            Rating before = rating;
            int[] stops = problem.stopsOf(best.order());
            Rating forwards = offer(stops);
            // A symmetric tour has no direction, but time windows have.
            if (problem.isReversible() && (before.isBetterThan(forwards) || !forwards.isFeasible())) {
                offer(Routes.reversed(stops));
            }
            if (rating.isBetterThan(before)) {
                accepted = offered;
            } else {
                overruled |= forwards.breaksMoreThan(before) || offered < (1 - ROUNDING) * accepted;
            }
        }

        private Rating offer(int[] stops) {
            int[] whole = plan.withOnly(route, stops);
            Rating trial = plan.rateWith(route, whole);
            if (trial.isBetterThan(rating)) {
                plan.set(route, whole);
                rating = trial;
                changed = true;
            }
            return trial;
        }
    }
}
