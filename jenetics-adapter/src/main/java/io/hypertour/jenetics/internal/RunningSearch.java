package io.hypertour.jenetics.internal;

import io.hypertour.algorithm.Budget;
import io.hypertour.algorithm.Search;
import io.hypertour.algorithm.Task;
import io.hypertour.annealing.Revisable;
import io.hypertour.problem.Tsp;
import io.jenetics.Gene;
import io.jenetics.Phenotype;
import java.time.Duration;
import java.util.List;

/** One stream's search in Jenetics' terms: it starts from individuals, and shows some after each step. Not thread-safe. */
final class RunningSearch<G extends Gene<?, G>, C extends Comparable<? super C>> {

    /** How often the constraint's repair is asked for a first allowed tour. */
    private static final int REPAIR_ATTEMPTS = 100;

    private final SearchModel<G, C> model;
    private final StreamSettings settings;
    private final FitnessObjective<G, C> objective;
    private final long seed;
    private final long startNanos = System.nanoTime();
    private PopulationView<G, C> view;
    private Search search;
    private long steps;

    /** Starts from allowed and evaluated individuals, of which there may be none. */
    RunningSearch(
            SearchModel<G, C> model, StreamSettings settings, List<Phenotype<G, C>> given, long generation, long seed) {
        this.model = model;
        this.settings = settings;
        this.seed = seed;
        objective = new FitnessObjective<>(model);
        view = new PopulationView<>(model, objective);
        Tsp tsp = model.tsp();
        if (tsp != null && model.options().doubtsDirection()) {
            DirectionCheck.run(model, tsp, seed, settings.terminated());
        }
        objective.enter(generation);
        search = start(orders(given), settings.budget());
        // Among forbidden tours the search has no slope to follow, so it needs an allowed one.
        for (int i = 0; i < REPAIR_ATTEMPTS && objective.best() == null && isLost() && !isOver(); i++) {
            objective.admit(model.repair(search.best().order(), generation));
        }
        rescue();
        model.requireOnlyOrderCounts(search.best().order(), generation);
    }

    /** An algorithm with a smaller population than it is given takes the leading tours. */
    private List<int[]> orders(List<Phenotype<G, C>> individuals) {
        return objective.startFrom(
                individuals.stream().sorted(model.evaluator().bestFirst()).toList());
    }

    private Search start(List<int[]> orders, Budget budget) {
        Task task = model.task(objective)
                .withSeed(seed + steps)
                .withBudget(budget)
                .withThreads(settings.threads())
                .withStop(settings.terminated());
        if (model.encoding().layout().levels().isEmpty()) {
            return settings.algorithm().start(task.startingFrom(orders));
        }
        // A task starts only from plain permutations.
        Search started = settings.algorithm().start(task);
        if (started instanceof Revisable revisable && !orders.isEmpty()) {
            revisable.revise(orders);
        }
        return started;
    }

    private boolean isLost() {
        return search.best().cost() == Double.POSITIVE_INFINITY;
    }

    /** Hands a search that knows no allowed tour one that a repair has found. */
    private void rescue() {
        Phenotype<G, C> best = objective.best();
        if (best != null && isLost() && model.costsFinitely(best)) {
            revise(List.of(best));
        }
    }

    /** Begins a generation that is not the first. */
    void enter(long generation) {
        objective.enter(generation);
        rescue();
    }

    /** Whether an evaluated individual is better than all that the search has found. */
    boolean isBeatenBy(Phenotype<G, C> individual) {
        Phenotype<G, C> best = objective.best();
        return best == null || model.evaluator().compare(individual, best) > 0;
    }

    /** Goes on from other individuals, allowed and evaluated, and trusts no fitness that it saw before. */
    void revise(List<Phenotype<G, C>> individuals) {
        List<int[]> orders = orders(individuals);
        view = new PopulationView<>(model, objective);
        if (!(search instanceof Revisable revisable && revisable.revise(orders))) {
            search = start(orders, budgetLeft());
        }
    }

    private Budget budgetLeft() {
        Budget budget = settings.budget();
        if (budget.iterations().isPresent()) {
            budget = budget.withIterations(Math.max(0, budget.iterations().getAsLong() - steps));
        }
        if (budget.time().isPresent()) {
            Duration left = budget.time().get().minusNanos(System.nanoTime() - startNanos);
            budget = budget.withTime(left.isNegative() ? Duration.ZERO : left);
        }
        return budget;
    }

    boolean isOver() {
        return search.isDone() || settings.terminated().getAsBoolean();
    }

    PopulationView.Snapshot<G, C> step(long generation) {
        if (!isOver()) {
            search.step();
            steps++;
        }
        search.usage().ifPresent(settings.listener());
        return view.of(search, generation);
    }
}
