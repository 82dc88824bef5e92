/**
 * Hypertour's search inside Jenetics.
 *
 * <p>One line upgrades an existing engine whose genotype is a {@code PermutationChromosome}:
 *
 * <pre>{@code
 * Engine.builder(fitness, codec)
 *     .setup(MemeticSetup.minimizing(Distances.of(City::distanceTo)))
 *     .build();
 * }</pre>
 *
 * <p>{@link io.hypertour.jenetics.AlgorithmEngine} runs a whole algorithm as an evolution stream.
 * {@link io.hypertour.jenetics.HeuristicMutator}, {@link io.hypertour.jenetics.ChoiceFunctionAlterer},
 * {@link io.hypertour.jenetics.LocalSearchAlterer} and {@link io.hypertour.jenetics.EdgeAssemblyCrossover}
 * are the parts for an engine of your own design. {@link io.hypertour.jenetics.Distances} also says where a route
 * starts and ends. {@link io.hypertour.jenetics.TourProblem} is a ready model for those who have only points or a
 * matrix.
 */
@NullMarked
package io.hypertour.jenetics;

import org.jspecify.annotations.NullMarked;
