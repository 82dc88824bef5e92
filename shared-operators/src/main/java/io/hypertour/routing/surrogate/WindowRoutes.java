package io.hypertour.routing.surrogate;

import static io.hypertour.routing.surrogate.PenaltyModel.DUE;
import static io.hypertour.routing.surrogate.PenaltyModel.PACE;
import static io.hypertour.routing.surrogate.PenaltyModel.READY;
import static io.hypertour.routing.surrogate.PenaltyModel.USUAL_SERVICE;
import static io.hypertour.routing.surrogate.PenaltyModel.ofStop;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Draws short routes on which the times of one stop have an effect: it comes after stops that make the vehicle late, or
 * before stops that it makes late, or both.
 */
final class WindowRoutes {
    /** In the first pattern the stop comes first, in the second last, and in the others between. */
    static final int PATTERNS = 4;

    private final TrialRoutes routes;
    private final RoutingRegion region;
    private final RandomGenerator random;
    private final PenaltyModel model;
    private final double[] values;
    private final int[] known;
    private int knownCount;

    /** A route has no more stops than this, so that it is seldom overloaded. */
    private final int[] stops;

    // The route so far, and when the vehicle leaves its last node.
    private int type;
    private int size;
    private double time;

    WindowRoutes(TrialRoutes routes, PenaltyModel model, int longest) {
        this.routes = routes;
        this.model = model;
        region = routes.region;
        random = routes.random;
        values = model.filter.values;
        known = new int[region.stops.length];
        stops = new int[Math.max(3, longest)];
    }

    /** Lets routes have a stop whose times are known now. */
    void addKnown(int stop) {
        known[knownCount++] = stop;
    }

    /** Returns the trial of a route in one of the patterns, or null if no vehicle may serve the stop. */
    @Nullable
    RouteTrial tryWith(int stop, int pattern) {
        type = routes.begin(stop);
        if (type == RoutingRegion.NONE) {
            return null;
        }
        size = 0;
        time = values[model.ofType(type) + READY];
        if (pattern != 0) {
            double arrival =
                    time + model.horizon * (pattern == 1 ? random.nextDouble(1.05, 1.3) : random.nextDouble(0.1, 1));
            do {
                append(draw(1 << random.nextInt(pattern == 1 ? 3 : 0, 7), this::beginOfService));
            } while (time < arrival && size < stops.length - (pattern == 1 ? 1 : 2) && random.nextInt(32) != 0);
        }
        // The stop itself is taken to wait for nothing, so that the last one is late whatever its window.
        time += travel(stop);
        stops[size++] = stop;
        if (pattern != 1) {
            int last = draw(
                    1 << random.nextInt(pattern == 0 ? 4 : 2, 8), other -> travel(other) - values[ofStop(other) + DUE]);
            // A stop in between adds to the delay, unless it waits and so hides it.
            boolean fills = random.nextBoolean();
            while (fills
                    && last != RoutingRegion.NONE
                    && size < stops.length - 1
                    && time + travel(last) < values[ofStop(last) + DUE]
                    && random.nextInt(32) != 0) {
                append(draw(16, other -> 3 * travel(other) - 2 * beginOfService(other)));
            }
            append(last);
        }
        return routes.measure(type, Arrays.copyOf(stops, size));
    }

    /** Returns the trial of a stop and one of those that close earliest, or null if no vehicle may serve it. */
    @Nullable
    RouteTrial tryBeforeAnEarlyStop(int stop) {
        type = routes.begin(stop);
        int early = type == RoutingRegion.NONE
                ? RoutingRegion.NONE
                : draw(
                        Math.min(knownCount, 256),
                        other -> -values[ofStop(other) + DUE] + values[PACE] * region.from[stop][other]);
        return early == RoutingRegion.NONE ? null : routes.measure(type, new int[] {stop, early});
    }

    private int draw(int draws, IntToDoubleFunction key) {
        return routes.draw(type, known, knownCount, draws, key);
    }

    private double travel(int stop) {
        return values[PACE] * region.from[size == 0 ? region.start(type) : stops[size - 1]][stop];
    }

    private double beginOfService(int stop) {
        double begin = Math.max(time + travel(stop), values[ofStop(stop) + READY]);
        return model.warps ? Math.min(begin, values[ofStop(stop) + DUE]) : begin;
    }

    private void append(int stop) {
        if (stop != RoutingRegion.NONE) {
            time = beginOfService(stop) + values[USUAL_SERVICE];
            stops[size++] = stop;
        }
    }
}
