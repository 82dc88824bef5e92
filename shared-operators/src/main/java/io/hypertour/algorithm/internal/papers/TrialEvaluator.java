package io.hypertour.algorithm.internal.papers;

import io.hypertour.algorithm.internal.AbstractSearch;
import io.hypertour.annealing.Lookahead;
import io.hypertour.localsearch.Improver;
import io.hypertour.operator.Edit;
import io.hypertour.problem.Tsp;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs the trials of a published algorithm: copy a tour, perturb the copy (the draft), apply the local search, evaluate
 * the result and keep it if it is better.
 *
 * <p>A length is known at once, and then nothing is allocated except to restore fixed edges and ends. An objective is
 * asked only by {@link #evaluate}, so that a host can evaluate several drafts together.
 */
final class TrialEvaluator {

    /** Copying is about ten times as fast as measuring, which takes one unit of work a city. */
    private static final int COPIED_PER_WORK = 16;

    private static final int WORK_PER_DRAW = 8;

    private final AbstractSearch search;
    private final int size;
    /** The distances if they alone decide, else null. */
    private final @Nullable Tsp measure;

    private final @Nullable Lookahead host;
    private final LocalSearchRunner runner;
    private final IntConsumer count = this::countTouched;
    private final Individual spare;
    private final int[] proposal;

    /** The drafts that wait for the objective. */
    private final List<Individual> waiting = new ArrayList<>();

    private long work;
    private long evaluations;

    TrialEvaluator(AbstractSearch search, @Nullable Lookahead host, LocalSearchRunner runner) {
        this.search = search;
        this.host = host;
        this.runner = runner;
        size = search.size;
        measure = search.objective == null ? search.tsp : null;
        spare = new Individual(size);
        proposal = new int[size];
    }

    /** Returns the work done so far, the local search's included. */
    long work() {
        return work + runner.work();
    }

    /** Returns how often the objective was asked. */
    long evaluations() {
        return evaluations;
    }

    /** Returns how many independent drafts to make before evaluating them. It depends on no clock. */
    int batchSize() {
        return host == null ? 1 : Lookahead.MOST_ORDERS / (runner.improver() == null ? 1 : 2);
    }

    /** Makes the order that was written into a draft an allowed one, whose cost is known after {@link #evaluate}. */
    void submit(Individual draft) {
        int[] allowed = search.conform(draft.order);
        System.arraycopy(allowed, 0, draft.order, 0, size);
        work += size;
        if (measure == null) {
            enqueue(draft);
            draft.unevaluated = true;
        } else {
            measured(draft, measure, measure.length(draft.order));
        }
    }

    /** Submits the result of an edit on a parent as a draft. */
    void derive(Individual parent, Edit edit, Individual draft) {
        draft.copy(parent);
        edit.applyTo(draft.order);
        work += WORK_PER_DRAW + size / COPIED_PER_WORK;
        if (measure != null && !measure.isConstrained()) {
            edit.forEachTouched(parent.order, count);
            measured(draft, measure, parent.length() + edit.delta(parent.order, measure));
        } else {
            submit(draft);
        }
    }

    /** Applies the local search to all of a submitted or evaluated tour. The result holds after {@link #evaluate}. */
    void polish(Individual draft) {
        polish(draft, false);
    }

    /** Asks the objective about all that waits for it, in the order of submission. */
    void evaluate() {
        if (waiting.isEmpty()) {
            return;
        }
        if (host != null && host.width() > 1) {
            announce(host);
        }
        for (Individual draft : waiting) {
            if (draft.unevaluated) {
                draft.unevaluated = false;
                draft.changed(cost(draft.order), 0);
            }
            int[] shorter = draft.proposal;
            if (shorter != null) {
                draft.proposal = null;
                // To an objective a shorter tour can be worse.
                double cost = cost(shorter);
                if (cost < draft.cost()) {
                    System.arraycopy(shorter, 0, draft.order, 0, size);
                    draft.changed(cost, 0);
                }
            }
        }
        waiting.clear();
    }

    /** Runs a whole trial of an edit and returns the improvement, which is negative for a loss. */
    double attempt(Individual parent, Edit edit) {
        if (runner.improver() == null && measure != null && !measure.isConstrained()) {
            return attemptByDifference(parent, edit, measure);
        }
        derive(parent, edit, spare);
        runner.wakeAfter(edit, parent.order, spare.order);
        return finish(parent, spare);
    }

    /** Runs the rest of a trial on an evaluated draft and returns the improvement. */
    double attempt(Individual parent, Individual draft) {
        runner.wakeDifferences(parent.order, draft.order);
        return finish(parent, draft);
    }

    /** Tells whether a draft is better. A forbidden tour always moves on, as its only way out. */
    static boolean replaces(Individual draft, Individual parent) {
        return draft.cost() < parent.cost() || parent.cost() == Double.POSITIVE_INFINITY;
    }

    private double attemptByDifference(Individual parent, Edit edit, Tsp distances) {
        work += WORK_PER_DRAW;
        edit.forEachTouched(parent.order, count);
        long delta = edit.delta(parent.order, distances);
        if (delta < 0) {
            edit.applyTo(parent.order);
            work += (edit.to() - edit.from()) / COPIED_PER_WORK;
            measured(parent, distances, parent.length() + delta);
        }
        return distances.unscale(-delta);
    }

    private double finish(Individual parent, Individual draft) {
        polish(draft, parent.settled);
        evaluate();
        // A parent that beats a full local search of its draft would gain little from another.
        parent.settled |= draft.settled;
        double improvement = parent.cost() == draft.cost() ? 0 : parent.cost() - draft.cost();
        if (replaces(draft, parent)) {
            parent.copy(draft);
        }
        return improvement;
    }

    private void polish(Individual draft, boolean wokenOnly) {
        Improver improver = runner.improver();
        if (improver == null) {
            draft.settled = true;
            return;
        }
        System.arraycopy(draft.order, 0, proposal, 0, size);
        long length = wokenOnly
                ? improver.repair(proposal, search.random, search.stop)
                : improver.improve(proposal, search.random, search.stop);
        draft.settled = !search.stop.getAsBoolean();
        if (Arrays.equals(proposal, draft.order)) {
            return;
        }
        if (measure != null) {
            System.arraycopy(proposal, 0, draft.order, 0, size);
            measured(draft, measure, length);
        } else {
            work += size;
            enqueue(draft);
            draft.proposal = proposal.clone();
        }
    }

    private void enqueue(Individual draft) {
        if (!waiting.contains(draft)) {
            waiting.add(draft);
        }
    }

    private void announce(Lookahead lookahead) {
        List<int[]> orders = new ArrayList<>();
        for (Individual draft : waiting) {
            if (draft.unevaluated) {
                orders.add(draft.order);
            }
            if (draft.proposal != null) {
                orders.add(draft.proposal);
            }
        }
        if (orders.size() > 1) {
            lookahead.prepare(orders);
        }
    }

    private double cost(int[] order) {
        evaluations++;
        return search.cost(order);
    }

    private void countTouched(int unusedCity) {
        work++;
    }

    private static void measured(Individual member, Tsp distances, long length) {
        member.changed(distances.unscale(length), length);
    }
}
