package io.hypertour.quickstarts.jenetics;

import static io.jenetics.engine.EvolutionResult.toBestPhenotype;

import io.hypertour.construction.Construction;
import io.hypertour.jenetics.Distances;
import io.hypertour.jenetics.HeuristicMutator;
import io.hypertour.jenetics.LocalSearchAlterer;
import io.hypertour.localsearch.LocalSearch;
import io.hypertour.operator.Heuristic;
import io.jenetics.EliteSelector;
import io.jenetics.EnumGene;
import io.jenetics.PartiallyMatchedCrossover;
import io.jenetics.Phenotype;
import io.jenetics.engine.Codecs;
import io.jenetics.engine.Engine;
import io.jenetics.util.ISeq;

/** An engine of your own design from Hypertour's parts, for an open path from a fixed first stop. */
public final class OwnAlterers {

    private OwnAlterers() {}

    public static void main(String[] args) {
        System.out.printf("Path length: %.0f%n", solve(City.sample(200)).fitness());
    }

    static Phenotype<EnumGene<City>, Double> solve(ISeq<City> cities) {
        City home = cities.get(0);
        var distances = Distances.ofPoints(City::x, City::y).open().startingAt(home);
        var engine = Engine.builder(City::pathLength, Codecs.ofPermutation(cities))
                .minimizing()
                .setup(distances.fixedStops())
                .survivorsSelector(new EliteSelector<>())
                .alterers(
                        new PartiallyMatchedCrossover<>(0.1),
                        new HeuristicMutator<>(Heuristic.RSS, 0.8),
                        new LocalSearchAlterer<>(LocalSearch.linKernighan(), distances, 1))
                .build();
        var seeds = distances.seeds(engine.genotypeFactory(), Construction.nearestNeighbour(), 5);
        return engine.stream(seeds).limit(20).collect(toBestPhenotype());
    }
}
