package io.hypertour.timefold;

import ai.timefold.solver.core.api.domain.common.PlanningId;
import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.entity.PlanningPin;
import ai.timefold.solver.core.api.domain.entity.PlanningPinToIndex;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.CascadingUpdateShadowVariable;
import ai.timefold.solver.core.api.domain.variable.IndexShadowVariable;
import ai.timefold.solver.core.api.domain.variable.InverseRelationShadowVariable;
import ai.timefold.solver.core.api.domain.variable.NextElementShadowVariable;
import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import ai.timefold.solver.core.api.domain.variable.PreviousElementShadowVariable;
import ai.timefold.solver.core.api.score.HardSoftScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.util.ArrayList;
import java.util.List;

/** A model with pins, constraint streams and inverse, index, previous, next and cascading shadow variables. */
@PlanningSolution
public class Shadowed implements World.Day {
    @PlanningEntityCollectionProperty
    public List<Truck> trucks;

    @PlanningEntityCollectionProperty
    @ValueRangeProvider
    public List<Call> calls;

    @PlanningScore
    public HardSoftScore score;

    static Shadowed of(int trucks, int capacity, int calls, long seed) {
        Shadowed day = new Shadowed();
        day.trucks = World.vans(trucks, capacity, Truck::new);
        for (int key = 0; key < trucks; key++) {
            day.trucks.get(key).key = key;
        }
        day.calls = World.jobs(calls, seed, Call::new);
        return day;
    }

    /** A plan that deals the calls out in turn, so nearly every kind of move can improve it. */
    static Shadowed dealt(int trucks, int calls) {
        Shadowed day = of(trucks, 999, calls, 1);
        day.calls.forEach(call -> day.trucks.get(call.id % trucks).calls.add(call));
        return day;
    }

    static SolverConfig unasserted() {
        return config().withEnvironmentMode(EnvironmentMode.PHASE_ASSERT);
    }

    static SolverConfig config() {
        return new SolverConfig()
                .withSolutionClass(Shadowed.class)
                .withEntityClasses(Truck.class, Call.class)
                .withConstraintProviderClass(Rules.class)
                .withEnvironmentMode(EnvironmentMode.FULL_ASSERT);
    }

    @Override
    public List<Truck> fleet() {
        return trucks;
    }

    @PlanningEntity
    public static class Truck extends World.Van {
        @PlanningId
        public Integer key;

        @PlanningPin
        public boolean pinned;

        @PlanningPinToIndex
        public int firstFree;

        @PlanningListVariable
        public List<Call> calls = new ArrayList<>();

        @Override
        public List<Call> route() {
            return calls;
        }
    }

    @PlanningEntity
    public static class Call extends World.Job {
        @InverseRelationShadowVariable(sourceVariableName = "calls")
        public Truck truck;

        @IndexShadowVariable(sourceVariableName = "calls")
        public Integer index;

        @PreviousElementShadowVariable(sourceVariableName = "calls")
        public Call previous;

        @NextElementShadowVariable(sourceVariableName = "calls")
        public Call next;

        @CascadingUpdateShadowVariable(targetMethodName = "updateStart")
        public Long start;

        @PlanningId
        public Integer getKey() {
            return id;
        }

        public void updateStart() {
            start = truck == null ? null : Math.max(ready, (previous == null ? 0 : previous.start) + legHere());
        }

        long legHere() {
            return previous == null ? World.out(truck, this) : World.leg(previous, this);
        }
    }

    public static class Rules implements ConstraintProvider {
        @Override
        public Constraint[] defineConstraints(ConstraintFactory factory) {
            return new Constraint[] {
                factory.forEach(Truck.class)
                        .penalize(HardSoftScore.ONE_HARD, World.Van::overload)
                        .asConstraint("Capacity"),
                factory.forEach(Call.class)
                        .penalize(HardSoftScore.ONE_HARD, call -> Math.max(0, call.start - call.due))
                        .asConstraint("Late"),
                factory.forEach(Call.class)
                        .penalize(
                                HardSoftScore.ONE_SOFT,
                                call -> call.legHere() + (call.next == null ? World.home(call.truck, call) : 0))
                        .asConstraint("Distance")
            };
        }
    }
}
