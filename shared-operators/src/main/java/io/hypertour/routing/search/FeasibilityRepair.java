package io.hypertour.routing.search;

import io.hypertour.problem.Permutations;
import io.hypertour.routing.plan.Change;
import io.hypertour.routing.plan.Plan;
import io.hypertour.routing.plan.PlanScore;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Takes the stops that break hard constraints out of an infeasible plan, and finds room for them. */
final class FeasibilityRepair implements RoutingStage {

    private static final double END = 0.4;

    private final SearchContext context;
    private final Plan plan;
    private final Incumbents incumbents;
    private @Nullable AbsenceSearch search;

    FeasibilityRepair(SearchContext context) {
        this.context = context;
        incumbents = context.incumbents();
        plan = context.plan();
    }

    @Override
    public boolean step(double progress) {
        if (incumbents.best().isFeasible()) {
            return false;
        } else if (search == null) {
            incumbents.returnToBest();
            search = new AbsenceSearch(context, true);
            return search.begin(removeOffenders());
        } else if (progress >= END) {
            search.giveUp();
            return false;
        }
        return !search.iterate();
    }

    /** Removes each stop, or group, without which the plan breaks less. Failing that, it empties whole routes. */
    private int[] removeOffenders() {
        int[] stops = Arrays.stream(Permutations.random(plan.fleet().stopCount(), context.random()))
                .filter(plan::isMovable)
                .toArray();
        PlanScore score = incumbents.current();
        for (int i = 0;
                i < stops.length && !score.isFeasible() && !context.limits().getAsBoolean();
                i++) {
            score = removeIfBetter(new int[] {stops[i]}, score);
        }
        for (int route : plan.fleet().openRoutes()) {
            if (!score.isFeasible() && !context.limits().getAsBoolean()) {
                score = removeIfBetter(plan.freeStops(route), score);
            }
        }
        return Arrays.stream(stops).filter(stop -> !plan.isMovable(stop)).toArray();
    }

    private PlanScore removeIfBetter(int[] stops, PlanScore before) {
        Map<Integer, int[]> former = new TreeMap<>();
        for (int stop : stops) {
            int[] group = context.survey().groups().of(stop);
            for (int member : context.survey().hasBindingGroups() && group.length > 0 ? group : new int[] {stop}) {
                if (plan.isMovable(member)) {
                    int route = plan.routeOf(member);
                    former.putIfAbsent(route, plan.route(route));
                    plan.apply(Change.unassigning(member, route, plan.indexOf(member)));
                }
            }
        }
        PlanScore after = former.isEmpty() ? before : plan.score();
        if (before.breaksMoreThan(after)) {
            return after;
        }
        former.forEach(plan::set);
        return before;
    }
}
