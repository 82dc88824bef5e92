package io.hypertour.quickstarts.jenetics;

import io.hypertour.jenetics.Distances;
import io.hypertour.jenetics.MemeticSetup;
import io.jenetics.EnumGene;
import io.jenetics.Phenotype;
import io.jenetics.engine.Codecs;
import io.jenetics.engine.Engine;
import io.jenetics.ext.moea.MOEA;
import io.jenetics.ext.moea.Vec;
import io.jenetics.util.ISeq;
import java.util.Comparator;

/** A short round for the driver, or a short wait for the customers: the routes that trade one for the other. */
public final class TwoObjectives {

    private TwoObjectives() {}

    public static void main(String[] args) {
        front(City.sample(30)).stream()
                .map(route -> route.fitness().data())
                .distinct()
                .sorted(Comparator.comparingDouble(values -> values[0]))
                .forEach(values -> System.out.printf("Length %.0f, mean wait %.0f%n", values[0], values[1]));
    }

    static Vec<double[]> lengthAndWait(ISeq<City> route) {
        double time = 0;
        double waits = 0;
        for (int i = 1; i < route.length(); i++) {
            time += route.get(i - 1).distanceTo(route.get(i));
            waits += time;
        }
        return Vec.of(City.tourLength(route), waits / (route.length() - 1));
    }

    static ISeq<Phenotype<EnumGene<City>, Vec<double[]>>> front(ISeq<City> cities) {
        var engine = Engine.builder(TwoObjectives::lengthAndWait, Codecs.ofPermutation(cities))
                .setup(MemeticSetup.minimizing(Distances.of(City::distanceTo).startingAt(cities.get(0))))
                .build();
        return engine.stream().limit(25).collect(MOEA.toParetoSet());
    }
}
