package io.hypertour.routing.learn;

import io.hypertour.problem.Neighbours;
import io.hypertour.problem.Permutations;
import io.hypertour.routing.plan.Change.Splice;
import io.hypertour.routing.plan.Fleet;
import io.hypertour.routing.plan.Plan;
import io.hypertour.routing.plan.PlanDistances;
import io.hypertour.routing.plan.PlanScore;
import io.hypertour.routing.plan.Routes;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;

/** Scores one or two routes while all other stops are unassigned, which shows the effect of single stops and vehicles. */
final class EmptyPlanTrials {

    private final Plan plan;
    private final PlanDistances distances;
    private final RandomGenerator random;
    private final BooleanSupplier terminated;
    private final int[] stops;
    private final PlanScore empty;

    /** The stops that come before all others on the first and the second route of a trial, or none. */
    private final int[] leads;

    /** Empties the plan. The caller restores it afterwards. */
    EmptyPlanTrials(Plan plan, PlanDistances distances, RandomGenerator random, BooleanSupplier terminated) {
        this.plan = plan;
        this.distances = distances;
        this.random = random;
        this.terminated = terminated;
        plan.clear();
        stops = plan.unassigned();
        empty = plan.score();
        leads = new int[0];
    }

    private EmptyPlanTrials(EmptyPlanTrials all, int[] stops, int[] leads) {
        plan = all.plan;
        distances = all.distances;
        random = all.random;
        terminated = all.terminated;
        empty = all.empty;
        this.stops = stops;
        this.leads = leads;
    }

    /** Returns trials that draw from these stops only. If there are two leads, each route begins with one of them. */
    EmptyPlanTrials among(int[] some, int... twoLeads) {
        return new EmptyPlanTrials(this, some, twoLeads);
    }

    private int[] routeWith(int route, int[] added, int lead) {
        return plan.withOnly(
                route, leads.length == 0 ? added : new Splice(route, 0, 0, new int[] {leads[lead]}).appliedTo(added));
    }

    Fleet fleet() {
        return plan.fleet();
    }

    RandomGenerator random() {
        return random;
    }

    /** Returns whether there is no time for more trials. */
    boolean isOver() {
        return terminated.getAsBoolean();
    }

    long scoreCalculations() {
        return plan.scoreCalculations();
    }

    PlanScore emptyScore() {
        return empty;
    }

    /** Returns the stops that are not pinned. Callers must not change the array. */
    int[] stops() {
        return stops;
    }

    /** Returns what each level loses when a route gets these stops. */
    double[] loss(int route, int... added) {
        PlanScore score = plan.scoreWith(route, routeWith(route, added, 0));
        double[] loss = new double[empty.levelCount()];
        Arrays.setAll(loss, level -> score.loss(empty, level));
        return loss;
    }

    /** Returns what each level loses when two routes get stops. */
    double[] loss(int route, int[] added, int other, int[] othersAdded) {
        int[] before = plan.route(other);
        plan.set(other, routeWith(other, othersAdded, 1));
        double[] loss = loss(route, added);
        plan.set(other, before);
        return loss;
    }

    double hardLoss(int route, int... added) {
        return hardLoss(loss(route, added));
    }

    double hardLoss(double[] loss) {
        double sum = 0;
        for (int level = 0; level < empty.hardLevels(); level++) {
            sum += loss[level];
        }
        return sum;
    }

    /** Returns how much longer a route gets with these stops. */
    double length(int route, int... added) {
        return distances.delta(plan, new Splice(route, plan.size(route), plan.size(route), added));
    }

    /** Returns those of the stops that a route may take. */
    int[] allowed(int route, int[] some) {
        return fleet().hasRanges()
                ? Arrays.stream(some)
                        .filter(stop -> fleet().allows(route, stop))
                        .toArray()
                : some;
    }

    /** Draws up to so many different stops. */
    int[] draw(int count) {
        return stops.length == 0
                ? stops
                : random.ints(0, stops.length)
                        .distinct()
                        .limit(Math.min(count, stops.length))
                        .map(i -> stops[i])
                        .toArray();
    }

    /** Draws up to so many different stops among the neighbours of a random one. */
    int[] drawNearby(int count) {
        Neighbours neighbours = distances.neighbours();
        int centre = random.nextInt(fleet().stopCount());
        return Arrays.stream(Permutations.random(neighbours.count(), random))
                .map(rank -> neighbours.get(centre, rank))
                .filter(stop -> plan.routeOf(stop) == Routes.UNASSIGNED)
                .limit(count)
                .toArray();
    }
}
