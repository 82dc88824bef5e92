package io.hypertour.routing.search;

import io.hypertour.routing.learn.CostModel;
import io.hypertour.routing.learn.FailedInsertionCache;
import io.hypertour.routing.learn.PredictionError;
import io.hypertour.routing.move.MoveKind;
import io.hypertour.routing.move.MoveSource;
import io.hypertour.routing.plan.Change;
import io.hypertour.routing.plan.Plan;
import io.hypertour.routing.plan.PlanScore;
import io.hypertour.routing.reinsert.Reinsertion;
import io.hypertour.routing.surrogate.Surrogate;
import io.hypertour.selection.Selection;
import io.hypertour.selection.Selector;
import io.hypertour.selection.Usage;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * The hyper-heuristic. A selection picks a kind of move, which gets a batch of attempts under simulated annealing and is
 * credited with what they gain for the work that they take.
 */
final class Annealer {

    /** A cost that is not in the score but leads towards good plans. */
    interface Guide {

        Guide NONE = plan -> 0;

        /** Returns the cost of the changes since the plan was committed. */
        double delta(Plan plan);

        /** Returns whether it can make up for so much that no change may be discarded by its estimate. */
        default boolean rulesOutPruning() {
            return false;
        }
    }

    private enum Mode {
        GUIDED,
        BLIND,
        ONE_LEVEL
    }

    /** The credit for a step across a plateau of the credited level. Only moves between routes get it. */
    private static final double PLATEAU_STEP = 0.1;

    /** These kinds lead on no model, and would only take time from the others. BLIND still draws all but CLOSE. */
    private static final List<MoveKind> SELDOM_USEFUL = MoveKind.listed("SS,RIS,RRIS,RSIS,RSS,RRSS,RSSS,TAILS,CLOSE");

    private static final int BATCHES_PER_ITERATION = 8;

    // The work of an iteration grows with the number of stops between these bounds.
    private static final int FEWEST_STOPS = 30;
    private static final int MOST_STOPS = 200;

    /** On shorter routes, Lin-Kernighan only undoes what the temperature has done. */
    private static final int LONG_ROUTE = 80;

    private static final int WORK_PER_MOVE = 20;

    /** The most that one attempt is credited with, in multiples of the temperature. */
    private static final double HIGHEST_GAIN = 20;

    /**
     * The share of an accepted loss that counts against a reinsertion. A small move answers for all of its losses, or
     * it would earn its time by undoing them. Reinsertions seldom undo each other, and need losses to get anywhere.
     * In a blind search it is the other way round.
     */
    private static final double UPHILL = 0.5;

    /** The surrogate makes so many more attempts that it can afford this factor on the temperature. */
    private static final double SURROGATE_HEAT = 1.4;

    private final Plan plan;
    private final CostModel costs;
    private final FailedInsertionCache failures;
    private final Incumbents incumbents;
    private final MoveSource moves;
    private final Reinsertion reinsertion;
    private final RandomGenerator random;
    private final SearchLimits limits;
    private final List<MoveKind> kinds;

    /** By mode, since what pays in one says little of another. */
    private final Map<Mode, Selector> selectors = new EnumMap<>(Mode.class);

    private final PredictionError error;
    private final long batchWork;
    private final Surrogate surrogate;
    private final WorkShare share;
    private long movesDrawn;
    private Mode mode = Mode.GUIDED;
    private int creditedLevel;

    Annealer(SearchContext context, Selection selection) {
        incumbents = context.incumbents();
        plan = context.plan();
        costs = context.survey().costs();
        failures = context.survey().failures();
        moves = context.moves();
        reinsertion = context.reinsertion();
        random = context.random();
        limits = context.limits();
        kinds = MoveKind.usefulFor(plan.fleet(), true).stream()
                .filter(kind -> Reinsertion.canUse(kind, context.survey()))
                .filter(kind -> !SELDOM_USEFUL.contains(kind))
                .filter(kind -> kind != MoveKind.LK || hasLongRoute(plan))
                .toList();
        List<String> names = kinds.stream().map(MoveKind::name).toList();
        Arrays.stream(Mode.values()).forEach(each -> selectors.put(each, selection.over(names)));
        error = new PredictionError(costs.explainsAll());
        batchWork = (long) WorkShare.FULL_ITERATION
                / BATCHES_PER_ITERATION
                / MOST_STOPS
                * Math.max(FEWEST_STOPS, Math.min(plan.fleet().stopCount(), MOST_STOPS));
        surrogate = context.surrogate();
        share = new WorkShare(surrogate, plan, BATCHES_PER_ITERATION * batchWork);
    }

    private static boolean hasLongRoute(Plan plan) {
        return Arrays.stream(plan.fleet().openRoutes()).anyMatch(route -> plan.size(route) >= LONG_ROUTE)
                || plan.fleet().stopCount() >= LONG_ROUTE * plan.fleet().openRoutes().length;
    }

    Usage usage() {
        Usage byScore = selectors.values().stream()
                .map(Selector::usage)
                .reduce(Usage::plus)
                .orElseThrow();
        return surrogate.work() > 0 ? byScore.plus(surrogate.usage()) : byScore;
    }

    /** Makes one iteration in which moves are neither aimed nor pruned by distance. */
    void iterateBlind(double temperature) {
        iterate(Mode.BLIND, temperature, Guide.NONE);
    }

    /** Makes one iteration in which a kind of move is credited only with what it does for a harder level. */
    void iterateFor(int level, double temperature) {
        creditedLevel = level;
        iterate(Mode.ONE_LEVEL, temperature, Guide.NONE);
    }

    /** Makes one iteration on the main level, which the surrogate shares if it can. */
    void iterate(double temperature) {
        share.iterate(() -> surrogate.anneal(SURROGATE_HEAT * temperature), () -> iterate(temperature, Guide.NONE));
    }

    /** Makes one iteration at a temperature, which is in units of the main level. */
    void iterate(double temperature, Guide guide) {
        iterate(Mode.GUIDED, temperature, guide);
    }

    private void iterate(Mode newMode, double temperature, Guide guide) {
        mode = newMode;
        Selector selector = Objects.requireNonNull(selectors.get(mode));
        for (int batch = 0; batch < BATCHES_PER_ITERATION && !limits.getAsBoolean(); batch++) {
            int choice = selector.choose(random);
            long startTime = limits.elapsed();
            long startWork = work();
            double gain = 0;
            do {
                gain += attempt(kinds.get(choice), temperature, guide);
                plan.rollBack();
            } while (work() - startWork < batchWork && !limits.getAsBoolean());
            // Only a search that is not timed has to repeat exactly.
            double elapsed = limits.hasTime()
                    ? (double) (limits.elapsed() - startTime) / 1e9
                    : (double) (work() - startWork) / 1e8;
            selector.record(choice, gain, elapsed);
        }
    }

    private long work() {
        return WORK_PER_MOVE * movesDrawn + moves.work() + reinsertion.work() + plan.scoringWork();
    }

    /** Returns the gain in multiples of the temperature. */
    private double attempt(MoveKind kind, double temperature, Guide guide) {
        PlanScore current = incumbents.current();
        boolean blind = mode == Mode.BLIND;
        double tolerance = temperature * random.nextExponential();
        double bound = blind || guide.rulesOutPruning() ? Double.POSITIVE_INFINITY : tolerance;
        PlanScore score = kind.reinserts() ? reinsertion.attempt(kind, current, bound) : tryMove(kind, current, bound);
        if (score == null || !score.isAsCompleteAs(current)) {
            return 0;
        }
        double loss = costs.lossSinceCommit(plan, current, score) + guide.delta(plan);
        if (loss > tolerance && !score.isBetterThan(incumbents.best())) {
            return 0;
        }
        boolean betweenRoutes = plan.uncommitted().size() > 1;
        incumbents.accept(score);
        if (mode == Mode.ONE_LEVEL) {
            double levelLoss = score.loss(current, creditedLevel);
            return levelLoss < 0 ? 1 : levelLoss == 0 && betweenRoutes && !kind.reinserts() ? PLATEAU_STEP : 0;
        }
        loss *= loss > 0 && kind.reinserts() != blind ? UPHILL : 1;
        return Math.min(HIGHEST_GAIN, Math.max(-HIGHEST_GAIN, -loss / temperature));
    }

    private @Nullable PlanScore tryMove(MoveKind kind, PlanScore current, double tolerance) {
        movesDrawn++;
        boolean blind = mode == Mode.BLIND;
        Change change = blind ? moves.drawBlind(kind, random) : moves.draw(kind, random);
        if (change == null) {
            return null;
        }
        boolean prunes = !blind && kind != MoveKind.BLIND && current.isFeasible();
        double estimate = prunes ? costs.delta(plan, change) : Double.NEGATIVE_INFINITY;
        if (prunes && estimate > tolerance + error.drawMargin(random)) {
            return null;
        }
        plan.apply(change);
        if (prunes && failures.expectsBreak()) {
            return null;
        }
        PlanScore score = plan.score();
        if (error.isSampling() && !score.breaksMoreThan(current)) {
            error.record(estimate, costs.lossSinceCommit(plan, current, score));
        }
        return score;
    }
}
