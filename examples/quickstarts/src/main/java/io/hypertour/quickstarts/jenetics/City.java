package io.hypertour.quickstarts.jenetics;

import io.jenetics.util.ISeq;
import java.util.Random;
import java.util.stream.IntStream;

/** An application's own model. Nothing in it knows Hypertour. */
record City(String name, double x, double y) {

    double distanceTo(City other) {
        return Math.hypot(x - other.x, y - other.y);
    }

    static double pathLength(ISeq<City> path) {
        double length = 0;
        for (int i = 1; i < path.length(); i++) {
            length += path.get(i - 1).distanceTo(path.get(i));
        }
        return length;
    }

    static double tourLength(ISeq<City> tour) {
        return pathLength(tour) + tour.get(tour.length() - 1).distanceTo(tour.get(0));
    }

    /** Cities spread over a square of 1,000 by 1,000. */
    static ISeq<City> sample(int count) {
        Random random = new Random(1);
        return IntStream.range(0, count)
                .mapToObj(i -> new City("City " + i, random.nextDouble(1000), random.nextDouble(1000)))
                .collect(ISeq.toISeq());
    }
}
