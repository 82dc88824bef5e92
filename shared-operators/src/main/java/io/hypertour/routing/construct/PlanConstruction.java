package io.hypertour.routing.construct;

import io.hypertour.construction.Construction;
import io.hypertour.routing.learn.DistanceCalibration;
import io.hypertour.routing.learn.ScoreSurvey;
import io.hypertour.routing.plan.Fleet;
import io.hypertour.routing.plan.Plan;
import io.hypertour.routing.plan.PlanDistances;
import io.hypertour.routing.plan.PlanScore;
import io.hypertour.routing.plan.RouteProblem;
import io.hypertour.routing.plan.Routes;
import io.hypertour.routing.reinsert.InsertionRule;
import io.hypertour.routing.reinsert.Reinsertion;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;

/** Places the unassigned stops. It builds a plan in each way that suits the score, and keeps the best. */
public final class PlanConstruction {
    private final Plan plan;
    private final Fleet fleet;
    private final PlanDistances distances;
    private final LazySurvey survey;
    private final RandomGenerator random;
    private final BooleanSupplier terminated;

    /** The plan that the user gave. */
    private final int[][] start;

    public PlanConstruction(
            Plan plan, PlanDistances distances, LazySurvey survey, RandomGenerator random, BooleanSupplier terminated) {
        this.plan = plan;
        this.distances = distances;
        this.survey = survey;
        this.random = random;
        this.terminated = terminated;
        fleet = plan.fleet();
        start = plan.snapshot();
    }

    public void placeAll() {
        int route = plan.soleEmptyRoute();
        int[] unassigned = plan.unassigned();
        if (route != Routes.UNASSIGNED && plan.unassignedFor(route).length > 0) {
            fillSoleRoute(route, unassigned);
        } else if (unassigned.length > 0) {
            build(distances.inTourOrder(unassigned));
        }
        plan.score();
    }

    /** Each insertion into a long route renumbers its stops, so a greedy tour is tried as a whole first. */
    private void fillSoleRoute(int route, int[] unassigned) {
        RouteProblem problem = new RouteProblem(plan, distances, route, plan.unassignedFor(route));
        plan.set(
                route,
                plan.withOnly(
                        route, problem.stopsOf(Construction.greedyEdge().build(problem.tsp(), random, terminated))));
        if (!terminated.getAsBoolean()
                && (!plan.score().isFeasible()
                        || new DistanceCalibration().findsDisagreement(plan, distances, random))) {
            keepBetter(() -> build(distances.inTourOrder(unassigned)));
        }
    }

    /** The stops come in the order of a greedy tour, so that nearly every one has a neighbour that is placed already. */
    private void build(int[] waiting) {
        PlanScore given = plan.score();
        ScoreSurvey found = survey.withoutGroups();
        Savings.fill(plan, distances, found);
        insertAll(waiting, found);
        if (given.isBetterThan(plan.score())) {
            plan.restore(start);
        }
        // Greedy insertion is misled by a score whose terms only make sense for a whole plan.
        if (!found.costs().explainsAll()) {
            keepBetter(() -> EqualShares.append(plan, waiting));
        }
        // Groups are looked for only once there is a plan, since that may use up a small budget.
        int[][] first = plan.snapshot();
        plan.restore(start);
        boolean grouped = survey.complete().groups().exist();
        plan.restore(first);
        if (grouped) {
            keepBetter(() -> insertAll(waiting, found));
        }
    }

    private void insertAll(int[] waiting, ScoreSurvey found) {
        Reinsertion reinsertion = new Reinsertion(plan, distances, found, false, random, terminated);
        // Where the estimate is right, the first place that fits is the best.
        InsertionRule rule = found.costs().explainsAll() ? InsertionRule.WORSE_OF_BOTH : InsertionRule.SCORE;
        reinsertion.insertAll(waiting, rule, false, terminated);
        if (fleet.hasOptionalStops()) {
            keepBetter(() -> reinsertion.insertAll(waiting, InsertionRule.WORSE_OF_BOTH, true, terminated));
        } else {
            EqualShares.append(
                    plan,
                    Arrays.stream(waiting)
                            .filter(stop -> plan.routeOf(stop) == Routes.UNASSIGNED)
                            .toArray());
        }
    }

    /** Builds another plan from the start, and keeps it if it scores better. */
    private void keepBetter(Runnable construction) {
        if (terminated.getAsBoolean()) {
            return;
        }
        PlanScore before = plan.score();
        int[][] first = plan.snapshot();
        plan.restore(start);
        construction.run();
        if (!plan.score().isBetterThan(before)) {
            plan.restore(first);
        }
    }
}
