package io.hypertour.jenetics.internal;

import io.hypertour.construction.Construction;
import io.hypertour.problem.Tsp;
import io.jenetics.Gene;
import io.jenetics.Optimize;
import io.jenetics.Phenotype;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;

/**
 * Notices a direction under which longer tours are better. A builder maximises unless it is told otherwise, so only the
 * fitness can show that its {@code maximizing()} was meant, or its {@code minimizing()} forgotten. A minimising set-up on
 * such a builder is refused. Maximising a length contradicts nothing that the user has said, and gets a warning.
 */
final class DirectionCheck {

    private static final int TOURS = 16;

    /** Of their 120 pairs. A fitness that has nothing to do with length stays below this about once in a million. */
    private static final int MOST_AGREEMENTS = 10;

    private DirectionCheck() {}

    /** Evaluates random tours until it is clear that the direction is plausible, which mostly takes six. */
    static <G extends Gene<?, G>, C extends Comparable<? super C>> void run(
            SearchModel<G, C> model, Tsp tsp, long seed, BooleanSupplier stop) {
        FitnessEvaluator<G, C> evaluator = model.evaluator();
        SplittableRandom random = new SplittableRandom(seed);
        Map<Long, Phenotype<G, C>> tours = new TreeMap<>();
        int agreements = 0;
        for (int draw = 0; draw < 2 * TOURS && agreements <= MOST_AGREEMENTS && !stop.getAsBoolean(); draw++) {
            int[] order = Construction.random().build(tsp, random, stop);
            long length = tsp.length(order);
            Phenotype<G, C> tour = model.phenotype(order, 1);
            if (tours.containsKey(length) || !evaluator.allows(tour)) {
                continue;
            }
            Phenotype<G, C> evaluated = evaluator.evaluate(tour);
            for (Map.Entry<Long, Phenotype<G, C>> other : tours.entrySet()) {
                int verdict = Integer.signum(evaluator.compare(evaluated, other.getValue()));
                agreements += verdict == Long.signum(length - other.getKey()) ? 0 : 1;
            }
            tours.put(length, evaluated);
            if (tours.size() == TOURS && agreements <= MOST_AGREEMENTS) {
                report(evaluator.optimize());
                return;
            }
        }
    }

    private static void report(Optimize optimize) {
        if (optimize == Optimize.MINIMUM) {
            throw new IllegalStateException("The engine optimises for the MINIMUM, but its fitness rises as tours get"
                    + " shorter, so it would seek the longest. Maybe use maximizing, or call minimizing() on the"
                    + " builder if that is what you want.");
        }
        System.getLogger("io.hypertour.jenetics")
                .log(
                        System.Logger.Level.WARNING,
                        "The engine optimises for the MAXIMUM, and its fitness falls as tours get shorter, so it seeks"
                                + " the longest. Maybe use minimizing, or leave the distances out if that is what you"
                                + " want.");
    }
}
