package io.hypertour.routing.surrogate;

import io.hypertour.problem.Permutations;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Finds what a unit of distance may add to the hard penalty. Two heads of routes are joined to two last stops in all
 * four ways. If all four routes are late, whatever belongs to a head or to a stop cancels, and only the legs remain.
 */
final class PaceSurvey {
    private static final int GROWN_ROUTES = 200;
    private static final int JOINED_ROUTES = 24;
    private static final int COMPARISONS = 3_000;
    private static final int MOST_PACES = 3;

    /** Two paces that differ by less than this share are the same. */
    private static final double SAME = 0.02;

    /** Random routes that have just broken a limit, and whose penalty depends on their order. */
    final List<RouteTrial> firstBreaks = new ArrayList<>();

    private final TrialRoutes routes;
    private final RandomGenerator random;

    /** A pace, and whether most trials that gave about this one gave exactly this one. */
    record Pace(double value, boolean exact) {}

    PaceSurvey(TrialRoutes routes, PlanShape shape, BooleanSupplier terminated) {
        this.routes = routes;
        random = routes.random;
        int[] all = Permutations.random(routes.region.stops.length, random);
        for (int i = 0; i < GROWN_ROUTES && !terminated.getAsBoolean(); i++) {
            int type = routes.begin(all[i % all.length]);
            if (type != RoutingRegion.NONE) {
                growUntilItBreaks(type, routes.random(type, all[i % all.length], all, 2 * shape.size() + 4));
            }
        }
    }

    private void growUntilItBreaks(int type, int[] drawn) {
        for (int size = 2; size <= drawn.length; size += 1 + size / 8) {
            RouteTrial trial = routes.measure(type, Arrays.copyOf(drawn, size));
            if (trial.penalty > 0) {
                int[] rotated = IntStream.rangeClosed(1, size)
                        .map(i -> trial.stops[i % trial.stops.length])
                        .toArray();
                if (routes.measure(type, rotated).penalty != trial.penalty) {
                    firstBreaks.add(trial);
                }
                return;
            }
        }
    }

    /** Returns the likely paces, beginning with the commonest slope. */
    List<Pace> paces() {
        List<Pace> paces = new ArrayList<>();
        double[] left = firstBreaks.size() < JOINED_ROUTES / 2 ? new double[0] : slopes();
        int fewest = Math.max(5, left.length / 40);
        while (paces.size() < MOST_PACES) {
            double[] same = largestCluster(left);
            if (same.length < fewest) {
                break;
            }
            double pace = same[same.length / 2];
            paces.add(new Pace(pace, Math.abs(same[same.length * 2 / 5] / same[same.length * 3 / 5] - 1) < 1e-4));
            left = Arrays.stream(left)
                    .filter(slope -> Math.abs(slope / pace - 1) > 2 * SAME)
                    .toArray();
        }
        // Where two or three terms are nearly always broken together, the pace itself does not show.
        for (int terms = 2; terms <= 3 && !paces.isEmpty(); terms++) {
            Pace share = new Pace(paces.get(0).value() / terms, paces.get(0).exact());
            if (paces.stream().allMatch(pace -> Math.abs(pace.value() / share.value() - 1) > SAME)) {
                paces.add(share);
            }
        }
        return paces;
    }

    private static double[] largestCluster(double[] sorted) {
        int from = 0;
        int to = 0;
        for (int low = 0, high = 0; high < sorted.length; high++) {
            while (sorted[high] > sorted[low] * (1 + SAME)) {
                low++;
            }
            if (high + 1 - low > to - from) {
                from = low;
                to = high + 1;
            }
        }
        return Arrays.copyOfRange(sorted, from, to);
    }

    private double[] slopes() {
        int size = Math.min(JOINED_ROUTES, firstBreaks.size());
        RouteTrial[][] joined = new RouteTrial[size][size];
        for (int head = 0; head < size; head++) {
            for (int last = 0; last < size; last++) {
                joined[head][last] = join(firstBreaks.get(head), firstBreaks.get(last));
            }
        }
        DoubleStream.Builder slopes = DoubleStream.builder();
        for (int i = 0; i < COMPARISONS; i++) {
            RouteTrial[] first = joined[random.nextInt(size)];
            RouteTrial[] second = joined[random.nextInt(size)];
            int one = random.nextInt(size);
            int other = random.nextInt(size);
            if (Math.min(
                            Math.min(first[one].penalty, first[other].penalty),
                            Math.min(second[one].penalty, second[other].penalty))
                    > 0) {
                double longer =
                        first[one].length() + second[other].length() - first[other].length() - second[one].length();
                double dearer = first[one].penalty + second[other].penalty - first[other].penalty - second[one].penalty;
                slopes.add(Math.abs(longer) > 0.01 * first[one].length() ? dearer / longer : 0);
            }
        }
        return slopes.build().filter(slope -> slope > 1e-12).sorted().toArray();
    }

    /** Returns a route with the last stop of another, which has no penalty if that cannot be tried. */
    private RouteTrial join(RouteTrial head, RouteTrial other) {
        int[] stops = head.stops.clone();
        stops[stops.length - 1] = other.stops[other.stops.length - 1];
        return routes.mayShare(head.type, stops)
                ? routes.measure(head.type, stops)
                : new RouteTrial(routes.region, head.type, stops, 0);
    }
}
