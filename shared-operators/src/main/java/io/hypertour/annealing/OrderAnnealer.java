package io.hypertour.annealing;

import io.hypertour.problem.Tsp;
import io.hypertour.selection.Selection;
import io.hypertour.selection.Selector;
import io.hypertour.selection.Usage;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Simulated annealing for an objective of which nothing is known. A selection rule gives turns to the kinds of moves, a
 * {@link MoveFilter} spares the evaluation of hopeless ones, and a {@link CoolingSchedule} sets the temperature.
 *
 * <p>Moves are tried in rounds, which end at the first that is accepted. Nothing is learnt within a round, so its moves
 * can be drawn and evaluated ahead without changing the course of the search.
 */
public final class OrderAnnealer {
    /** The effort of a turn. An evaluation is an effort of 1. */
    private static final int TURN = 32;

    /** The effort of a trial that needs no evaluation. It makes every step end. */
    private static final double FREE_TRIAL = 0.3;

    private static final int MOST_TRIALS = 2 * Lookahead.MOST_ORDERS;

    /** The share of trials that the filter has no say in. It bounds the harm of a wrong filter, and corrects it. */
    private static final double UNFILTERED = 0.15;

    /** The filter may refuse this many moves in a row. */
    private static final int MOST_REFUSALS = 11;

    /** Draws that give no move count too, so that a kind that has none ends its trial. */
    private static final int MOST_DRAWS = 48;

    /** Summing the same terms in another order changes a cost in its last bits. */
    private static final double ROUNDING = 1e-13;

    /** One move of a round. */
    private static final class Trial {
        final Move move;
        /** False if the draws gave no move, or one that the round has already. */
        boolean exists;

        long fingerprint;
        boolean isNew;
        double cost;
        double threshold;

        Trial(int size) {
            move = new Move(size);
        }
    }

    private final CachedObjective objective;
    private final List<OrderMoveKind> kinds;
    private final Selector selector;
    private final MoveFilter filter;
    private final CoolingSchedule schedule;
    private final RandomGenerator random;
    private final List<Trial> trials = new ArrayList<>();
    private final List<int[]> batch = new ArrayList<>();
    private final int[] order;
    private final int[] positions;
    private double cost;
    private double effort;

    // The turn that is under way.
    private int kind = -1;
    private double turnGain;
    private double turnEffort;

    /**
     * Starts from the objective's best order.
     *
     * @param effortLeft tells how much more the search will run; infinity if that is not known
     */
    public OrderAnnealer(
            OrderLayout layout,
            @Nullable Tsp tsp,
            CachedObjective objective,
            List<OrderMoveKind> kinds,
            Selection selection,
            DoubleSupplier effortLeft,
            RandomGenerator random) {
        this.objective = objective;
        this.kinds = List.copyOf(kinds);
        this.random = random;
        selector = selection.over(kinds.stream().map(OrderMoveKind::name).toList());
        filter = new MoveFilter(layout.items(), kinds.size(), tsp);
        schedule = new CoolingSchedule(layout.size(), effortLeft, random);
        order = new int[layout.size()];
        positions = new int[layout.items()];
        returnToBest();
    }

    /** Returns a copy of the order that the search stands at. */
    public int[] order() {
        return order.clone();
    }

    public double cost() {
        return cost;
    }

    /** Returns the evaluations so far, and a little for each trial that needed none. */
    public double effort() {
        return effort;
    }

    public Usage usage() {
        return selector.usage();
    }

    public void returnToBest() {
        moveTo(objective.bestOrder(), objective.bestCost());
    }

    private void moveTo(int[] other, double otherCost) {
        System.arraycopy(other, 0, order, 0, order.length);
        cost = otherCost;
        for (int position = 0; position < positions.length; position++) {
            positions[order[position]] = position;
        }
    }

    /** Runs rounds until it has made this effort. */
    public void run(double amount, BooleanSupplier stop) {
        double end = effort + amount;
        while (effort < end && !stop.getAsBoolean()) {
            if (kind < 0) {
                kind = selector.choose(random);
            }
            learn(round(stop));
            if (turnEffort >= TURN) {
                selector.record(kind, turnGain, turnEffort);
                kind = -1;
                turnGain = 0;
                turnEffort = 0;
            }
            if (schedule.advance(objective.bestCost())) {
                returnToBest();
            }
        }
    }

    /** Tries moves until one is accepted, and returns how many it tried. */
    private int round(BooleanSupplier stop) {
        RandomGenerator own = new SplittableRandom(random.nextLong());
        int drawn = 0;
        int unknown = 0;
        int tried = 0;
        while (drawn < MOST_TRIALS && unknown < Lookahead.MOST_ORDERS && !stop.getAsBoolean()) {
            int width = Math.min(objective.lookahead.width(), Lookahead.MOST_ORDERS - unknown);
            batch.clear();
            while (drawn < MOST_TRIALS && batch.size() < width) {
                Trial trial = draw(drawn++, own);
                if (trial.isNew) {
                    batch.add(trial.move.result);
                } else if (accepts(trial)) {
                    break;
                }
            }
            unknown += batch.size();
            if (batch.size() > 1) {
                objective.lookahead.prepare(batch);
            }
            while (tried < drawn) {
                Trial trial = trials.get(tried++);
                if (trial.isNew) {
                    trial.cost = objective.evaluate(trial.move.result);
                }
                if (accepts(trial)) {
                    return tried;
                }
            }
        }
        return tried;
    }

    private Trial draw(int index, RandomGenerator own) {
        if (index == trials.size()) {
            trials.add(new Trial(order.length));
        }
        Trial trial = trials.get(index);
        trial.exists = drawPromising(trial.move, own);
        trial.isNew = false;
        if (trial.exists) {
            int[] result = trial.move.complete(order);
            trial.fingerprint = Fingerprints.of(result);
            for (int i = 0; i < index; i++) {
                if (trials.get(i).exists && trials.get(i).fingerprint == trial.fingerprint) {
                    trial.exists = false;
                    return trial;
                }
            }
            trial.cost = objective.known(result, trial.fingerprint);
            trial.isNew = Double.isNaN(trial.cost);
            trial.threshold = schedule.temperature() * own.nextExponential();
        }
        return trial;
    }

    /** Tells whether it found a move. */
    private boolean drawPromising(Move move, RandomGenerator own) {
        int refusals = own.nextDouble() < UNFILTERED ? 0 : MOST_REFUSALS;
        int moves = 0;
        for (int draw = 0; draw < MOST_DRAWS; draw++) {
            if (kinds.get(kind).draw(order, positions, move, own)
                    && (++moves > refusals
                            || move.isWhole()
                            || filter.admits(order, move, kind, schedule.temperature(), own))) {
                return true;
            }
        }
        return false;
    }

    private boolean accepts(Trial trial) {
        // A walk among forbidden orders must not leave the fixed edges, which the objective cannot see.
        return trial.exists
                && delta(trial) <= trial.threshold
                && (trial.cost < Double.POSITIVE_INFINITY || objective.allows(trial.move.result));
    }

    private double delta(Trial trial) {
        double delta = trial.cost - cost;
        return trial.cost == cost || Math.abs(delta) < ROUNDING * Math.min(Math.abs(cost), Math.abs(trial.cost))
                ? 0
                : delta;
    }

    private void learn(int tried) {
        double temperature = schedule.temperature();
        for (int i = 0; i < tried; i++) {
            Trial trial = trials.get(i);
            double spent = trial.isNew ? 1 : FREE_TRIAL;
            effort += spent;
            turnEffort += spent;
            boolean accepted = accepts(trial);
            double delta = trial.exists ? delta(trial) : 0;
            if (trial.isNew) {
                objective.note(trial.move.result, trial.fingerprint, trial.cost);
                filter.learn(order, trial.move, kind, delta, temperature);
                turnGain += accepted ? gain(trial.move, delta / temperature) : 0;
            } else if (trial.exists) {
                filter.discourage(order, trial.move, kind, temperature);
            }
            if (accepted) {
                moveTo(trial.move.result, trial.cost);
            }
            schedule.observe(delta, accepted, trial.exists ? span(trial.move) : 0, spent);
        }
    }

    /** A move that rearranges no pieces, such as a kick, counts as one across the whole order. */
    private int span(Move move) {
        return move.pieces == 0 ? order.length : move.to - move.from;
    }

    /**
     * What an accepted move is worth. At a steady temperature the falls of the cost only undo its rises, so both count,
     * and a move counts for more the further it takes the order.
     */
    private double gain(Move move, double temperatures) {
        int span = move.isWhole() ? positions.length / 4 : move.to - move.from;
        return Math.min(1, Math.abs(temperatures)) * StrictMath.log(2.0 + span);
    }
}
