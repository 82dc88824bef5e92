package io.hypertour.problem.internal;

import io.hypertour.problem.Metric;
import io.hypertour.problem.Permutations;
import io.hypertour.problem.Tsp;
import io.hypertour.problem.internal.spatial.KdTree;
import io.hypertour.problem.internal.spatial.SphereProjection;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * The distinct addresses of a problem. Cities at one address are visited together and count as one place, so they
 * cannot crowd each other's candidate lists. Places are numbered so that near ones are near in memory.
 */
public final class DistinctPlaces {
    /** Rounding can make a second visit to an address save a unit; problems this small keep that chance. */
    private static final int SMALLEST_MERGED = 13;

    private static final int SMALLEST_RENUMBERED = 1_000;
    private static final int LARGEST_TABULATED = 1_200;
    private static final int PROBES = 8;
    private static final int TRIANGLES = 2_000;
    private static final int NONE = -1;

    /** The round trip through one city of each place. */
    final Tsp tsp;

    final int[] placeOf;
    final int[] firstCity;
    /** The next city of the same place, or a negative number. */
    final int[] nextCity;

    private @Nullable KdTree map;

    DistinctPlaces(Tsp cities) {
        int size = cities.size();
        nextCity = new int[size];
        Arrays.fill(nextCity, NONE);
        int[] distinct = size < SMALLEST_MERGED ? Permutations.identity(size) : merge(cities);
        Tsp merged = distinct.length == size ? cities : cities.select(distinct);
        if (hasTree(cities) && distinct.length >= SMALLEST_RENUMBERED) {
            KdTree unordered = map(merged);
            int[] order = unordered.order();
            map = unordered.renumbered();
            firstCity = new int[order.length];
            Arrays.setAll(firstCity, place -> distinct[order[place]]);
            tsp = merged.select(order);
        } else {
            firstCity = distinct;
            // Looking a GEO distance up is many times faster than working it out.
            boolean tabulated = cities.dimensions() > 0 && !hasTree(cities) && distinct.length <= LARGEST_TABULATED;
            tsp = tabulated ? Tsp.of(distinct.length, (from, to) -> (double) merged.distance(from, to)) : merged;
        }
        placeOf = new int[size];
        for (int place = 0; place < firstCity.length; place++) {
            for (int city = firstCity[place]; city != NONE; city = nextCity[city]) {
                placeOf[city] = place;
            }
        }
    }

    private DistinctPlaces(Tsp cities, int[] identity) {
        tsp = cities;
        placeOf = identity;
        firstCity = identity;
        nextCity = new int[identity.length];
        Arrays.fill(nextCity, NONE);
    }

    /** Returns each city as the place of the same number. */
    static DistinctPlaces asTheyAre(Tsp cities) {
        return new DistinctPlaces(cities, Permutations.identity(cities.size()));
    }

    /** Tells whether a problem's distances are measured along its axes, and not on a sphere. */
    public static boolean isFlat(Tsp tsp) {
        return hasTree(tsp) && !isOnEarth(tsp);
    }

    /** Tells whether a problem has coordinates from which a tree finds near cities. */
    public static boolean hasTree(Tsp tsp) {
        return tsp.metric().filter(metric -> metric != Metric.GEO).isPresent();
    }

    /** Returns a tree over the cities of a problem that {@linkplain #hasTree has one}. */
    public static KdTree tree(Tsp tsp) {
        return isOnEarth(tsp) ? new KdTree(SphereProjection.inSpace(coordinates(tsp)), 3) : map(tsp);
    }

    /** Returns a tree whose orthants divide the surroundings of each place, also on a sphere. */
    KdTree map() {
        return map == null ? map(tsp) : map;
    }

    private static KdTree map(Tsp tsp) {
        return new KdTree(
                isOnEarth(tsp) ? SphereProjection.onMap(coordinates(tsp)) : coordinates(tsp), tsp.dimensions());
    }

    private static boolean isOnEarth(Tsp tsp) {
        return tsp.metric().filter(Metric::isOnEarth).isPresent();
    }

    private static double[] coordinates(Tsp tsp) {
        int dimensions = tsp.dimensions();
        double[] points = new double[tsp.size() * dimensions];
        for (int city = 0; city < tsp.size(); city++) {
            for (int axis = 0; axis < dimensions; axis++) {
                points[city * dimensions + axis] = tsp.coordinate(city, axis);
            }
        }
        return points;
    }

    /** Links the cities of each address through a hash table and returns the first of each. */
    private int[] merge(Tsp cities) {
        int size = cities.size();
        if (cities.dimensions() == 0 && hasShortcuts(cities)) {
            return Permutations.identity(size);
        }
        boolean[] tied = tied(cities);
        int[] table = new int[4 * Integer.highestOneBit(size)];
        long[] hashes = new long[size];
        Arrays.fill(table, NONE);
        int[] distinct = new int[size];
        int count = 0;
        for (int city = 0; city < size; city++) {
            if (tied[city]) {
                distinct[count++] = city;
                continue;
            }
            hashes[city] = hash(cities, city);
            int slot = (int) (hashes[city] >>> 33) & (table.length - 1);
            while (table[slot] != NONE && hashes[table[slot]] != hashes[city]) {
                slot = (slot + 1) & (table.length - 1);
            }
            int first = table[slot];
            if (first != NONE && coincide(cities, first, city)) {
                nextCity[city] = nextCity[first];
                nextCity[first] = city;
            } else {
                table[slot] = city;
                distinct[count++] = city;
            }
        }
        return Arrays.copyOf(distinct, count);
    }

    private static boolean[] tied(Tsp cities) {
        boolean[] tied = new boolean[cities.size()];
        for (int[] edge : cities.fixedEdges()) {
            tied[edge[0]] = true;
            tied[edge[1]] = true;
        }
        cities.ends().start().ifPresent(city -> tied[city] = true);
        cities.ends().end().ifPresent(city -> tied[city] = true);
        return tied;
    }

    /** Tells whether detours often beat direct legs, in which case passing an address twice can pay. */
    private static boolean hasShortcuts(Tsp cities) {
        SplittableRandom sampler = new SplittableRandom(cities.size());
        int shortcuts = 0;
        for (int i = 0; i < TRIANGLES; i++) {
            int a = sampler.nextInt(cities.size());
            int b = sampler.nextInt(cities.size());
            int via = sampler.nextInt(cities.size());
            long detour = cities.distance(a, via) + cities.distance(via, b);
            shortcuts += detour + detour / 10 + 1 < cities.distance(a, b) ? 1 : 0;
        }
        return shortcuts > TRIANGLES / 200;
    }

    private static long hash(Tsp cities, int city) {
        int dimensions = cities.dimensions();
        long hash = 0;
        for (int i = 0; i < (dimensions > 0 ? dimensions : PROBES); i++) {
            long part = dimensions > 0
                    ? Double.doubleToLongBits(cities.coordinate(city, i) + 0.0)
                    : cities.distance(city, (int) ((long) i * cities.size() / PROBES));
            hash = (hash ^ part ^ (part >>> 32)) * 0x9E3779B97F4A7C15L;
            hash ^= hash >>> 29;
        }
        return hash * 0x9E3779B97F4A7C15L;
    }

    private static boolean coincide(Tsp cities, int a, int b) {
        for (int axis = 0; axis < cities.dimensions(); axis++) {
            if (cities.coordinate(a, axis) != cities.coordinate(b, axis)) {
                return false;
            }
        }
        if (cities.dimensions() > 0) {
            return true;
        }
        int stride = cities.size() <= 2_000 ? 1 : cities.size() / PROBES;
        for (int other = 0; other < cities.size(); other += stride) {
            if (cities.distance(a, other) != cities.distance(b, other)
                    || cities.distance(other, a) != cities.distance(other, b)) {
                return false;
            }
        }
        return cities.distance(a, b) == 0 && cities.distance(b, a) == 0;
    }
}
