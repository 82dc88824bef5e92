package io.hypertour.algorithm.internal.papers;

import io.hypertour.algorithm.internal.AbstractSearch;
import io.hypertour.algorithm.internal.ScoredOrder;
import io.hypertour.algorithm.internal.SearchInput;
import io.hypertour.algorithm.internal.parameter.Parameters;
import io.hypertour.algorithm.internal.parameter.SharedParameters;
import io.hypertour.annealing.StepSize;
import io.hypertour.construction.Construction;
import io.hypertour.localsearch.LocalSearch;
import io.hypertour.problem.Permutations;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A search on a fixed number of tours: the best of the task's starting tours, and constructed ones for the rest. If the
 * stop signal comes before the population is complete, the next step completes it.
 *
 * <p>A step is one iteration, with one exception. A host that sets no budget checks its own limits between steps, so
 * there a step ends after the evaluations that {@link StepSize} allows. These grow until step s again ends with
 * iteration s. The search takes the same course either way.
 */
abstract class PopulationSearch extends AbstractSearch {

    final int count;
    final List<Individual> members = new ArrayList<>();
    final TrialEvaluator trials;

    private final LocalSearchRunner runner;
    private final Construction start;
    private final List<ScoredOrder> given;
    private final boolean limitsSteps;

    /** The evaluations of the constructor. They belong to no step, and so do not make the steps grow. */
    private final long firstEvaluations;

    private long iterations;
    private boolean underWay;

    PopulationSearch(SearchInput input, Parameters parameters, int count, int autoKicks) {
        super(input, parameters.get(SharedParameters.ITERATIONS));
        this.count = count;
        LocalSearch localSearch = SharedParameters.localSearch(parameters, autoKicks);
        start = parameters.get(SharedParameters.START);
        given = starts().stream()
                .sorted(Comparator.comparingDouble(ScoredOrder::cost))
                .toList();
        limitsSteps = input.host() != null && input.limits().isUnlimited();
        // The first tour comes before the candidate lists, in case there is time for only one of them.
        int[] first = nextOrder();
        boolean skipped = localSearch.equals(SharedParameters.NO_LOCAL_SEARCH);
        runner = new LocalSearchRunner(this, skipped ? null : localSearch);
        trials = new TrialEvaluator(this, input.host(), runner);
        add(first);
        evaluateFrom(0);
        fill(given.size() + allowance(0));
        firstEvaluations = trials.evaluations();
    }

    /** Prepares an iteration on the complete population. */
    abstract void begin();

    /** Makes the next few trials of the iteration, and tells whether it has more. */
    abstract boolean advance();

    @Override
    protected final void iterate() {
        double end = (double) trials.evaluations() + allowance(trials.evaluations() - firstEvaluations);
        if (fill(end)) {
            runner.resume();
            while (iterations <= steps() && (double) trials.evaluations() < end && !stop.getAsBoolean()) {
                if (!underWay) {
                    begin();
                }
                underWay = advance();
                iterations += underWay ? 0 : 1;
            }
            offerBest();
        }
        if (iterations <= steps() && (!limitsSteps || stop.getAsBoolean())) {
            // An iteration that the stop signal has cut short is not resumed.
            underWay = false;
            iterations++;
        }
    }

    private double allowance(long evaluations) {
        return limitsSteps ? StepSize.unboundedAfter((double) evaluations) : Double.POSITIVE_INFINITY;
    }

    /** Returns how far a schedule has come, from 0 to 1. */
    final double schedule() {
        return progress(iterations);
    }

    @Override
    public final List<ScoredOrder> population() {
        return members.stream().map(Individual::solution).toList();
    }

    /** Replaces a tour with a newly constructed one, without losing the best. */
    final void restart(Individual member) {
        offerBest();
        load(member, construct());
        trials.evaluate();
    }

    /** Returns the index of the first cheapest member in a range. */
    final int cheapest(int from, int to) {
        int cheapest = from;
        for (int i = from + 1; i < to; i++) {
            if (members.get(i).cost() < members.get(cheapest).cost()) {
                cheapest = i;
            }
        }
        return cheapest;
    }

    /** Adds members until a number of evaluations, or on until one is allowed, and tells whether all are there. */
    private boolean fill(double end) {
        while (members.size() < count
                && ((double) trials.evaluations() < end || best().cost() == Double.POSITIVE_INFINITY)
                && !stop.getAsBoolean()) {
            int from = members.size();
            // A host knows the costs of the tours that it gave, and a batch would evaluate them again.
            int to = Math.min(count, from + (from < given.size() ? 1 : trials.batchSize()));
            do {
                add(nextOrder());
            } while (members.size() < to && !stop.getAsBoolean());
            evaluateFrom(from);
        }
        return members.size() == count;
    }

    private void add(int[] order) {
        Individual member = new Individual(size);
        load(member, order);
        members.add(member);
    }

    private void evaluateFrom(int from) {
        trials.evaluate();
        for (int i = from; i < members.size(); i++) {
            if (i == 0 || members.get(i).cost() < best().cost()) {
                offer(members.get(i).solution());
            }
        }
    }

    private void load(Individual member, int[] order) {
        System.arraycopy(order, 0, member.order, 0, size);
        member.settled = false;
        trials.submit(member);
    }

    private int[] nextOrder() {
        return members.size() < given.size() ? given.get(members.size()).order() : construct();
    }

    private int[] construct() {
        return tsp == null ? Permutations.random(size, random) : start.build(tsp, random, stop);
    }

    private void offerBest() {
        Individual cheapest = members.get(cheapest(0, count));
        if (objective == null && cheapest.cost() < best().cost()) {
            // A length kept by differences drifts if a large function has one-way legs that its sample missed.
            trials.submit(cheapest);
        }
        if (cheapest.cost() < best().cost()) {
            offer(cheapest.solution());
        }
    }
}
