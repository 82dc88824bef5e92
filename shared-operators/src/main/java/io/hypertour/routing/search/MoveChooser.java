package io.hypertour.routing.search;

import io.hypertour.routing.learn.DetourFilter;
import io.hypertour.routing.learn.DetourFilter.Verdict;
import io.hypertour.routing.learn.ScoreGain;
import io.hypertour.routing.move.MoveKind;
import io.hypertour.routing.move.MoveSource;
import io.hypertour.routing.plan.Change;
import io.hypertour.routing.plan.Fleet;
import io.hypertour.routing.plan.PlanDistances;
import io.hypertour.routing.plan.PlanScore;
import io.hypertour.routing.plan.WorkingPlan;
import io.hypertour.routing.reinsert.ReinsertionMoves;
import io.hypertour.selection.Selection;
import io.hypertour.selection.Selector;
import io.hypertour.selection.Usage;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Supplies the moves for a framework's own local search, and learns from their scores which kinds pay. */
public final class MoveChooser {

    /** A change to offer to the framework's local search, and who wants to hear what becomes of it. */
    public record Proposal(
            MoveKind kind, Change change, @Nullable Feedback feedback) {}

    /** Hears what becomes of a move. */
    public interface Feedback {

        /** Gets the score that the move leads to. */
        void evaluated(PlanScore after);

        /** Says that the move has become a step. */
        void taken();
    }
    /** Draws in a row that find nothing, after which a step has no more moves. */
    private static final int MOST_MISSES = 1_000;

    /** A skipped move is drawn again, but the last draw is offered anyway, which bounds the work for one move. */
    private static final int MOST_DRAWS = 16;

    private static final int MOST_MEASURED = 256;
    private static final long MOST_WASTED_WORK = 10_000_000;
    // The cost of evaluating a move is counted, in units of about 10 ns, because timing it would not repeat.
    private static final int WORK_PER_MOVE = 300;
    private static final int WORK_PER_STOP = 20;

    private final WorkingPlan working;
    private final List<MoveKind> kinds;
    private final MoveSource source;
    private final Selector selector;
    private final boolean learns;
    private final ScoreGain gain;
    private final @Nullable PlanDistances distances;
    private final DetourFilter detourFilter = new DetourFilter();
    private @Nullable ReinsertionMoves reinsertions;

    public MoveChooser(
            WorkingPlan working,
            @Nullable PlanDistances distances,
            List<MoveKind> kinds,
            Selection selection,
            boolean learns) {
        this.working = working;
        this.distances = distances;
        this.kinds = kinds;
        this.learns = learns;
        source = new MoveSource(working, distances, () -> false);
        selector = selection.over(kinds.stream().map(MoveKind::name).toList());
        gain = new ScoreGain(working.score().levelCount());
    }

    /** Returns the kinds for a selector that names none. On a sole route, Lin-Kernighan does better than reinsertion. */
    public static List<MoveKind> defaultKinds(Fleet fleet, boolean hasDistances) {
        return MoveKind.usefulFor(fleet, hasDistances).stream()
                .filter(kind -> !kind.reinserts() || fleet.openRoutes().length > 1)
                .toList();
    }

    public long stopsTimesKinds() {
        return (long) working.fleet().stopCount() * kinds.size();
    }

    public Usage usage() {
        return selector.usage();
    }

    /** Says that the framework may have changed the plan. */
    public void stepStarted() {
        if (reinsertions != null) {
            reinsertions.stepStarted();
        }
    }

    /** Returns a move for the plan, which has this score, or null if none can be found. */
    public @Nullable Proposal draw(PlanScore before, RandomGenerator random) {
        long firstStart = work();
        for (int miss = 0; miss < MOST_MISSES; miss++) {
            int choice = selector.choose(random);
            MoveKind kind = kinds.get(choice);
            long start = work();
            int drawsLeft = kind.reinserts() || kind == MoveKind.BLIND ? 1 : MOST_DRAWS;
            Change change;
            double delta;
            Verdict verdict;
            do {
                change = drawOnce(kind, before, random);
                delta = deltaOf(change);
                drawsLeft--;
                verdict = drawsLeft == 0 ? Verdict.OFFER : detourFilter.judge(before, delta, random);
            } while (verdict == Verdict.SKIP);
            double work = (double) (work() - start) + WORK_PER_MOVE;
            if (change != null && learns) {
                double total = work + (double) WORK_PER_STOP * change.extent();
                return new Proposal(kind, change, new MoveFeedback(choice, verdict, before, delta, total));
            }
            selector.record(choice, 0, work);
            if (change != null) {
                return new Proposal(kind, change, null);
            } else if (work() - firstStart > MOST_WASTED_WORK) {
                return null;
            }
        }
        return null;
    }

    private @Nullable Change drawOnce(MoveKind kind, PlanScore before, RandomGenerator random) {
        if (!kind.reinserts()) {
            return source.draw(kind, random);
        } else if (working.fleet().isIdle()) {
            return null;
        } else if (reinsertions == null) {
            reinsertions = new ReinsertionMoves(
                    working, Objects.requireNonNull(distances), new SplittableRandom(random.nextLong()));
        }
        return reinsertions.draw(kind, before, detourFilter.tolerance());
    }

    private long work() {
        return source.work() + (reinsertions == null ? 0 : reinsertions.work());
    }

    /** Returns how much longer the plan would get, or 0 where that is not to be used. */
    private double deltaOf(@Nullable Change change) {
        return learns && distances != null && change != null && change.keepsStops() && change.extent() <= MOST_MEASURED
                ? distances.delta(working, change)
                : 0;
    }

    /** Learns from one move. */
    private final class MoveFeedback implements Feedback {
        private final int choice;
        private final Verdict verdict;
        private final PlanScore before;
        private final double delta;
        private final double work;

        MoveFeedback(int choice, Verdict verdict, PlanScore before, double delta, double work) {
            this.choice = choice;
            this.verdict = verdict;
            this.before = before;
            this.delta = delta;
            this.work = work;
        }

        @Override
        public void evaluated(PlanScore after) {
            selector.record(choice, gain.of(before, after), work);
            detourFilter.evaluated(verdict, before, after, delta);
        }

        @Override
        public void taken() {
            detourFilter.taken(delta);
        }
    }
}
