package io.hypertour.jenetics.internal;

import io.hypertour.jenetics.internal.encoding.EncodedRoute;
import io.hypertour.jenetics.internal.encoding.RouteConstraint;
import io.hypertour.jenetics.internal.encoding.WatchedConstraint;
import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.Optimize;
import io.jenetics.Phenotype;
import io.jenetics.engine.Constraint;
import io.jenetics.engine.Engine;
import io.jenetics.engine.EvolutionResult;
import io.jenetics.engine.RetryConstraint;
import io.jenetics.util.ISeq;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates and compares individuals by the user's fitness function, direction of optimisation and constraint. As
 * thread-safe as they are.
 */
public record FitnessEvaluator<G extends Gene<?, G>, C extends Comparable<? super C>>(
        BatchEvaluator<G, C> batches, Optimize optimize, Constraint<G, C> constraint) {

    public static <G extends Gene<?, G>, C extends Comparable<? super C>> FitnessEvaluator<G, C> of(
            Engine<G, C> engine) {
        return new FitnessEvaluator<>(
                BatchEvaluator.of(engine), engine.optimize(), WatchedConstraint.unwrap(engine.constraint()));
    }

    /** This evaluator, also enforcing the route's fixed ends and edges. */
    FitnessEvaluator<G, C> on(EncodedRoute<G> route) {
        return route.isEnforcedBy(constraint)
                ? this
                : new FitnessEvaluator<>(batches, optimize, new RouteConstraint<>(route, constraint));
    }

    public Phenotype<G, C> evaluate(Phenotype<G, C> individual) {
        return evaluateAll(List.of(individual)).get(0);
    }

    /** Evaluates in one batch those that have no fitness yet. */
    public List<Phenotype<G, C>> evaluateAll(List<Phenotype<G, C>> individuals) {
        List<Genotype<G>> genotypes = new ArrayList<>(individuals.size());
        for (Phenotype<G, C> individual : individuals) {
            if (!individual.isEvaluated()) {
                genotypes.add(individual.genotype());
            }
        }
        Iterator<C> values = batches.evaluate(genotypes).iterator();
        List<Phenotype<G, C>> result = new ArrayList<>(individuals.size());
        for (Phenotype<G, C> individual : individuals) {
            Phenotype<G, C> evaluated = individual.isEvaluated() ? individual : individual.withFitness(values.next());
            requireNotNaN(evaluated.fitness());
            result.add(evaluated);
        }
        return result;
    }

    EvolutionResult<G, C> evaluateAll(EvolutionResult<G, C> result) {
        return EvolutionResult.of(
                result.optimize(),
                ISeq.of(evaluateAll(result.population().asList())),
                result.generation(),
                result.totalGenerations(),
                result.durations(),
                result.killCount(),
                result.invalidCount(),
                result.alterCount());
    }

    /** Whether an individual still has this very fitness object, and so was neither reset nor evaluated again. */
    static boolean hasFitness(Phenotype<?, ?> individual, Object fitness) {
        return individual.isEvaluated() && individual.fitness() == fitness;
    }

    static void requireNotNaN(Object fitness) {
        if (fitness instanceof Number number && Double.isNaN(number.doubleValue())) {
            throw new IllegalArgumentException(
                    "The fitness function returned NaN, which is neither better nor worse than a number."
                            + " Maybe return a large penalty, or reject such tours with a Constraint.");
        }
    }

    public boolean allows(Phenotype<G, C> individual) {
        return individual.isValid() && constraint.test(individual);
    }

    /**
     * Returns the individual or its repair, evaluated, or null if it is forbidden. As in an engine,
     * the constraint comes first, so the fitness function never sees a forbidden tour.
     */
    @Nullable
    public Phenotype<G, C> admit(Phenotype<G, C> individual) {
        return allowed(individual).map(this::evaluate).orElse(null);
    }

    /** Does what {@link #admit} does, in one batch. */
    public List<Optional<Phenotype<G, C>>> admitAll(List<Phenotype<G, C>> individuals) {
        List<Optional<Phenotype<G, C>>> allowed =
                individuals.stream().map(this::allowed).toList();
        Iterator<Phenotype<G, C>> evaluated =
                evaluateAll(allowed.stream().flatMap(Optional::stream).toList()).iterator();
        List<Optional<Phenotype<G, C>>> result = new ArrayList<>();
        allowed.forEach(each -> result.add(each.isPresent() ? Optional.of(evaluated.next()) : each));
        return result;
    }

    private Optional<Phenotype<G, C>> allowed(Phenotype<G, C> individual) {
        if (allows(individual)) {
            return Optional.of(individual);
        }
        Phenotype<G, C> repaired = mend(constraint, individual);
        return repaired != individual && allows(repaired) ? Optional.of(repaired) : Optional.empty();
    }

    /** Repairs, except by retrying: a fresh random genotype says nothing about the rejected one. */
    private Phenotype<G, C> mend(Constraint<G, C> rule, Phenotype<G, C> individual) {
        long generation = individual.generation();
        if (rule instanceof RouteConstraint<G, C> fixed) {
            Phenotype<G, C> conforming = fixed.conform(individual, generation);
            return allows(conforming) ? conforming : fixed.conform(mend(fixed.other(), conforming), generation);
        }
        return rule instanceof RetryConstraint ? individual : rule.repair(individual, generation);
    }

    /** Positive if the first is better, by the fitness type's own exact order. */
    public int compare(Phenotype<G, C> first, Phenotype<G, C> second) {
        return optimize.compare(first.fitness(), second.fitness());
    }

    Comparator<Phenotype<G, C>> bestFirst() {
        return (a, b) -> compare(b, a);
    }

    /** The fitness as the search wants it: a number, lower being better. */
    double cost(C value) {
        if (!(value instanceof Number number)) {
            throw new IllegalArgumentException("The fitness ("
                    + value
                    + ") is a "
                    + value.getClass().getName()
                    + ", but the algorithms need a Number. Maybe return Integer, Long or Double, or use"
                    + " MemeticSetup, which takes any Comparable.");
        }
        return optimize == Optimize.MINIMUM ? number.doubleValue() : -number.doubleValue();
    }

    /** How much better the child is; only a sign if the fitness is no number. Always finite. */
    public double gain(Phenotype<G, C> parent, Phenotype<G, C> child) {
        if (!(parent.fitness() instanceof Number)) {
            return Integer.signum(compare(child, parent));
        }
        double gain = cost(parent.fitness()) - cost(child.fitness());
        return Double.isFinite(gain) ? gain : 0;
    }
}
