package io.hypertour.routing.surrogate;

import io.hypertour.routing.learn.ScoreSurvey;
import io.hypertour.routing.plan.ArrayPlan;
import io.hypertour.routing.plan.Plan;
import io.hypertour.routing.plan.PlanDistances;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** A plan of equal routes, with its survey and the region of all its stops. */
record Surveyed(ArrayPlan working, Plan plan, PlanDistances distances, ScoreSurvey survey, RoutingRegion region) {
    static Surveyed of(ArrayPlan working, int routeSize) {
        int stops = working.fleet().stopCount();
        for (int route = 0; route * routeSize < stops; route++) {
            working.with(
                    route,
                    IntStream.range(route * routeSize, Math.min(stops, (route + 1) * routeSize))
                            .toArray());
        }
        Plan plan = new Plan(working);
        PlanDistances distances = new PlanDistances(plan.fleet(), working, () -> false);
        ScoreSurvey survey = ScoreSurvey.of(plan, distances, new SplittableRandom(1), () -> false);
        RoutingRegion region = new RoutingRegion(
                plan,
                distances,
                survey,
                plan.fleet().openRoutes(),
                IntStream.range(0, stops).toArray());
        return new Surveyed(working, plan, distances, survey, region);
    }

    RegionRoute route(RouteLimits limits, int... stops) {
        RegionRoute route = new RegionRoute(region, limits, 0, 0);
        route.replaceTail(0, stops, 0, stops.length);
        route.refresh();
        return route;
    }

    int[] inThePlan(int[] regionStops) {
        return Arrays.stream(regionStops).map(stop -> region.stops[stop]).toArray();
    }
}
