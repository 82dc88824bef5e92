package io.hypertour.timefold;

import io.hypertour.problem.Metric;
import io.hypertour.problem.PathEnds;
import io.hypertour.problem.Tsp;
import io.hypertour.timefold.World.Job;
import io.hypertour.timefold.World.Van;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The ways in which routes may start and end. Pins and hard constraints concern the first van. */
public enum Shape {
    ROUND_TRIP,
    PINNED_FIRST,
    PINNED_FIRST_FREE_END,
    OWN_END,
    FREE_END,
    FREE_START,
    FREE_START_OWN_END,
    FREE_ENDS,
    LOOP,
    PINNED_LOOP,
    RULED_LAST,
    RULED_FIRST_AND_LAST;

    /** Returns a plan with only its pinned jobs placed, whose vans are just too small for one of them to stay empty. */
    Plain.Decimal day(int vans, int jobs, long seed) {
        Plain.Decimal day = new Plain.Decimal();
        day.jobs = World.jobs(jobs, seed, Job::new);
        day.cars = World.vans(vans, jobs / vans + 1, Plain.Car::new);
        List<Job> ends = World.jobs(vans, -seed, Job::new);
        for (int i = 0; i < vans; i++) {
            Van van = day.cars.get(i);
            van.open = isAny(PINNED_FIRST_FREE_END, FREE_END, FREE_ENDS, RULED_LAST, RULED_FIRST_AND_LAST);
            van.roaming = isAny(FREE_START, FREE_START_OWN_END, FREE_ENDS, RULED_FIRST_AND_LAST);
            van.loop = isAny(LOOP, PINNED_LOOP);
            van.end = isAny(OWN_END, FREE_START_OWN_END) ? ends.get(i) : null;
        }
        Plain.Car car = day.cars.get(0);
        car.firstFree = this == PINNED_LOOP ? 2 : isAny(PINNED_FIRST, PINNED_FIRST_FREE_END) ? 1 : 0;
        car.jobs.addAll(day.jobs.subList(0, car.firstFree));
        car.first = this == RULED_FIRST_AND_LAST ? day.jobs.get(0) : null;
        car.last = isRuled() ? day.jobs.get(1) : null;
        return day;
    }

    /** Returns whether a hard constraint says where a route ends. */
    boolean isRuled() {
        return isAny(RULED_LAST, RULED_FIRST_AND_LAST);
    }

    private boolean isAny(Shape... shapes) {
        return List.of(shapes).contains(this);
    }

    /** Hands over level ground as coordinates, with the ends that the van needs. */
    public static class Mapped extends World.Travel {
        @Override
        public Optional<Tsp> asTsp(Van van, List<Job> stops) {
            Job depot = new Job();
            depot.x = van.x;
            depot.y = van.y;
            List<Job> cities = new ArrayList<>(stops);
            PathEnds ends = PathEnds.open();
            if (van.loop) {
                ends = PathEnds.closed();
            } else if (!van.roaming) {
                cities.add(0, depot);
                ends = van.open || van.end != null ? ends.startingAt(0) : PathEnds.closed();
                if (van.end != null) {
                    cities.add(van.end);
                    ends = ends.endingAt(cities.size() - 1);
                }
            } else if (!van.open) {
                cities.add(0, van.end == null ? depot : van.end);
                ends = ends.endingAt(0);
            }
            ends = cities.contains(van.first) ? ends.startingAt(cities.indexOf(van.first)) : ends;
            ends = cities.contains(van.last) ? ends.endingAt(cities.indexOf(van.last)) : ends;
            return Optional.of(Tsp.ofPoints(
                            Metric.ROUNDED_EUCLIDEAN,
                            cities.stream().mapToDouble(job -> job.x).toArray(),
                            cities.stream().mapToDouble(job -> job.y).toArray())
                    .withEnds(ends));
        }
    }
}
