package io.hypertour.quickstarts.jenetics;

import static io.jenetics.engine.EvolutionResult.toBestPhenotype;

import io.hypertour.jenetics.Distances;
import io.hypertour.jenetics.MemeticSetup;
import io.jenetics.EnumGene;
import io.jenetics.PartiallyMatchedCrossover;
import io.jenetics.SwapMutator;
import io.jenetics.engine.Codecs;
import io.jenetics.engine.Engine;
import io.jenetics.engine.Limits;
import io.jenetics.util.ISeq;
import java.time.Duration;

/** The same model, for the same time, before and after one call replaces its alterers. */
public final class UpgradeAnEngine {

    private UpgradeAnEngine() {}

    public static void main(String[] args) {
        ISeq<City> cities = City.sample(200);
        System.out.printf("Before: %.0f%n", shortest(before(cities)));
        System.out.printf("After:  %.0f%n", shortest(after(cities)));
    }

    static Engine<EnumGene<City>, Double> before(ISeq<City> cities) {
        var engine = Engine.builder(City::tourLength, Codecs.ofPermutation(cities))
                .minimizing()
                .alterers(new SwapMutator<>(0.15), new PartiallyMatchedCrossover<>(0.15))
                .build();
        return engine;
    }

    static Engine<EnumGene<City>, Double> after(ISeq<City> cities) {
        var engine = Engine.builder(City::tourLength, Codecs.ofPermutation(cities))
                .setup(MemeticSetup.minimizing(Distances.of(City::distanceTo)))
                .build();
        return engine;
    }

    static double shortest(Engine<EnumGene<City>, Double> engine) {
        return engine.stream()
                .limit(Limits.byExecutionTime(Duration.ofSeconds(2)))
                .collect(toBestPhenotype())
                .fitness();
    }
}
