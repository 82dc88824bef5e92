package io.hypertour.timefold;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** What the test models share: jobs, vans, and rules that are evaluated without Timefold or the adapter. */
public final class World {
    private World() {}

    public static class Job {
        public int id;
        public int x;
        public int y;
        public int demand = 1;
        public long ready;
        public long due = 1_000_000;
        /** The extra cost of each unit of y climbed on the way here, which makes travel asymmetric. */
        public int slope;

        @Override
        public String toString() {
            return "job" + id;
        }
    }

    public abstract static class Van {
        public int x;
        public int y;
        public int capacity = 1_000_000;
        /** Whether the route may end anywhere. */
        public boolean open;
        /** Whether the route may start anywhere. */
        public boolean roaming;
        /** Whether the route has no depot and returns to its first job. */
        public boolean loop;
        /** Where the van must end, even without jobs, if not at its start. */
        public Job end;
        /** The jobs with which the route must begin and end, as hard constraints. */
        public Job first;

        public Job last;

        public abstract List<? extends Job> route();

        int firstFree() {
            return 0;
        }

        long distance() {
            long distance = 0;
            Job previous = null;
            for (Job job : route()) {
                distance += previous == null ? out(this, job) : leg(previous, job);
                previous = job;
            }
            if (previous == null) {
                return end == null ? 0 : out(this, end);
            }
            return distance + (loop ? leg(previous, route().get(0)) : home(this, previous));
        }

        long violation() {
            boolean badStart = first != null && (route().isEmpty() || route().get(0) != first);
            boolean badEnd = last != null && (route().isEmpty() || last(route()) != last);
            return overload() + lateness() + (badStart ? 1 : 0) + (badEnd ? 1 : 0);
        }

        long overload() {
            return Math.max(0, route().stream().mapToInt(job -> job.demand).sum() - capacity);
        }

        long lateness() {
            long lateness = 0;
            long time = 0;
            Job previous = null;
            for (Job job : route()) {
                time = Math.max(job.ready, time + (previous == null ? out(this, job) : leg(previous, job)));
                lateness += Math.max(0, time - job.due);
                previous = job;
            }
            return lateness;
        }
    }

    /** A planning solution of any of the test models. */
    public interface Day {
        List<? extends Van> fleet();

        default long distance() {
            return fleet().stream().mapToLong(Van::distance).sum();
        }

        default long violation() {
            return fleet().stream().mapToLong(Van::violation).sum();
        }

        default List<List<Integer>> routes() {
            return fleet().stream()
                    .map(van -> van.route().stream().map(job -> job.id).toList())
                    .toList();
        }

        default List<Integer> served() {
            return routes().stream().flatMap(List::stream).sorted().toList();
        }
    }

    public static class Travel implements RouteDistance<Van, Job> {
        private static final long FORBIDDEN = 100_000;

        @Override
        public double between(Job from, Job to) {
            return leg(from, to);
        }

        @Override
        public double fromDepot(Van van, Job to) {
            return van.first == null || van.first == to ? out(van, to) : FORBIDDEN;
        }

        @Override
        public double toDepot(Van van, Job from) {
            return van.last == null || van.last == from ? home(van, from) : FORBIDDEN;
        }

        @Override
        public double withoutStops(Van van) {
            return van.end == null ? 0 : out(van, van.end);
        }

        @Override
        public boolean isLoop(Van van) {
            return van.loop;
        }
    }

    static long leg(Job from, Job to) {
        return Math.round(Math.hypot(from.x - to.x, from.y - to.y)) + (long) to.slope * Math.max(0, to.y - from.y);
    }

    static long out(Van van, Job to) {
        return van.roaming || van.loop ? 0 : Math.round(Math.hypot(van.x - to.x, van.y - to.y));
    }

    static long home(Van van, Job from) {
        if (van.end != null) {
            return leg(from, van.end);
        }
        return van.open ? 0 : Math.round(Math.hypot(van.x - from.x, van.y - from.y));
    }

    static <J extends Job> List<J> jobs(int count, long seed, Supplier<J> factory) {
        Random random = new Random(seed);
        List<J> jobs = new ArrayList<>();
        for (int id = 0; id < count; id++) {
            J job = factory.get();
            job.id = id;
            job.x = random.nextInt(1000);
            job.y = random.nextInt(1000);
            jobs.add(job);
        }
        return jobs;
    }

    static <V extends Van> List<V> vans(int count, int capacity, Supplier<V> factory) {
        List<V> vans = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            V van = factory.get();
            van.x = 500;
            van.y = 500;
            van.capacity = capacity;
            vans.add(van);
        }
        return vans;
    }

    static <T> T last(List<T> list) {
        return list.get(list.size() - 1);
    }

    static List<Integer> ids(int count) {
        return IntStream.range(0, count).boxed().toList();
    }

    /** Returns the length of the shortest feasible plan, by trying all. The routes must hold only pinned jobs, and stay so. */
    static long optimum(List<? extends Van> vans, List<? extends Job> jobs) {
        if (jobs.isEmpty()) {
            boolean feasible = vans.stream().allMatch(van -> van.violation() == 0);
            return feasible ? vans.stream().mapToLong(Van::distance).sum() : Long.MAX_VALUE;
        }
        long best = Long.MAX_VALUE;
        for (Van van : vans) {
            @SuppressWarnings("unchecked")
            List<Job> route = (List<Job>) van.route();
            for (int index = van.firstFree(); index <= route.size(); index++) {
                route.add(index, jobs.get(0));
                best = Math.min(best, optimum(vans, jobs.subList(1, jobs.size())));
                route.remove(index);
            }
        }
        return best;
    }
}
