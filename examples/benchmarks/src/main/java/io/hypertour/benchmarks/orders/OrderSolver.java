package io.hypertour.benchmarks.orders;

import io.hypertour.algorithm.Algorithm;
import io.hypertour.algorithm.Algorithms;
import io.hypertour.jenetics.AlgorithmEngine;
import io.hypertour.jenetics.Distances;
import io.hypertour.jenetics.MemeticSetup;
import io.hypertour.selection.Selection;
import io.jenetics.Chromosome;
import io.jenetics.EnumGene;
import io.jenetics.Genotype;
import io.jenetics.PermutationChromosome;
import io.jenetics.ShiftMutator;
import io.jenetics.TruncationSelector;
import io.jenetics.engine.Engine;
import io.jenetics.engine.EvolutionStreamable;
import io.jenetics.ext.RSMutator;
import io.jenetics.util.RandomRegistry;
import java.util.Arrays;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The columns of the suite. Those in Jenetics are not told how many evaluations they have. */
enum OrderSolver {
    /** See {@link TunedAnnealer}. */
    ANNEALER,
    /** Jenetics alone: ten individuals, all bred from the best by its shifting and reversing mutators. */
    STOCK,
    SETUP,
    AUTO,
    /** {@code auto} without the distances, for a problem that has some. */
    AUTO_BLIND;

    private static final double MUTATION_PROBABILITY = 0.5;

    /** A fitness that remembers the least cost among its first evaluations, since a generation may run past them. */
    private static final class LimitedFitness implements Function<Genotype<EnumGene<Integer>>, Double> {
        private final OrderProblem problem;
        private long left;
        private double least = Double.POSITIVE_INFINITY;

        LimitedFitness(OrderProblem problem, long evaluations) {
            this.problem = problem;
            this.left = evaluations;
        }

        @Override
        public Double apply(Genotype<EnumGene<Integer>> genotype) {
            Chromosome<EnumGene<Integer>> chromosome = genotype.chromosome();
            int[] order = new int[chromosome.length()];
            Arrays.setAll(order, i -> chromosome.get(i).alleleIndex());
            double cost = problem.cost().applyAsDouble(order);
            least = --left >= 0 ? Math.min(least, cost) : least;
            return cost;
        }
    }

    boolean serves(OrderProblem problem) {
        return this != AUTO_BLIND || problem.legs() != null;
    }

    /** Prepares for a problem, and returns the least cost that a seed reaches within the evaluations. */
    ToDoubleFunction<Integer> on(OrderProblem problem, long evaluations) {
        if (this == ANNEALER) {
            TunedAnnealer annealer = TunedAnnealer.tunedFor(problem, evaluations);
            return seed -> annealer.solve(problem, evaluations, seed);
        }
        OrderProblem given = this == AUTO_BLIND ? problem.withoutDistances() : problem;
        return seed -> RandomRegistry.with(
                new SplittableRandom(seed), random -> evolve(given, evaluations, Algorithms.auto()));
    }

    /** Returns the least cost that {@code auto} reaches under a selection rule. */
    static double costUnder(Selection selection, OrderProblem problem, long evaluations, int seed) {
        return RandomRegistry.with(
                new SplittableRandom(seed), random -> AUTO.evolve(problem, evaluations, Algorithms.auto(selection)));
    }

    private double evolve(OrderProblem problem, long evaluations, Algorithm auto) {
        LimitedFitness fitness = new LimitedFitness(problem, evaluations);
        var builder = Engine.builder(fitness, PermutationChromosome.ofInteger(problem.size()))
                .minimizing()
                .executor(Runnable::run);
        var results = engine(builder, problem, auto).stream().iterator();
        while (fitness.left > 0) {
            results.next();
        }
        return fitness.least;
    }

    private EvolutionStreamable<EnumGene<Integer>, Double> engine(
            Engine.Builder<EnumGene<Integer>, Double> builder, OrderProblem problem, Algorithm auto) {
        Distances<Integer> distances = distances(problem);
        if (this == STOCK) {
            return builder.populationSize(10)
                    .offspringFraction(0.9)
                    .selector(new TruncationSelector<>(1))
                    .maximalPhenotypeAge(Long.MAX_VALUE)
                    .alterers(new ShiftMutator<>(MUTATION_PROBABILITY), new RSMutator<>(MUTATION_PROBABILITY))
                    .build();
        }
        if (this == SETUP) {
            return builder.setup(distances == null ? MemeticSetup.minimizing() : MemeticSetup.minimizing(distances))
                    .build();
        }
        return distances == null
                ? AlgorithmEngine.of(builder.build(), auto)
                : AlgorithmEngine.of(builder.build(), auto, distances);
    }

    private static @Nullable Distances<Integer> distances(OrderProblem problem) {
        int[][] legs = problem.legs();
        if (legs == null) {
            return null;
        }
        Distances<Integer> roundTrip =
                Distances.<Integer>of((from, to) -> legs[from][to]).fromDepot(problem.size());
        return problem.isOpen() ? roundTrip.open() : roundTrip;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
