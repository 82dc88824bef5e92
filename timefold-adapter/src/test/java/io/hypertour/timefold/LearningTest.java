package io.hypertour.timefold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** What the search learns from the score, checked against the data of the model. */
class LearningTest {
    private static void withPlan(Shadowed day, Consumer<Plan> test) {
        SetUp.withPlan(Shadowed.config(), day, test);
    }

    private static Shadowed dealt() {
        Shadowed day = Shadowed.of(8, 0, 64, 1);
        for (Shadowed.Call call : day.calls) {
            call.demand = 1 + call.id * 7 % 10;
            day.trucks.get(call.id % 8).calls.add(call);
        }
        for (int truck = 0; truck < 8; truck++) {
            day.trucks.get(truck).capacity = 60 + truck;
        }
        return day;
    }

    @Test
    void measuresHowFullRoutesAreAndLeavesThePlanAsItWas() {
        Shadowed day = dealt();
        day.trucks.get(1).firstFree = 2;
        withPlan(day, plan -> {
            int[][] before = plan.snapshot();

            Fullness fullness = Fullness.survey(plan, new SplittableRandom(1), () -> false);

            assertThat(plan.snapshot()).isDeepEqualTo(before);
            assertThat(fullness.weight(12)).isEqualTo(day.calls.get(12).demand);
            for (int route = 0; route < 8; route++) {
                Shadowed.Truck truck = day.trucks.get(route);
                int load = truck.calls.stream().mapToInt(call -> call.demand).sum();
                assertThat(fullness.room(route)).isCloseTo(truck.capacity - load, within(1e-3));
            }
        });
    }

    @Test
    void findsNoFullnessWhereTheOrderMatters() {
        Shadowed day = dealt();
        day.calls.forEach(call -> call.due = 2_000);
        withPlan(
                day,
                plan -> assertThat(Fullness.survey(plan, new SplittableRandom(1), () -> false))
                        .isNull());
    }

    @Test
    void learnsWhichStopsCannotFollowWhich() {
        Shadowed day = Shadowed.of(1, 99, 5, 1);
        for (Shadowed.Call call : day.calls) {
            call.ready = 10_000L * call.id;
            call.due = call.ready + 2_000;
        }
        withPlan(day, plan -> {
            plan.set(0, new int[] {0, 1, 3, 4});
            Precedences precedences = new Precedences(plan);
            assertThat(List.of(precedences.firstGap(0, 2), precedences.lastGap(0, 2)))
                    .containsExactly(0, 4);

            precedences.investigate(0, 1, 2);
            precedences.investigate(0, 3, 2);

            assertThat(List.of(precedences.firstGap(0, 2), precedences.lastGap(0, 2)))
                    .containsExactly(2, 2);
            assertThat(precedences.orderMatters()).isTrue();
            assertThat(plan.route(0)).containsExactly(0, 1, 3, 4);
        });
    }
}
