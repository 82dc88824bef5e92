package io.hypertour.quickstarts.jenetics;

import static io.jenetics.engine.EvolutionResult.toBestPhenotype;

import io.hypertour.jenetics.MemeticSetup;
import io.hypertour.quickstarts.core.EpsilonGreedy;
import io.jenetics.engine.Codecs;
import io.jenetics.engine.Engine;

/** Runs a selection rule of one's own in Jenetics. */
public final class OwnSelectionInJenetics {

    private OwnSelectionInJenetics() {}

    public static void main(String[] args) {
        var engine = Engine.builder(City::pathLength, Codecs.ofPermutation(City.sample(30)))
                .setup(MemeticSetup.<City, Double>minimizing().withSelection(EpsilonGreedy.SELECTION))
                .build();
        System.out.printf(
                "Length: %.0f%n",
                engine.stream().limit(20).collect(toBestPhenotype()).fitness());
    }
}
