package io.hypertour.timefold;

import java.util.random.RandomGenerator;

/**
 * Remembers which insertions broke a hard constraint, to save score calculations. It knows nothing of the constraints
 * and may be wrong: it only picks what is tried, and now and then lets a trial through against its advice.
 */
final class Experience {
    /** What is expected of an insertion. */
    enum Forecast {
        FITS,
        BREAKS,
        UNKNOWN
    }

    private static final int DOUBT = 64;
    private static final int RETRIES_FOR_A_VERDICT = 200;
    private static final int LEG_FAILURES_FOR_A_VERDICT = 2;
    private static final byte GOOD_LEG = -1;

    private final Plan plan;
    private final RandomGenerator random;
    /** Hashes of tried insertions, with the outcome in the lowest bit. */
    private final long[] outcomes;
    /** For hashed legs, the failed insertions that would have made the leg, until one succeeds. */
    private final byte[] legFailures;

    private final int[][] hashedRoutes;
    private final long[] setHashes;
    private final long[] orderHashes;
    private long retries;
    private long successfulRetries;

    Experience(Plan plan, RandomGenerator random) {
        this.plan = plan;
        this.random = random;
        int size = Integer.highestOneBit(
                Math.min(1 << 10, Math.max(16, plan.fleet().stopCount())) << 10);
        outcomes = new long[size];
        legFailures = new byte[size];
        hashedRoutes = new int[plan.fleet().routeCount()][];
        setHashes = new long[hashedRoutes.length];
        orderHashes = new long[hashedRoutes.length];
    }

    /** Returns whether a stop that breaks a route in one place has nearly always broken it in other places too. */
    boolean isPlaceIrrelevant() {
        return retries >= RETRIES_FOR_A_VERDICT && successfulRetries * 200 < retries;
    }

    /** The retry flag says that the stop has just failed elsewhere in the same route. */
    Forecast forecast(int route, int index, int stop, boolean retry) {
        boolean anyPlace = isPlaceIrrelevant();
        if (retry && anyPlace) {
            return random.nextInt(16 * DOUBT) == 0 ? Forecast.UNKNOWN : Forecast.BREAKS;
        }
        if (!anyPlace && retries >= RETRIES_FOR_A_VERDICT) {
            int failures = Math.max(
                    failures(plan.stopOrDepot(route, index - 1), stop), failures(stop, plan.stopOrDepot(route, index)));
            if (failures >= LEG_FAILURES_FOR_A_VERDICT && random.nextInt(failures * failures) != 0) {
                return Forecast.BREAKS;
            }
        }
        long key = key(route, index, stop);
        long known = outcomes[slot(key)];
        if ((known | 1) != (key | 1) || random.nextInt(DOUBT) == 0) {
            return Forecast.UNKNOWN;
        }
        return (known & 1) == 1 ? Forecast.FITS : Forecast.BREAKS;
    }

    /** Records a trial. The plan must not hold the stop yet. */
    void record(int route, int index, int stop, boolean retry, boolean fits) {
        long key = key(route, index, stop);
        outcomes[slot(key)] = fits ? key | 1 : key & ~1L;
        if (retry) {
            retries++;
            successfulRetries += fits ? 1 : 0;
        }
        recordLeg(plan.stopOrDepot(route, index - 1), stop, fits);
        recordLeg(stop, plan.stopOrDepot(route, index), fits);
    }

    private void recordLeg(int from, int to, boolean fits) {
        int slot = legSlot(from, to);
        if (fits) {
            legFailures[slot] = GOOD_LEG;
        } else if (legFailures[slot] != GOOD_LEG && legFailures[slot] < Byte.MAX_VALUE) {
            legFailures[slot]++;
        }
    }

    private int failures(int from, int to) {
        return from == Geometry.DEPOT || to == Geometry.DEPOT ? 0 : legFailures[legSlot(from, to)];
    }

    private int legSlot(int from, int to) {
        return slot(mix(((long) from << 32) + to));
    }

    private long key(int route, int index, int stop) {
        int[] stops = plan.route(route);
        if (hashedRoutes[route] != stops) {
            hashedRoutes[route] = stops;
            long set = mix(-1L - route);
            long order = set;
            for (int member : stops) {
                long hash = mix(member);
                set += hash;
                order = order * 31 + hash;
            }
            setHashes[route] = set;
            orderHashes[route] = order;
        }
        return mix(mix(stop) + (isPlaceIrrelevant() ? setHashes[route] : mix(orderHashes[route] + index)));
    }

    private int slot(long hash) {
        return (int) (hash >>> 32) & (outcomes.length - 1);
    }

    private static long mix(long value) {
        long hash = (value + 1) * 0x9E3779B97F4A7C15L;
        hash = (hash ^ (hash >>> 32)) * 0xD6E8FEB86659FD93L;
        return hash ^ (hash >>> 32);
    }
}
