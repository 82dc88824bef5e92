package io.hypertour.routing.surrogate;

import io.hypertour.problem.Neighbours;
import io.hypertour.routing.learn.ScoreSurvey;
import io.hypertour.routing.plan.Plan;
import io.hypertour.routing.plan.PlanDistances;
import io.hypertour.routing.plan.RouteClusters;
import io.hypertour.routing.plan.Routes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Picks one region after the other of a plan that is too large for one, so that all stops get about the same work. */
final class RegionChooser {
    private static final int FEWEST_STOPS = 800;
    private static final int FEWEST_ROUTES = 14;
    private static final int EMPTY_ROUTES_PER_TYPE = 2;

    private final Plan plan;
    private final PlanDistances distances;
    private final ScoreSurvey survey;
    private final RandomGenerator random;

    /** By stop, how many regions it has been in. */
    private final int[] visits;

    RegionChooser(Plan plan, PlanDistances distances, ScoreSurvey survey, RandomGenerator random) {
        this.plan = plan;
        this.distances = distances;
        this.survey = survey;
        this.random = random;
        visits = new int[plan.fleet().stopCount()];
    }

    /** Returns null if no route has a free stop. */
    @Nullable
    RoutingRegion next(int mostStops) {
        int[] used = Arrays.stream(plan.fleet().openRoutes())
                .filter(route -> !plan.isEmpty(route))
                .toArray();
        if (used.length == 0) {
            return null;
        }
        List<Integer> routes = new ArrayList<>();
        BitSet stops = new BitSet();
        int count = 0;
        for (int route : RouteClusters.around(leastVisited(used), used, plan, distances)) {
            int[] free = plan.freeStops(route);
            if (count + free.length > mostStops || (count >= FEWEST_STOPS && routes.size() >= FEWEST_ROUTES)) {
                break;
            }
            routes.add(route);
            Arrays.stream(free).forEach(stops::set);
            count += free.length;
        }
        addUnassignedNeighbours(stops, mostStops - count);
        int[] empty = new int[survey.types().count()];
        for (int route : plan.fleet().openRoutes()) {
            if (plan.isEmpty(route) && empty[survey.types().of(route)]++ < EMPTY_ROUTES_PER_TYPE) {
                routes.add(route);
            }
        }
        stops.stream().forEach(stop -> visits[stop]++);
        return count == 0
                ? null
                : new RoutingRegion(
                        plan,
                        distances,
                        survey,
                        routes.stream().mapToInt(Integer::intValue).toArray(),
                        stops.stream().toArray());
    }

    private int leastVisited(int[] used) {
        int best = 0;
        for (int i = 0; i < 32; i++) {
            int route = used[random.nextInt(used.length)];
            int stop = plan.stop(route, random.nextInt(plan.fleet().firstFree(route), plan.size(route)));
            best = i == 0 || visits[stop] < visits[best] ? stop : best;
        }
        return best;
    }

    private void addUnassignedNeighbours(BitSet stops, int most) {
        if (plan.fleet().hasOptionalStops()) {
            Neighbours neighbours = distances.neighbours();
            Arrays.stream(stops.stream().toArray())
                    .flatMap(stop -> IntStream.range(0, neighbours.count()).map(rank -> neighbours.get(stop, rank)))
                    .filter(stop -> plan.routeOf(stop) == Routes.UNASSIGNED
                            && !plan.fleet().withholds(stop)
                            && survey.groups().of(stop).length == 0)
                    .distinct()
                    .limit(most)
                    .forEach(stops::set);
        }
    }
}
