package io.hypertour.quickstarts.jenetics;

import io.jenetics.util.ISeq;
import java.util.Random;
import java.util.stream.IntStream;

/** An application's own model. Nothing in it knows Hypertour. */
record City(String name, double x, double y) {

    double distanceTo(City other) {
        return Math.hypot(x - other.x, y - other.y);
    }

    static double tourLength(ISeq<City> tour) {
        double length = 0;
        for (int i = 0; i < tour.length(); i++) {
            length += tour.get(i).distanceTo(tour.get((i + 1) % tour.length()));
        }
        return length;
    }

    /** Cities spread over a square of 1,000 by 1,000. */
    static ISeq<City> sample(int count) {
        Random random = new Random(1);
        return IntStream.range(0, count)
                .mapToObj(i -> new City("City " + i, random.nextDouble(1000), random.nextDouble(1000)))
                .collect(ISeq.toISeq());
    }
}
