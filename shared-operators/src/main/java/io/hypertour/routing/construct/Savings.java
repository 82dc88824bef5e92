package io.hypertour.routing.construct;

import io.hypertour.problem.Neighbours;
import io.hypertour.routing.learn.CapacityEstimator;
import io.hypertour.routing.learn.ScoreSurvey;
import io.hypertour.routing.plan.Change;
import io.hypertour.routing.plan.Change.Splice;
import io.hypertour.routing.plan.Fleet;
import io.hypertour.routing.plan.Plan;
import io.hypertour.routing.plan.PlanDistances;
import io.hypertour.routing.plan.PlanScore;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Builds routes without the score by the savings of Clarke and Wright (1964): every stop starts on a route of its own,
 * and routes are joined end to end, first where that saves most. Only near neighbours are joined.
 */
final class Savings {
    private static final int NONE = -1;
    private static final double ROUNDING = 0.01;

    private final Plan plan;
    private final PlanDistances distances;
    private final int vehicle;

    // By stop: the stops before and after it, and for the two ends of a route the other end and the load.
    private final int[] previous;
    private final int[] next;
    private final int[] otherEnds;
    private final double[] loads;

    private Savings(Plan plan, PlanDistances distances, CapacityEstimator capacities) {
        this.plan = plan;
        this.distances = distances;
        vehicle = plan.fleet().openRoutes()[0];
        int count = plan.fleet().stopCount();
        previous = new int[count];
        next = new int[count];
        Arrays.fill(previous, NONE);
        Arrays.fill(next, NONE);
        otherEnds = IntStream.range(0, count).toArray();
        loads = IntStream.range(0, count).mapToDouble(capacities::weight).toArray();
    }

    /** Does nothing unless the plan is empty, and its vehicles are alike and have only a capacity. */
    static void fill(Plan plan, PlanDistances distances, ScoreSurvey survey) {
        Fleet fleet = plan.fleet();
        CapacityEstimator capacities = survey.failures().capacities();
        if (capacities == null
                || !survey.costs().explainsAll()
                || survey.types().count() > 1
                || fleet.hasOptionalStops()
                || distances.isLoop(fleet.openRoutes()[0])
                || plan.unassigned().length < fleet.stopCount()) {
            return;
        }
        Savings savings = new Savings(plan, distances, capacities);
        savings.joinAll(capacities.limit(savings.vehicle));
        PlanScore empty = plan.score();
        Change change = savings.routes();
        double estimate = survey.costs().delta(plan, change);
        int[][] before = plan.snapshot();
        plan.apply(change);
        // These routes are longer than those of the survey, and may meet a penalty that it did not.
        if (!plan.score().isFeasible()
                || survey.costs().loss(empty, plan.score()) > estimate + ROUNDING * Math.abs(estimate)) {
            plan.restore(before);
        }
    }

    private void joinAll(double capacity) {
        Neighbours neighbours = distances.neighbours();
        int ranks = neighbours.count();
        // Each entry is a saving, followed by the number of a stop and a rank.
        long[] joins = new long[next.length * ranks];
        for (int join = 0; join < joins.length; join++) {
            float saving = (float) Math.max(0, saving(join / ranks, neighbours.get(join / ranks, join % ranks)));
            joins[join] = (long) Float.floatToIntBits(saving) << Integer.SIZE | join;
        }
        Arrays.sort(joins);
        boolean reversible = distances.allStops().isSymmetric();
        for (int i = joins.length - 1; i >= 0; i--) {
            int last = (int) joins[i] / ranks;
            int first = neighbours.get(last, (int) joins[i] % ranks);
            boolean ends = reversible ? isEnd(last) && isEnd(first) : next[last] == NONE && previous[first] == NONE;
            if (ends && otherEnds[last] != first && loads[last] + loads[first] <= capacity) {
                join(last, first);
            }
        }
    }

    private double saving(int last, int first) {
        return distances.leg(vehicle, last, PlanDistances.DEPOT)
                + distances.leg(vehicle, PlanDistances.DEPOT, first)
                - distances.leg(vehicle, last, first);
    }

    private boolean isEnd(int stop) {
        return previous[stop] == NONE || next[stop] == NONE;
    }

    private void join(int last, int first) {
        if (next[last] != NONE) {
            reverseFrom(last);
        }
        if (previous[first] != NONE) {
            reverseFrom(otherEnds[first]);
        }
        int head = otherEnds[last];
        int tail = otherEnds[first];
        next[last] = first;
        previous[first] = last;
        otherEnds[head] = tail;
        otherEnds[tail] = head;
        loads[head] = loads[last] + loads[first];
        loads[tail] = loads[head];
    }

    private void reverseFrom(int head) {
        for (int stop = head; stop != NONE; stop = previous[stop]) {
            int following = next[stop];
            next[stop] = previous[stop];
            previous[stop] = following;
        }
    }

    /** Gives the heaviest routes a vehicle each. The stops of the others stay unassigned. */
    private Change routes() {
        int[] heads = IntStream.range(0, next.length)
                .filter(stop -> previous[stop] == NONE)
                .boxed()
                .sorted(Comparator.comparingDouble(head -> -loads[head]))
                .mapToInt(Integer::intValue)
                .toArray();
        int[] open = plan.fleet().openRoutes();
        return Change.of(IntStream.range(0, Math.min(heads.length, open.length))
                .mapToObj(i -> new Splice(
                        open[i],
                        0,
                        0,
                        IntStream.iterate(heads[i], stop -> stop != NONE, stop -> next[stop])
                                .toArray()))
                .toArray(Splice[]::new));
    }
}
