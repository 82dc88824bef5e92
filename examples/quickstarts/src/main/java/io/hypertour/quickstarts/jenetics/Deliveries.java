package io.hypertour.quickstarts.jenetics;

import static io.jenetics.engine.EvolutionResult.toBestResult;

import io.hypertour.jenetics.Distances;
import io.hypertour.jenetics.MemeticSetup;
import io.jenetics.engine.Codecs;
import io.jenetics.engine.Engine;
import io.jenetics.util.ISeq;
import java.util.List;

/** An open path between two fixed stops, continued from a route that is already in use. */
public final class Deliveries {

    private Deliveries() {}

    public static void main(String[] args) {
        ISeq<City> cities = City.sample(200);
        ISeq<City> route = improve(cities, cities.get(0), cities.get(199), cities);
        System.out.printf("Yesterday: %.0f%n", City.pathLength(cities));
        System.out.printf("Today:     %.0f%n", City.pathLength(route));
    }

    static ISeq<City> improve(ISeq<City> cities, City home, City office, ISeq<City> yesterday) {
        var codec = Codecs.ofPermutation(cities);
        var distances = Distances.of(City::distanceTo).startingAt(home).endingAt(office);
        var engine = Engine.builder(City::pathLength, codec)
                .setup(MemeticSetup.minimizing(distances))
                .build();
        return engine.stream(List.of(codec.encode(yesterday))).limit(50).collect(toBestResult(codec));
    }
}
