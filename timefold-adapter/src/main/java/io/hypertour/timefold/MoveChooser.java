package io.hypertour.timefold;

import ai.timefold.solver.core.preview.api.move.Move;
import io.hypertour.selection.Selection;
import io.hypertour.selection.Selector;
import io.hypertour.selection.Usage;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Supplies the moves of one local search phase and learns from their scores which kinds pay. */
final class MoveChooser<S> {
    /** Draws in a row that find nothing, after which a step has no more moves. */
    private static final int MOST_MISSES = 1_000;

    /** A hopeless move is drawn again, but the last draw is offered anyway, so that every move stays possible. */
    private static final int MOST_DRAWS = 16;

    private static final int MOST_MEASURED = 256;
    private static final long MOST_WASTED_WORK = 10_000_000;
    // The cost of evaluating a move is counted, in units of about 10 ns, because timing it would not repeat.
    private static final int WORK_PER_MOVE = 300;
    private static final int WORK_PER_STOP = 20;

    private final WorkingSolution<S> working;
    private final List<MoveKind> kinds;
    private final MoveSource source;
    private final Selector selector;
    private final boolean learns;
    private final Gain gain;
    private final @Nullable Geometry geometry;
    private final Calibration calibration = new Calibration();
    private final Prospects prospects = new Prospects(calibration);
    private @Nullable ReinsertionMoves reinsertions;

    MoveChooser(
            WorkingSolution<S> working,
            @Nullable Geometry geometry,
            List<MoveKind> kinds,
            Selection selection,
            boolean learns) {
        this.working = working;
        this.geometry = geometry;
        this.kinds = kinds;
        this.learns = learns;
        source = new MoveSource(working, geometry, () -> false);
        selector = selection.over(kinds.stream().map(MoveKind::name).toList());
        gain = new Gain(working.rate().levelCount());
    }

    long stopsTimesKinds() {
        return (long) working.fleet().stopCount() * kinds.size();
    }

    Usage usage() {
        return selector.usage();
    }

    /** Must be called at the start of a step, while the working solution still carries its own score. */
    Iterator<Move<S>> movesForStep(RandomGenerator random) {
        Rating before = working.lastRating();
        if (reinsertions != null) {
            reinsertions.stepStarted();
        }
        return new Iterator<>() {
            private @Nullable Move<S> upcoming;
            private boolean exhausted;

            @Override
            public boolean hasNext() {
                if (upcoming == null && !exhausted) {
                    upcoming = draw(before, random);
                    exhausted = upcoming == null;
                }
                return upcoming != null;
            }

            @Override
            public Move<S> next() {
                Move<S> move = hasNext() ? upcoming : null;
                if (move == null) {
                    throw new NoSuchElementException();
                }
                upcoming = null;
                return move;
            }
        };
    }

    private @Nullable Move<S> draw(Rating before, RandomGenerator random) {
        long firstStart = work();
        for (int miss = 0; miss < MOST_MISSES; miss++) {
            int choice = selector.choose(random);
            MoveKind kind = kinds.get(choice);
            long start = work();
            Change change = drawOnce(kind, before, random);
            double delta = deltaOf(change);
            int draws = kind == MoveKind.REINSERT ? 1 : MOST_DRAWS;
            for (int draw = 1; draw < draws && prospects.isHopeless(before, delta); draw++) {
                change = drawOnce(kind, before, random);
                delta = deltaOf(change);
            }
            double work = (double) (work() - start) + WORK_PER_MOVE;
            if (change != null && learns) {
                double total = work + (double) WORK_PER_STOP * change.extent();
                return new RouteMove<>(working, kind, change, new Lesson(choice, before, delta, total));
            }
            selector.record(choice, 0, work);
            if (change != null) {
                return new RouteMove<>(working, kind, change, null);
            } else if (kinds.size() == 1 && work() - firstStart > MOST_WASTED_WORK) {
                return null;
            }
        }
        return null;
    }

    private @Nullable Change drawOnce(MoveKind kind, Rating before, RandomGenerator random) {
        if (kind != MoveKind.REINSERT) {
            return source.draw(kind, random);
        } else if (working.fleet().isIdle()) {
            return null;
        } else if (reinsertions == null) {
            reinsertions = new ReinsertionMoves(
                    working, Objects.requireNonNull(geometry), calibration, new SplittableRandom(random.nextLong()));
        }
        return reinsertions.draw(before, prospects.tolerance());
    }

    private long work() {
        return source.work() + (reinsertions == null ? 0 : reinsertions.work());
    }

    /** Returns how much longer the plan would get, or 0 where that is not to be used. */
    private double deltaOf(@Nullable Change change) {
        return learns && geometry != null && change != null && change.keepsStops() && change.extent() <= MOST_MEASURED
                ? geometry.delta(working, change)
                : 0;
    }

    /** Learns from one move. */
    private final class Lesson implements RouteMove.Feedback {
        private final int choice;
        private final Rating before;
        private final double delta;
        private final double work;

        Lesson(int choice, Rating before, double delta, double work) {
            this.choice = choice;
            this.before = before;
            this.delta = delta;
            this.work = work;
        }

        @Override
        public void evaluated(Rating after) {
            selector.record(choice, gain.of(before, after), work);
            calibration.observe(before, after, delta);
        }

        @Override
        public void taken() {
            prospects.taken(delta);
        }
    }
}
