package io.hypertour.jenetics.internal;

import io.jenetics.Gene;
import io.jenetics.Optimize;
import io.jenetics.Phenotype;
import io.jenetics.Selector;
import io.jenetics.engine.Constraint;
import io.jenetics.util.ISeq;
import io.jenetics.util.Seq;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Selects the best individuals, one for each fitness value, and fills what is left with copies. If any is allowed it
 * selects no forbidden one, since the engine may fail to repair that and then report it as the best.
 */
record DistinctEliteSelector<G extends Gene<?, G>, C extends Comparable<? super C>>(Constraint<G, C> constraint)
        implements Selector<G, C> {

    @Override
    public ISeq<Phenotype<G, C>> select(Seq<Phenotype<G, C>> population, int count, Optimize optimize) {
        population.forEach(individual -> FitnessEvaluator.requireNotNaN(individual.fitness()));
        List<Phenotype<G, C>> ranked = new ArrayList<>(population.asList());
        ranked.removeIf(individual -> !individual.isValid() || !constraint.test(individual));
        if (ranked.isEmpty()) {
            return repeat(population.asList(), count);
        }
        if (VecFitness.isVec(ranked.get(0).fitness().getClass())) {
            return VecFitness.select(ISeq.of(ranked), count, optimize);
        }
        ranked.sort((a, b) -> {
            int order = optimize.compare(b.fitness(), a.fitness());
            return order != 0 ? order : Long.compare(b.generation(), a.generation());
        });
        List<Phenotype<G, C>> chosen = new ArrayList<>();
        for (Phenotype<G, C> individual : ranked) {
            if (chosen.isEmpty() || individual.compareTo(chosen.get(chosen.size() - 1)) != 0) {
                chosen.add(individual);
            }
        }
        return repeat(chosen, count);
    }

    /** Returns the first elements, starting over where there are too few. */
    static <T> ISeq<T> repeat(List<T> elements, int count) {
        return IntStream.range(0, elements.isEmpty() ? 0 : count)
                .mapToObj(i -> elements.get(i % elements.size()))
                .collect(ISeq.toISeq());
    }
}
