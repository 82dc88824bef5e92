package io.hypertour.quickstarts.jenetics;

import static io.jenetics.engine.EvolutionResult.toBestPhenotype;
import static io.jenetics.engine.EvolutionResult.toBestResult;

import io.hypertour.algorithm.Algorithms;
import io.hypertour.algorithm.Budget;
import io.hypertour.jenetics.AlgorithmEngine;
import io.hypertour.jenetics.Distances;
import io.hypertour.jenetics.TourProblem;
import io.hypertour.problem.Tsp;
import io.jenetics.EnumGene;
import io.jenetics.engine.Engine;
import io.jenetics.engine.Limits;
import io.jenetics.ext.engine.ConcatEngine;
import io.jenetics.util.ISeq;
import java.time.Duration;
import java.util.Arrays;

/** An algorithm as an evolution stream: alone, after an engine of your own, and from bare points. */
public final class ChainedEngines {

    private ChainedEngines() {}

    public static void main(String[] args) {
        ISeq<City> cities = City.sample(200);
        var engine = UpgradeAnEngine.before(cities);
        System.out.printf("MCF-ABC alone:    %.0f%n", alone(engine));
        System.out.printf("Chained:          %.0f%n", chained(engine));
        double[] x = cities.stream().mapToDouble(City::x).toArray();
        double[] y = cities.stream().mapToDouble(City::y).toArray();
        System.out.println("From points:      " + Arrays.toString(fromPoints(x, y)));
    }

    static double alone(Engine<EnumGene<City>, Double> engine) {
        var best = AlgorithmEngine.of(engine, Algorithms.mcfAbc(), Distances.of(City::distanceTo)).stream()
                .limit(Limits.bySteadyFitness(10))
                .collect(toBestPhenotype());
        return best.fitness();
    }

    static double chained(Engine<EnumGene<City>, Double> engine) {
        var bees = AlgorithmEngine.of(engine, Algorithms.mcfAbc(), Distances.of(City::distanceTo));
        var best = ConcatEngine.of(engine.limit(50), bees.limit(20)).stream().collect(toBestPhenotype());
        return best.fitness();
    }

    static int[] fromPoints(double[] x, double[] y) {
        var problem = TourProblem.of(Tsp.ofPoints(x, y));
        int[] order =
                AlgorithmEngine.of(problem, Algorithms.auto())
                        .withBudget(Budget.ofTime(Duration.ofMillis(500)))
                        .stream()
                        .collect(toBestResult(problem.codec()));
        return order;
    }
}
