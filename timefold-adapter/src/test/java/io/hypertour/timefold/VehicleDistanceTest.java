package io.hypertour.timefold;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.score.SimpleScore;
import ai.timefold.solver.core.api.score.calculator.EasyScoreCalculator;
import io.hypertour.algorithm.Algorithms;
import io.hypertour.timefold.World.Job;
import io.hypertour.timefold.World.Van;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Distances that depend on the vehicle. */
class VehicleDistanceTest {

    /** One van is fastest from a job to that with the next number, and the other the opposite way. */
    public static class OneWay implements RouteDistance<Van, Job> {
        @Override
        public double between(Job from, Job to) {
            return World.leg(from, to);
        }

        @Override
        public double between(Van van, Job from, Job to) {
            return to.id - from.id == (van.open ? 1 : -1) ? 1 : 100;
        }

        @Override
        public double fromDepot(Van van, Job to) {
            return 0;
        }

        @Override
        public double toDepot(Van van, Job from) {
            return 0;
        }
    }

    public static class Rules implements EasyScoreCalculator<Plain.Simple, SimpleScore> {
        @Override
        public SimpleScore calculateScore(Plain.Simple day) {
            long length = 0;
            for (Plain.Car car : day.cars) {
                for (int index = 1; index < car.jobs.size(); index++) {
                    length += (long) new OneWay().between(car, car.jobs.get(index - 1), car.jobs.get(index));
                }
            }
            return SimpleScore.of(-length);
        }
    }

    /** An algorithm on a route sees nothing but the distances. */
    @Test
    void eachRouteIsOrderedByItsOwnVehiclesDistances() {
        Plain.Simple day = new Plain.Simple();
        day.jobs = World.jobs(20, 1, Job::new);
        day.cars = World.vans(2, 99, Plain.Car::new);
        day.cars.get(0).open = true;
        IntStream.range(0, 20)
                .map(i -> i * 7 % 20)
                .forEach(id -> day.cars.get(id / 10).jobs.add(day.jobs.get(id)));

        Plain.Simple solved = SetUp.run(
                Hypertour.using(OneWay.class)
                        .withAlgorithm(Algorithms.chainedLk())
                        .withIterationLimit(20)
                        .applyTo(Plain.config(Plain.Simple.class, Plain.Car.class, Rules.class)),
                day);

        List<Integer> ids = World.ids(20);
        assertThat(solved.routes())
                .containsExactly(
                        ids.subList(0, 10),
                        ids.subList(10, 20).stream()
                                .sorted(Comparator.reverseOrder())
                                .toList());
    }
}
